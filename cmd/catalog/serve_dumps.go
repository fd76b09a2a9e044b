package main

import (
	"context"

	"reescatalogue/store/dump"
	"reescatalogue/web"
)

// downloads returns the folder of --dumps, or nil.
func (c *serveCommand) downloads(license dump.License) *dump.Folder {
	if c.Dumps == "" {
		return nil
	}
	folder := dump.NewFolder(c.Dumps)
	if folder.License = license; c.Degree != nil {
		folder.Await(*c.Degree)
	}
	return folder
}

// warnOfMissingDump tells the operator of a mistyped or damaged folder that no build will fill.
func (c *serveCommand) warnOfMissingDump(site web.Config) {
	if site.Downloads == nil || c.Degree != nil {
		return
	}
	if _, err := site.Downloads.Manifest(); err != nil {
		site.Log.Warn("there is no whole dump to offer until `catalog dump` writes one", "dumps", c.Dumps, "error", err)
	}
}

// updateDump brings the site's dump up to date. A failure does not stop the site, whose page says why.
func updateDump(ctx context.Context, site web.Config) {
	if site.Downloads == nil {
		return
	}
	site.Log.Info("updating the dump")
	switch err := site.Downloads.Update(ctx, site.Catalog, site.Version); {
	case err == nil:
		site.Log.Info("the dump is current")
	case ctx.Err() == nil:
		site.Log.Error("the dump failed", "error", err)
	}
}
