package pivot_test

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/pivot-playground/pivot/pkg/pivot"
	"github.com/pivot-playground/pivot/pkg/pivot/format"
)

// figure is one of the paper's problems, to be spoken of by its own names.
type figure struct{ *pivot.Network }

func load(name string) figure {
	data := must(os.ReadFile("../../static/examples/" + name + ".pivot"))
	return figure{must(format.Read(format.File{Name: name, Data: data})).Network}
}

// numbers reads names between spaces. An unknown name becomes -1.
func (f figure) numbers(names string) (variables []int) {
	for name := range strings.FieldsSeq(names) {
		x, ok := f.Lookup(name)
		if !ok {
			x = -1
		}
		variables = append(variables, x)
	}
	return variables
}

// choices takes the pivots as origin, target, origin, target and so on.
func (f figure) choices(roots, pivots, order string) pivot.Choices {
	c := pivot.Choices{Roots: f.numbers(roots), Order: f.numbers(order)}
	for ends := f.numbers(pivots); len(ends) > 0; ends = ends[2:] {
		c.Pivots = append(c.Pivots, pivot.Pair(ends))
	}
	return c
}

func (f figure) names(variables []int) (names []string) {
	for _, x := range variables {
		names = append(names, f.Variable(x).Name)
	}
	return names
}

func (f figure) pairs(pairs []pivot.Pair) (names [][]string) {
	for _, p := range pairs {
		names = append(names, f.names(p[:]))
	}
	return names
}

func (f figure) value(x, a int) pivot.Value { return f.Variable(x).Domain.At(a) }

func (f figure) lostValues(after *pivot.Network) (lost []pivot.Value) {
	for x := range f.Len() {
		for a := range f.Values(x) {
			if !after.Has(x, a) {
				lost = append(lost, f.value(x, a))
			}
		}
	}
	return lost
}

// relation lists the pairs that f allows on two variables and that after allows, or does not.
func (f figure) relation(names string, after *pivot.Network, allowed bool) (pairs [][2]pivot.Value) {
	x, y := f.numbers(names)[0], f.numbers(names)[1]
	for a := range f.Values(x) {
		for b := range f.Supports(x, a, y) {
			if after.Allows(x, a, y, b) == allowed {
				pairs = append(pairs, [2]pivot.Value{f.value(x, a), f.value(y, b)})
			}
		}
	}
	return pairs
}

// filter checks the values removed and the constraints created and modified.
func (f figure) filter(t *testing.T, method pivot.Method, c pivot.Choices, removed, created, modified string) *pivot.Filtered {
	t.Helper()
	filtered := must(pivot.Filter(t.Context(), f.Network, method, pivot.FilterOptions{Plan: must(pivot.Analyze(f.Network, c))}))
	same(t, string(method), []any{f.lostValues(filtered.Network), f.pairs(filtered.Created), f.pairs(filtered.Modified), filtered.Consistent},
		[]any{removed, created, modified, true})
	return filtered
}

func (f figure) hasSolutions(t *testing.T, count int) {
	t.Helper()
	found, _ := solutions(t, f.Network, pivot.SolveOptions{Mode: pivot.All})
	_, counted := solutions(t, f.Network, pivot.SolveOptions{Mode: pivot.Count})
	same(t, "solutions", []any{len(found), counted.Count}, []int{count, count})
}

func TestTravelAgencyPlan(t *testing.T) {
	f := load("travel-agency")
	plan := must(pivot.Analyze(f.Network, pivot.Choices{}))
	same(t, "functional", f.pairs(plan.Functional), "[[CITIES COUNTRIES] [COUNTRIES CURRENCIES] [COUNTRIES LANGUAGES] [CURRENCIES COUNTRIES]]")
	same(t, "roots", f.names(plan.Roots), "[GUIDES CITIES]")
	same(t, "pivots", f.pairs(plan.Pivots), "[[CITIES COUNTRIES] [COUNTRIES CURRENCIES] [COUNTRIES LANGUAGES]]")
	same(t, "order", f.names(plan.Order), "[GUIDES CITIES COUNTRIES CURRENCIES LANGUAGES]")
	same(t, "search spaces", []any{f.SearchSpace(plan.Roots), f.SearchSpace(plan.Order)}, "[15 720]")
}

func TestTravelAgencyFilters(t *testing.T) {
	f := load("travel-agency")
	after := f.filter(t, pivot.Pivot, pivot.Choices{}, "[]", "[[GUIDES COUNTRIES]]", "[[GUIDES CITIES]]").Network
	same(t, "created", f.relation("GUIDES COUNTRIES", after, true), "[[Alice France] [Bob France] [Bob GB] [Bob USA] [Chris Spain]]")
	same(t, "lost", f.relation("GUIDES CITIES", after, false), "[[Alice New-York] [Chris New-York]]")

	// As pivot, and Chris goes too, which takes a pair from the languages he speaks.
	after = f.filter(t, pivot.DirectionalPath, pivot.Choices{}, "[Chris]", "[[GUIDES COUNTRIES]]", "[[GUIDES CITIES] [GUIDES LANGUAGES]]").Network
	same(t, "created by dpc", f.relation("GUIDES COUNTRIES", after, true), "[[Alice France] [Bob France] [Bob GB] [Bob USA]]")
	same(t, "lost to dpc", f.relation("GUIDES CITIES", after, false), "[[Alice New-York] [Chris New-York]]")

	f.filter(t, pivot.Path, pivot.Choices{}, "[Chris Madrid Spain Pes Spanish]",
		"[[GUIDES COUNTRIES] [GUIDES CURRENCIES] [CITIES CURRENCIES] [CITIES LANGUAGES] [CURRENCIES LANGUAGES]]", fmt.Sprint(f.pairs(f.Edges())))
}

func TestTravelAgencyMakesTheCallsOfSection34(t *testing.T) {
	f := load("travel-agency")
	var calls []string
	must(pivot.Filter(t.Context(), f.Network, pivot.Pivot, pivot.FilterOptions{OnStep: func(s pivot.Step) bool {
		calls = append(calls, fmt.Sprint(f.names([]int{s.I, s.K, s.J}), len(s.Removed), s.Created))
		return true
	}}))
	same(t, "calls of Compatible", calls, []string{
		"[COUNTRIES LANGUAGES COUNTRIES] 0 false",
		"[COUNTRIES LANGUAGES GUIDES] 7 true",
		"[COUNTRIES CURRENCIES COUNTRIES] 0 false",
		"[CITIES COUNTRIES CITIES] 0 false",
		"[CITIES COUNTRIES GUIDES] 2 false",
	})
}

func TestTravelAgencySolutionsComeAsInSection42(t *testing.T) {
	f := load("travel-agency")
	for _, onNode := range []func(pivot.Node) bool{nil, func(pivot.Node) bool { return true }} {
		found, solved := solutions(t, f.Network, pivot.SolveOptions{Mode: pivot.All, OnNode: onNode})
		rows := make([][]pivot.Value, len(found))
		for i, values := range found {
			for x, a := range values {
				rows[i] = append(rows[i], f.value(x, a))
			}
		}
		same(t, "solutions", rows, "[[Alice Paris France FrF French] [Bob Paris France FrF French] [Bob London GB £ English] "+
			"[Bob Washington USA $ English] [Bob New-York USA $ English]]")
		same(t, "variables searched", solved.Stats.Searched, 2)
	}
}

func TestFigure5(t *testing.T) {
	f := load("figure-5")
	same(t, "roots", f.names(must(pivot.Analyze(f.Network, pivot.Choices{})).Roots), "[x1 x2]")
	f.filter(t, pivot.Pivot, pivot.Choices{}, "[]", "[]", "[]")
	same(t, "path removes", f.lostValues(must(pivot.Filter(t.Context(), f.Network, pivot.Path, pivot.FilterOptions{})).Network), "[b2]")
	w := must(pivot.Check(t.Context(), f.Network, pivot.Arc, nil))
	same(t, "not arc consistent", []any{f.value(w.I, w.A), f.Variable(w.K).Name}, "[b2 x1]")
	f.hasSolutions(t, 3)
}

func TestFigure6(t *testing.T) {
	f := load("figure-6")
	after := f.filter(t, pivot.Pivot, pivot.Choices{}, "[]", "[]", "[[x1 x2]]").Network
	same(t, "lost", f.relation("x1 x2", after, false), "[[a1 b2]]")
	f.hasSolutions(t, 3)
}

func TestFigure7(t *testing.T) {
	f := load("figure-7")
	f.filter(t, pivot.Pivot, f.choices("", "x1 x4", ""), "[]", "[]", "[]")
	f.filter(t, pivot.Pivot, f.choices("", "x2 x4", ""), "[]", "[[x2 x3]]", "[]")
	f.hasSolutions(t, 9)
}

func TestFigure13(t *testing.T) {
	f := load("figure-13")
	plan := must(pivot.Analyze(f.Network, pivot.Choices{}))
	var components [][]string
	for _, members := range plan.Components {
		components = append(components, f.names(members))
	}
	same(t, "components", components, "[[x1] [x2 x3 x4] [x5] [x6] [x7 x8 x9]]")
	same(t, "roots", f.names(plan.Roots), "[x1 x2]")
	for _, roots := range []string{"x1 x3", "x1 x4"} {
		_, solved := solutions(t, f.Network, pivot.SolveOptions{Mode: pivot.Count, Plan: must(pivot.Analyze(f.Network, f.choices(roots, "", "")))})
		same(t, "solutions from "+roots, solved.Count, 2)
	}
	f.hasSolutions(t, 2)
}

func TestFigure4AndOtherChoices(t *testing.T) {
	f := load("travel-agency")
	for _, c := range []struct{ roots, pivots, order, definition, reason string }{
		{order: "GUIDES CITIES COUNTRIES CURRENCIES LANGUAGES"},
		{order: "CITIES GUIDES COUNTRIES LANGUAGES CURRENCIES"},
		{roots: "GUIDES CITIES CURRENCIES", pivots: "CURRENCIES COUNTRIES"},
		{"", "", "GUIDES CITIES LANGUAGES COUNTRIES CURRENCIES", "2.5", "no variable before LANGUAGES has a functional constraint to it"},
		{"", "", "GUIDES LANGUAGES COUNTRIES CURRENCIES CITIES", "2.5", "it must start with the roots {GUIDES, CITIES}, but LANGUAGES"},
		{"", "", "GUIDES CITIES COUNTRIES LANGUAGES", "2.5", "it lacks CURRENCIES"},
		{"", "", "GUIDES CITIES GUIDES", "2.5", "GUIDES is named twice in the order"},
		{"GUIDES GUIDES", "", "", "2.4", "GUIDES is named twice in the root set"},
		{"HOTELS", "", "", "2.4", "there is no variable number -1"},
		{"GUIDES COUNTRIES", "", "", "2.4", "{GUIDES, COUNTRIES} is not a root set: no chain of functional constraints leads from it to CITIES"},
		{"", "CITIES CITIES", "", "3.2", "CITIES is named twice in a pivot"},
		{"", "COUNTRIES CITIES", "", "2.2", "COUNTRIES → CITIES is not functional: USA allows both Washington and New-York"},
		{"", "CITIES LANGUAGES", "", "2.2", "there is no constraint between them"},
		{"GUIDES CITIES COUNTRIES", "CITIES COUNTRIES", "", "3.4", "COUNTRIES is a root"},
		{"", "CITIES COUNTRIES CURRENCIES COUNTRIES", "", "3.4", "COUNTRIES is the target of two pivots, from CITIES and from CURRENCIES"},
		{"", "COUNTRIES CURRENCIES CURRENCIES COUNTRIES", "", "3.4", "the pivots among {COUNTRIES, CURRENCIES} form a circuit"},
		{"GUIDES CITIES", "CURRENCIES COUNTRIES", "", "3.4", "no chain of pivots leads from the roots {GUIDES, CITIES} to COUNTRIES"},
		{"", "COUNTRIES LANGUAGES", "GUIDES CITIES LANGUAGES COUNTRIES CURRENCIES", "3.4", "needs COUNTRIES before LANGUAGES"},
	} {
		_, err := pivot.Analyze(f.Network, f.choices(c.roots, c.pivots, c.order))
		if c.definition == "" && err == nil {
			continue
		}
		if e, ok := errors.AsType[*pivot.ChoiceError](err); !ok || e.Definition != c.definition || !strings.Contains(e.Error(), c.reason) {
			t.Errorf("%+v: got %v", c, err)
		}
	}
}
