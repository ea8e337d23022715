package pivot_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/pivot-playground/pivot/internal/oracle"
	"github.com/pivot-playground/pivot/pkg/pivot"
)

// valid is Definitions 2.5 and 3.4.
func valid(p *oracle.Problem, c pivot.Choices) bool {
	r := len(c.Roots)
	if len(c.Order) != p.Len() || len(c.Pivots) != p.Len()-r {
		return false
	}
	for x := range p.Len() {
		place := slices.Index(c.Order, x)
		isPivot := func(a pivot.Pair) bool {
			return a[1] == x && slices.Index(c.Order, a[0]) < place && p.Functional(a[0], x)
		}
		if place < 0 || slices.Contains(c.Roots, x) != (place < r) || place >= r && !slices.ContainsFunc(c.Pivots, isPivot) {
			return false
		}
	}
	return true
}

func choicesOf(plan *pivot.Plan) pivot.Choices {
	return pivot.Choices{Roots: plan.Roots, Pivots: plan.Pivots, Order: plan.Order}
}

func TestAnalysisFollowsTheDefinitions(t *testing.T) {
	forRandom(t, shapes, func(t *testing.T, e example) {
		plan := must(pivot.Analyze(e.net, pivot.Choices{}))
		component := make([]int, e.net.Len())
		for c, members := range plan.Components {
			for _, x := range members {
				component[x] = c
			}
		}
		var functional, reduced []pivot.Pair
		reach := e.problem.Descendants()
		for x := range e.net.Len() {
			for y := range e.net.Len() {
				same(t, "in one component", component[x] == component[y], reach[x] == reach[y])
				is := x != y && e.problem.Functional(x, y)
				same(t, "Functional", e.net.Functional(x, y), is)
				if is {
					functional = append(functional, pivot.Pair{x, y})
				}
				if arc := (pivot.Pair{component[x], component[y]}); is && arc[0] != arc[1] && !slices.Contains(reduced, arc) {
					reduced = append(reduced, arc)
				}
			}
		}
		same(t, "functional arcs", plan.Functional, functional)
		byEnds := func(a, b pivot.Pair) int { return slices.Compare(a[:], b[:]) }
		same(t, "reduced graph", slices.SortedFunc(slices.Values(plan.Reduced), byEnds), slices.SortedFunc(slices.Values(reduced), byEnds))
		same(t, "number of roots", len(plan.Roots), e.problem.FewestRoots())
		same(t, "valid", valid(e.problem, choicesOf(plan)), true)

		preferred := func(x, y int) bool {
			return e.net.Size(x) < e.net.Size(y) || e.net.Size(x) == e.net.Size(y) && x < y
		}
		for _, root := range plan.Roots {
			if slices.ContainsFunc(plan.Components[component[root]], func(x int) bool { return preferred(x, root) }) {
				t.Errorf("the root %d loses the tie in its component", root)
			}
		}
		for i, p := range plan.Pivots {
			better := func(h int) bool { return e.problem.Functional(h, p[1]) && preferred(h, p[0]) }
			if slices.ContainsFunc(plan.Order[:len(plan.Roots)+i], better) {
				t.Errorf("the pivot %v loses the tie", p)
			}
		}
	})
}

func TestAnyPartOfValidChoicesIsKeptAndCompleted(t *testing.T) {
	forRandom(t, shapes[:2], func(t *testing.T, e example) {
		whole := e.problem.RandomChoices(e.seed)
		for _, c := range []pivot.Choices{
			whole,
			{Roots: whole.Roots},
			{Pivots: whole.Pivots},
			{Pivots: whole.Pivots[:len(whole.Pivots)/2]},
			{Order: whole.Order},
			{Roots: whole.Roots, Order: whole.Order},
			{Roots: whole.Roots, Pivots: whole.Pivots[len(whole.Pivots)/2:]},
			{Pivots: whole.Pivots, Order: whole.Order},
		} {
			plan, err := pivot.Analyze(e.net, c)
			if len(c.Roots) == 0 && len(c.Order) > 0 && len(whole.Roots) > e.problem.FewestRoots() && err != nil {
				continue // an order given alone must suit a minimum root set
			}
			if err != nil {
				t.Fatalf("%+v: %v", c, err)
			}
			kept := valid(e.problem, choicesOf(plan)) &&
				(len(c.Roots) == 0 || slices.Equal(plan.Roots, c.Roots)) && (len(c.Order) == 0 || slices.Equal(plan.Order, c.Order)) &&
				!slices.ContainsFunc(c.Pivots, func(p pivot.Pair) bool { return !slices.Contains(plan.Pivots, p) })
			if !kept {
				t.Errorf("%+v gave %+v", c, choicesOf(plan))
			}
		}
	})
}

func TestSpoiltChoicesAreRefusedExactlyWhenInvalid(t *testing.T) {
	forRandom(t, shapes[:2], func(t *testing.T, e example) {
		c := e.problem.RandomChoices(e.seed)
		random, n := rand.New(rand.NewPCG(uint64(e.seed), 3)), e.net.Len()
		if i, j := random.IntN(n), random.IntN(n); e.seed%2 == 0 || len(c.Pivots) == 0 {
			c.Order[i], c.Order[j] = c.Order[j], c.Order[i]
		} else {
			c.Pivots[i%len(c.Pivots)][0] = j
		}
		_, err := pivot.Analyze(e.net, c)
		_, refused := errors.AsType[*pivot.ChoiceError](err)
		same(t, "refused", refused, !valid(e.problem, c))
	})
}
