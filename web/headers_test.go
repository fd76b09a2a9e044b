package web

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

func TestDataMayBeReadFromAnyOrigin(t *testing.T) {
	site := newSite(t)
	for path, want := range map[string]string{"/export?degree=2": "*", "/downloads/ideals.parquet": "*", "/api/v1/about": "*", "/downloads": "", "/": ""} {
		if got := site.get(path).header.Get("Access-Control-Allow-Origin"); got != want {
			t.Errorf("%s allows %q", path, got)
		}
	}
	r := site.send(http.MethodOptions, "/downloads/ideals.parquet", "Access-Control-Request-Headers", "range")
	if r.status != http.StatusNoContent || r.header.Get("Access-Control-Allow-Headers") != "*" ||
		!strings.Contains(r.header.Get("Access-Control-Expose-Headers"), "Content-Range") {
		t.Errorf("the preflight gives %d with %v", r.status, r.header)
	}
}

func TestAnOldProtocolIsToldTheNewOne(t *testing.T) {
	w, r := httptest.NewRecorder(), httptest.NewRequest(http.MethodGet, "/export", nil)
	r.ProtoMinor = 0
	newSite(t).Config.Handler.ServeHTTP(w, r)
	if w.Code != http.StatusUpgradeRequired || w.Header().Get("Upgrade") != "HTTP/1.1" {
		t.Errorf("HTTP/1.0 gets %d with %v", w.Code, w.Header())
	}
}

func TestAStarMatchesWhatExists(t *testing.T) {
	site := newSite(t)
	for path, want := range map[string]int{
		"/ideals/7.5.2.3": 304, "/api/v1/ideals/7.5.2.3": 304, "/api/v1/openapi.json": 304, "/ideals/5.5.5.5": 400, "/api/v1/ideals/5.5.5.5": 400, "/map": 302,
	} {
		if r := site.get(path, "If-None-Match", "*"); r.status != want || (r.body == "") != (want == http.StatusNotModified) {
			t.Errorf("%s gives %d with %d bytes, want %d", path, r.status, len(r.body), want)
		}
	}
}

func TestOpenAPIDeclaresTheHeadersThatAreSent(t *testing.T) {
	site := newSite(t)
	var document struct {
		Paths map[string]struct {
			Get struct {
				Responses map[string]struct{ Headers map[string]struct{} }
			}
		}
	}
	site.json("/api/v1/openapi.json", http.StatusOK, &document)
	for path, query := range map[string]string{"/api/v1/stats": "", "/api/v1/random": "", "/api/v1/sql": "?q=SELECT+1"} {
		sent, responses := site.get(path+query).header, document.Paths[path].Get.Responses
		for _, name := range []string{"ETag", "Cache-Control", "X-Truncated"} {
			if _, declared := responses["200"].Headers[name]; declared != (sent.Get(name) != "") {
				t.Errorf("%s sends %s as %q, and declared is %t", path, name, sent.Get(name), declared)
			}
		}
		if _, declared := responses["503"].Headers["Retry-After"]; !declared {
			t.Errorf("%s declares no Retry-After", path)
		}
	}
}
