// Package figure lays out the site's figures as SVG. A figure carries classes and no colours or
// styles, so the style sheets decide how it looks in light and dark.
package figure
