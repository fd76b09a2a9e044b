package web

import (
	"bytes"
	"errors"
	"net/http"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
)

// sendFamily answers as `catalog show FAMILY --format` does.
func sendFamily(w http.ResponseWriter, label, name string) error {
	f, err := parseFamily(label)
	if err != nil {
		return err
	}
	format, err := notation.ParseFormat(name)
	if err != nil {
		return fieldError("format", notation.ErrFamilyFormat)
	}
	var file bytes.Buffer
	if err := notation.WriteFamily(&file, format, f); errors.Is(err, engine.ErrTooManyGenerators) || errors.Is(err, notation.ErrFamilyFormat) {
		return badRequest(err)
	} else if err != nil {
		return err
	}
	describeFile(w, format.MediaType(), f.String()+format.Extension())
	_, err = file.WriteTo(w)
	return err
}
