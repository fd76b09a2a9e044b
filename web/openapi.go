package web

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/danielgtaylor/huma/v2"

	"reescatalogue/engine/schema"
	"reescatalogue/store"
	"reescatalogue/web/view"
)

// describeAPI serves the OpenAPI document and its page. It comes after all operations.
func (s *server) describeAPI() {
	document := s.api.OpenAPI()
	schemas := document.Components.Schemas.Map()
	describeColumns(schemas)
	// huma has no tag for a reference that may be null.
	for object, field := range map[string]string{"Record": "resolution", "ProofAnswer": "counterexample"} {
		fields := schemas[object].Properties
		fields[field] = &huma.Schema{OneOf: []*huma.Schema{fields[field], {Type: "null", Enum: []any{nil}}}}
	}
	var routes []view.APIRoute
	for _, op := range s.operations {
		describeHeaders(op)
		routes = append(routes, describeRoute(op))
	}
	var objects []view.APIObject
	for _, name := range slices.Sorted(maps.Keys(schemas)) {
		objects = append(objects, describeObject(name, schemas[name]))
	}
	s.page("/api", func(w http.ResponseWriter, r *request) error { return s.render(w, r, view.API(routes, objects)) })
	s.page("/api/v1/openapi.json", func(w http.ResponseWriter, _ *request) error {
		w.Header().Set("Content-Type", "application/json")
		return json.NewEncoder(w).Encode(document)
	})
}

// describeHeaders declares the headers of an operation's answers, and the answers that are known by them.
func describeHeaders(op *huma.Operation) {
	header := func(kind, description string) *huma.Header {
		return &huma.Header{Description: description, Schema: &huma.Schema{Type: kind}}
	}
	ok := op.Responses["200"]
	ok.Headers = map[string]*huma.Header{"Cache-Control": header(huma.TypeString, "no-cache for an answer with an ETag, and else no-store.")}
	if op.Metadata[liveKey] == nil {
		ok.Headers["ETag"] = header(huma.TypeString, "The validator for If-None-Match. An answer whose counts are lower bounds has none.")
		op.Responses["304"] = &huma.Response{Description: "The answer is the one that If-None-Match names.", Headers: maps.Clone(ok.Headers)}
	}
	if op.OperationID == "sql" {
		ok.Headers["X-Answered-By"] = header(huma.TypeString, "scan if the packed columns answered, else sqlite.")
		ok.Headers["X-Truncated"] = header(huma.TypeBoolean, "Whether the result is cut off.")
	}
	op.Responses["503"] = &huma.Response{
		Description: "The server is busy, or the request ran past its time limit.", Content: op.Responses["default"].Content,
		Headers: map[string]*huma.Header{"Retry-After": header(huma.TypeInteger, "The seconds to wait before asking again.")},
	}
}

// describeColumns gives a column's meaning to each field of its name that has no description.
func describeColumns(schemas map[string]*huma.Schema) {
	for _, relation := range store.Relations() {
		if !slices.Contains([]string{schema.Ideals, schema.Asymptotics, "families"}, relation.Name) {
			continue
		}
		for _, column := range relation.Columns {
			for _, object := range schemas {
				// Only the rows of ideals and families have betti0; elsewhere a name may mean something else.
				if field := object.Properties[column.Name]; field != nil && object.Properties["betti0"] != nil {
					field.Description = cmp.Or(field.Description, column.Meaning)
				}
			}
		}
	}
}

func describeRoute(op *huma.Operation) view.APIRoute {
	route := view.APIRoute{
		ID: "route-" + op.OperationID, Path: op.Path, Summary: op.Summary, Description: op.Description,
		Answer: describeType(op.Responses["200"].Content["application/json"].Schema),
	}
	address, query := op.Path, url.Values{}
	for _, p := range op.Parameters {
		field := view.APIField{Name: p.Name, Description: p.Description, Type: describeType(p.Schema)}
		if p.Required {
			field.Type.Words += ", required"
		}
		for _, example := range p.Schema.Examples {
			text := fmt.Sprint(example)
			field.Description += " Example: " + text
			if p.In == "path" {
				address = strings.Replace(address, "{"+p.Name+"}", text, 1)
			} else if p.Required {
				query.Set(p.Name, text)
			}
		}
		route.Parameters = append(route.Parameters, field)
	}
	route.Example = view.Address(address, query)
	return route
}

func describeObject(name string, schema *huma.Schema) view.APIObject {
	object := view.APIObject{Name: name}
	// Required is in the order of the JSON, and the optional fields follow it.
	optional := slices.DeleteFunc(slices.Sorted(maps.Keys(schema.Properties)), func(name string) bool { return slices.Contains(schema.Required, name) })
	for _, name := range slices.Concat(schema.Required, optional) {
		field := schema.Properties[name]
		object.Fields = append(object.Fields, view.APIField{Name: name, Description: field.Description, Type: describeType(field)})
	}
	return object
}

func describeType(schema *huma.Schema) view.APIType {
	switch {
	case schema.Ref != "":
		return view.APIType{Object: path.Base(schema.Ref)}
	case schema.OneOf != nil:
		return view.APIType{Words: "null or ", Object: describeType(schema.OneOf[0]).Object}
	case schema.Items != nil:
		item := describeType(schema.Items)
		return view.APIType{Words: "list of " + item.Words, Object: item.Object}
	case schema.Nullable:
		return view.APIType{Words: schema.Type + " or null"}
	}
	return view.APIType{Words: cmp.Or(schema.Type, "any value")}
}
