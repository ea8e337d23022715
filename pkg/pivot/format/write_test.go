package format_test

import (
	"slices"
	"testing"

	"github.com/pivot-playground/pivot/pkg/pivot/format"
)

const awkward = `title "a \"title\"\n*/ --> <b>"
var v in {"<img src=x onerror=alert(1)>", "a&b", "\"", "\N", node, __proto__, "", "1", 1, "-2", "1.5", "a--b", "in", "*", "\u0001", "=1+1"}
var "a b", "var", "x[1]", "x[01]", "x", "x[1][2]", "in[3]", "solve", "a_b", "é" in {0}
var "1", w in {"a b", -5}
v != node
"1" != w
v != w`

func TestWrittenProblemsReadBackTheSame(t *testing.T) {
	for _, c := range slices.Concat(textCases, jsonCases, xcspCases, []countCase{{text: awkward}, {text: "var x, y in 1..50\nx != y"}}) {
		net := read(t, c.text).Network
		for _, to := range []format.Format{format.Pivot, format.JSON, format.XCSP3} {
			text := written(t, net, to)
			again := read(t, text)
			if again.Format != to || again.Network.Title() != net.Title() || !slices.Equal(solutions(again.Network), solutions(net)) {
				t.Errorf("%.200s\nchanged when written as\n%.500s", c.text, text)
			}
			if twice := written(t, again.Network, to); twice != text && to != format.XCSP3 {
				t.Errorf("%.500s\nwas written again as\n%.500s", text, twice)
			}
		}
	}
}
