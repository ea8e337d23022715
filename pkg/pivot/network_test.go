package pivot_test

import (
	"math"
	"slices"
	"testing"

	"github.com/pivot-playground/pivot/pkg/pivot"
)

func TestNetworksHoldWhatWasStated(t *testing.T) {
	forRandom(t, shapes, func(t *testing.T, e example) {
		if err := e.problem.Compare(e.net); err != nil {
			t.Fatal(err)
		}
		for x := range e.net.Len() {
			for y := range e.net.Len() {
				if x == y {
					continue
				}
				same(t, "constrained", []bool{e.net.Constrained(x, y), slices.Contains(slices.Collect(e.net.Neighbours(x)), y)},
					[]bool{e.problem.Constrained[x][y], e.problem.Constrained[x][y]})
				same(t, "pairs", e.net.CountPairs(x, y), e.problem.Pairs(x, y))
				a := e.seed % e.net.Variable(x).Domain.Len()
				same(t, "supports", slices.Collect(e.net.Supports(x, a, y)),
					slices.DeleteFunc(e.problem.Values(y), func(b int) bool { return !e.problem.Allows(x, a, y, b) }))
			}
		}
	})
}

func TestABuilderGoesOnWithoutChangingItsNetworks(t *testing.T) {
	var m model
	m.variables(2, 3)
	m.constrain(differ, pivot.Pair{0, 1})
	m.constrain(func(a, _ int) bool { return a > 0 }, pivot.Pair{1, 0})
	first := m.Network()
	m.constrain(func(a, b int) bool { return a < b }, pivot.Pair{0, 1})
	m.constrain(func(a, b int) bool { return a == 1 || a != b }, pivot.Pair{0, 0}) // only the diagonal counts
	same(t, "pairs", []int{first.CountPairs(0, 1), m.Network().CountPairs(0, 1)}, []int{4, 1})
}

func TestBuilderRefusesMistakes(t *testing.T) {
	var m model
	m.variables(2, 3)
	m.variables(1, 4)
	_, twice := m.Add(m.Variable(0))
	_, noDomain := m.Add(pivot.Variable{Name: "y"})
	_, emptyRange := pivot.NewRange(3, 1)
	_, wideRange := pivot.NewRange(math.MinInt64, math.MaxInt64)
	_, repeated := pivot.NewDomain([]pivot.Value{pivot.Int(1), pivot.Int(1)})
	wrongShape := m.Constrain(0, 2, must(m.NewRelation(0, 1)), pivot.Source{})
	for i, err := range []error{twice, noDomain, emptyRange, wideRange, repeated, wrongShape, m.Constrain(0, 1, pivot.Relation{}, pivot.Source{})} {
		if err == nil {
			t.Errorf("mistake %d is accepted", i)
		}
	}
}

func TestDomainsNumberTheirValuesAsDeclared(t *testing.T) {
	for _, values := range [][]pivot.Value{
		{pivot.Int(-1), pivot.Int(0), pivot.Int(1)},
		{pivot.Int(math.MaxInt64), pivot.Int(math.MinInt64)},
		{pivot.Int(1), pivot.Symbol("1"), pivot.Symbol("")},
		{},
	} {
		d := must(pivot.NewDomain(values))
		same(t, "length", d.Len(), len(values))
		for a, v := range values {
			index, ok := d.Index(v)
			same(t, v.String(), []any{index, ok, d.At(a) == v}, []any{a, true, true})
		}
		for _, v := range []pivot.Value{pivot.Int(2), pivot.Int(-2), pivot.Symbol("0")} {
			if _, ok := d.Index(v); ok {
				t.Errorf("%v is found in %v", v, values)
			}
		}
	}
}

func TestADomainDeclaredEmptyMeansNoSolution(t *testing.T) {
	var m model
	m.variables(2, 3)
	must(m.Add(pivot.Variable{Name: "none", Domain: must(pivot.NewDomain(nil))}))
	m.constrain(differ, pivot.Pair{0, 1})
	m.constrain(differ, pivot.Pair{1, 2})
	for _, strategy := range strategies {
		agree(t, m.Network(), pivot.SolveOptions{Strategy: strategy}, nil)
	}
	for _, method := range methods {
		filtered := must(pivot.Filter(t.Context(), m.Network(), method, pivot.FilterOptions{}))
		same(t, string(method), []any{filtered.Consistent, filtered.Emptied}, "[false [2 2]]")
	}
}
