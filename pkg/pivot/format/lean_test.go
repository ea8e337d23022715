//go:build lean

package format_test

import (
	"io"
	"testing"

	"github.com/pivot-playground/pivot/pkg/pivot/format"
)

func TestLeanBuildAsksForTheFullOne(t *testing.T) {
	checkCounts(t, textCases)
	checkCounts(t, jsonCases)
	failures := []error{format.Write(io.Discard, read(t, "").Network, format.XCSP3)}
	for _, data := range []string{xcspCases[0].text, messySheets[0], string(compress(t, "xz", "")), "\ufeffvar x in 1..2"} {
		_, err := format.Read(file(data))
		failures = append(failures, err)
	}
	for i, err := range failures {
		if err == nil || err.Error() != "needs the full engine" {
			t.Errorf("case %d: %v", i, err)
		}
	}
}
