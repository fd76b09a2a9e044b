// Package figure lays out the site's figures. A [Figure] is drawn once, on a canvas, which writes it
// as part of a page, as an SVG file or as TikZ.
package figure
