package draw_test

import (
	"strings"
	"testing"

	"github.com/pivot-playground/pivot/pkg/pivot"
	"github.com/pivot-playground/pivot/pkg/pivot/draw"
	"github.com/pivot-playground/pivot/pkg/pivot/format"
)

func read(t *testing.T, text string) *pivot.Network {
	t.Helper()
	problem, err := format.Read(format.File{Data: []byte(text)})
	if err != nil {
		t.Fatal(err)
	}
	return problem.Network
}

func TestChangesAreMarked(t *testing.T) {
	net := read(t, "var a, b, c in 1..4\na < b\nb < c")
	after, err := pivot.Filter(t.Context(), net, pivot.Path, pivot.FilterOptions{})
	if err != nil {
		t.Fatal(err)
	}
	dot, err := draw.ConstraintGraph(net, draw.Options{After: after})
	if err != nil || strings.Count(dot, `"created"`) != 1 || strings.Count(dot, `"modified"`) != 2 {
		t.Errorf("%v\n%s", err, dot)
	}
	// Six values go, and three of each constraint's six pairs.
	dot, err = draw.ConsistencyGraph(net, draw.Options{After: after})
	if err != nil || strings.Count(dot, `"removed"`) != 12 || strings.Count(dot, `"created"`) != 3 {
		t.Errorf("%v\n%s", err, dot)
	}
	if _, err := draw.ConstraintGraph(read(t, "var a in 1..2"), draw.Options{After: after}); err == nil {
		t.Error("drew one network with the changes of another")
	}
}

func TestLargeNetworks(t *testing.T) {
	net := read(t, "var x[1..100] in 1..3\nalldifferent(x)")
	if dot, err := draw.ConstraintGraph(net, draw.Options{}); err != nil || strings.Count(dot, " -> ") != 4950 {
		t.Errorf("%d edges, %v", strings.Count(dot, " -> "), err)
	}
	if _, err := draw.ConsistencyGraph(net, draw.Options{}); err == nil {
		t.Error("drew 300 values")
	}
}

func TestAnAllDifferentHasAnEdgeForEachPair(t *testing.T) {
	problem, err := format.Read(format.File{Data: []byte("var x[1..4] in 1..4\nalldifferent(x)")})
	if err != nil {
		t.Fatal(err)
	}
	dot, err := draw.ConstraintGraph(problem.Network, draw.Options{})
	if err != nil || strings.Count(dot, " -> ") != 6 {
		t.Error(err, dot)
	}
}
