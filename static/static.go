// Package static holds the example problems that the page offers.
package static

import "embed"

// Examples has a file examples/NAME.pivot for each link #example=NAME.
//
//go:embed examples/*.pivot
var Examples embed.FS
