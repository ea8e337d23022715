package scene_test

import (
	"encoding/xml"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/pivot-playground/pivot/internal/picture/scene"
	"github.com/pivot-playground/pivot/pkg/pivot"
	"github.com/pivot-playground/pivot/pkg/pivot/format"
)

// subjects returns a problem as stated, after pivot consistency and after path consistency.
func subjects(t *testing.T, text string) []scene.Subject {
	t.Helper()
	problem, err := format.Read(format.File{Data: []byte(text)})
	if err != nil {
		t.Fatal(err)
	}
	plan, err := pivot.Analyze(problem.Network, pivot.Choices{})
	if err != nil {
		t.Fatal(err)
	}
	list := []scene.Subject{{Before: problem.Network, Plan: plan}}
	for _, method := range []pivot.Method{pivot.Pivot, pivot.Path} {
		after, err := pivot.Filter(t.Context(), problem.Network, method, pivot.FilterOptions{Plan: plan})
		if err != nil {
			t.Fatal(err)
		}
		list = append(list, scene.Subject{Before: problem.Network, After: after, Plan: plan})
	}
	return list
}

func drawn(s scene.Subject, kind scene.Kind) *scene.Scene {
	return scene.Lay(s.Before, nil, nil, false).Draw(s, kind)
}

func chainOf(n int) string {
	return fmt.Sprintf("var x[1..%d] in 0..3\nfor i in 1..%d: x[i+1] = (x[i] + 1) mod 4", n, n-1)
}

func TestNamesStayTextInSVG(t *testing.T) {
	names := []string{`<img src=x onerror=alert(1)>`, `a&b`, `"`, `\N`, `node`, `__proto__`, `]]>`}
	var variables []string
	for _, name := range names {
		variables = append(variables, fmt.Sprintf(`{"name": %q, "domain": [%[1]q, "\u0001"]}`, name))
	}
	subject := subjects(t, `{"version": 1, "constraints": [], "variables": [`+strings.Join(variables, ",")+`]}`)[0]
	for _, kind := range []scene.Kind{scene.Constraints, scene.Values} {
		var svg struct {
			Texts []string `xml:"g>text"`
		}
		if err := xml.Unmarshal([]byte(drawn(subject, kind).SVG()), &svg); err != nil {
			t.Fatal(err)
		}
		for _, name := range names {
			if !slices.Contains(svg.Texts, name) {
				t.Errorf("%s: %q is not among %q", kind, name, svg.Texts)
			}
		}
	}
}

func TestVariablesAndValuesKeepTheirPlaces(t *testing.T) {
	for _, kind := range []scene.Kind{scene.Constraints, scene.Values} {
		var first string
		for i, subject := range subjects(t, chainOf(6)+"\nx[1] < x[4]") {
			picture := drawn(subject, kind)
			places := fmt.Sprint(picture.Kind, picture.Width, picture.Height)
			for _, g := range picture.Groups {
				if strings.HasPrefix(g.Class, "node") || strings.HasPrefix(g.Class, "value") {
					places += fmt.Sprint(g.Data[0], g.Shapes[0].Points)
				}
			}
			if i == 0 {
				first = places
			}
			if places != first || picture.Kind != kind {
				t.Errorf("%s %d:\n%s\n%s", kind, i, places, first)
			}
		}
	}
}

func TestNodesOnARingNeverOverlap(t *testing.T) {
	for n := 2; n <= scene.MaxNodes; n++ {
		subject := subjects(t, strings.ReplaceAll(chainOf(n), "x", strings.Repeat("Wide", 1+n%5)))[0]
		nodes := scene.NewGraph(subject, scene.Lay(subject.Before, nil, nil, false).Positions).Nodes
		for i, a := range nodes {
			for _, b := range nodes[:i] {
				if math.Abs(a.At.X-b.At.X) < (a.Size.X+b.Size.X)/2 && math.Abs(a.At.Y-b.At.Y) < a.Size.Y {
					t.Fatalf("of %d nodes, %s overlaps %s", n, a.Label, b.Label)
				}
			}
		}
	}
}

func TestAHairballBecomesASummary(t *testing.T) {
	for n, want := range map[int][]scene.Kind{
		10:  {scene.Constraints, scene.Constraints, scene.Constraints},
		30:  {scene.Constraints, scene.Constraints, scene.Summary},
		100: {scene.Summary, scene.Summary, scene.Summary},
	} {
		for i, subject := range subjects(t, chainOf(n)) {
			if picture := drawn(subject, scene.Constraints); picture.Kind != want[i] || len(picture.SVG()) > 150_000 {
				t.Errorf("%d variables, network %d: %s of %d bytes", n, i, picture.Kind, len(picture.SVG()))
			}
		}
	}
}

func TestTheDescriptionNamesTheChanges(t *testing.T) {
	got := drawn(subjects(t, chainOf(3))[2], scene.Constraints).Description
	if want := "3 variables and 3 constraints. Roots: x[1]. 0 values and 12 pairs removed. Created: x[1] ↔ x[3]."; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}
