package format_test

import (
	"bytes"
	"testing"

	"github.com/pivot-playground/pivot/pkg/pivot/format"
)

// largeAndLoose has few solutions, and one table of 359,400 allowed pairs.
const largeAndLoose = "var x, y in 1..600\nvar z in 1..3\nx != y\nx = z\ny = 2 * z - 1"

func TestALargeNetworkIsWrittenByItsForbiddenPairs(t *testing.T) {
	problem, err := format.Read(format.File{Data: []byte(largeAndLoose)})
	if err != nil {
		t.Fatal(err)
	}
	for _, to := range []format.Format{format.Pivot, format.JSON, format.XCSP3} {
		var text bytes.Buffer
		if err := format.Write(&text, problem.Network, to); err != nil {
			t.Fatal(err)
		}
		again, err := format.Read(format.File{Data: text.Bytes()})
		if err != nil {
			t.Fatal(err)
		}
		if net := again.Network; text.Len() > 20_000 || net.CountPairs(0, 1) != 359_400 || net.Allows(0, 5, 1, 5) {
			t.Errorf("%s: %d bytes and %d pairs", to, text.Len(), net.CountPairs(0, 1))
		}
	}
}
