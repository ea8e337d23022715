package pivot_test

import (
	"slices"
	"testing"

	"github.com/pivot-playground/pivot/internal/oracle"
	"github.com/pivot-playground/pivot/pkg/pivot"
)

// sameOutcome checks all that a filter reports against the oracle's before and after.
func sameOutcome(t *testing.T, what string, got *pivot.Filtered, before, after *oracle.Problem) {
	t.Helper()
	if err := after.Compare(got.Network); err != nil {
		t.Fatalf("%s: %v", what, err)
	}
	changes := *got
	changes.Network, changes.Emptied, changes.Checks = nil, pivot.Pair{}, 0
	same(t, what+": changes", changes, before.Changes(after))
	if x, y := got.Emptied[0], got.Emptied[1]; !got.Consistent && after.Pairs(x, y) > 0 {
		t.Errorf("%s: %v is said to be empty", what, got.Emptied)
	}
	var edges []pivot.Pair
	for x := range before.Len() {
		for y := x + 1; y < before.Len(); y++ {
			if before.Constrained[x][y] || slices.Contains(got.Created, pivot.Pair{x, y}) {
				edges = append(edges, pivot.Pair{x, y})
			}
		}
	}
	same(t, what+": edges", got.Network.Edges(), edges)
}

// Path consistency turns to its screen once a variable has a few dozen neighbours.
var withDense = append(slices.Clone(shapes), oracle.Shape{
	Name: "dense", Cases: 6, Variables: [2]int{27, 30}, Sizes: []int{4, 4, 5, 9, 66}, Keep: 5, Degree: 4, Functions: 0.03, Tightness: 0.35,
})

func TestFiltersGiveTheClosures(t *testing.T) {
	forRandom(t, withDense, func(t *testing.T, e example) {
		plan := e.plan()
		for _, method := range methods {
			closure := e.problem.Closure(method, plan)
			filtered := must(pivot.Filter(t.Context(), e.net, method, pivot.FilterOptions{Plan: plan}))
			sameOutcome(t, string(method), filtered, e.problem, closure)

			witness := must(pivot.Check(t.Context(), e.net, method, plan))
			same(t, "Check finds a witness", witness != nil, filtered.RemovedValues+filtered.RemovedPairs > 0)
			if w := witness; w != nil && (!e.problem.Demands(method, plan, w.I, w.J, w.K) ||
				!e.problem.Allows(w.I, w.A, w.J, w.B) || e.problem.Supported(w.I, w.A, w.J, w.B, w.K)) {
				t.Errorf("%s: %+v is no witness", method, *w)
			}
			if w := must(pivot.Check(t.Context(), filtered.Network, method, plan)); w != nil {
				t.Errorf("%s: the closure has the witness %+v", method, *w)
			}
		}
		if err := e.problem.Compare(e.net); err != nil {
			t.Errorf("filtering changed the original: %v", err)
		}
	})
}

func TestReplayingATraceGivesTheOneShotResult(t *testing.T) {
	forRandom(t, withDense, func(t *testing.T, e example) {
		plan := e.plan()
		for _, method := range methods {
			replay, steps, checks := e.problem.Clone(), 0, int64(0)
			var snapshot *pivot.Filtered
			var then *oracle.Problem
			traced := must(pivot.Filter(t.Context(), e.net, method, pivot.FilterOptions{Plan: plan, OnStep: func(s pivot.Step) bool {
				if !e.problem.Demands(method, plan, s.I, s.J, s.K) || s.Checks < checks {
					t.Errorf("%s: unexpected step %v", method, s)
				}
				for _, p := range s.Removed {
					if !replay.Allows(s.I, p[0], s.J, p[1]) || replay.Supported(s.I, p[0], s.J, p[1], s.K) {
						t.Fatalf("%s: step %d has no reason to remove %v", method, steps, p)
					}
					replay.Remove(s.I, p[0], s.J, p[1])
				}
				creates := s.I != s.J && len(s.Removed) > 0 && !replay.Constrained[s.I][s.J]
				if s.Created != creates {
					t.Errorf("%s: step %d has Created = %t", method, steps, s.Created)
				} else if creates {
					replay.Constrained[s.I][s.J], replay.Constrained[s.J][s.I] = true, true
				}
				if steps == e.seed%7 {
					snapshot, then = s.Snapshot(), replay.Clone()
				}
				steps, checks = steps+1, s.Checks
				return true
			}}))
			oneShot := must(pivot.Filter(t.Context(), e.net, method, pivot.FilterOptions{Plan: plan}))
			sameOutcome(t, string(method)+" traced", traced, e.problem, replay)
			sameOutcome(t, string(method)+" in one go", oneShot, e.problem, replay)
			same(t, "checks", []int64{traced.Checks, checks}, []int64{oneShot.Checks, oneShot.Checks})
			same(t, "emptied", traced.Emptied, oneShot.Emptied)
			if snapshot == nil {
				continue
			}
			sameOutcome(t, string(method)+" snapshot", snapshot, e.problem, then)
			steps = 0
			stopped := must(pivot.Filter(t.Context(), e.net, method, pivot.FilterOptions{Plan: plan, OnStep: func(pivot.Step) bool {
				steps++
				return steps <= e.seed%7
			}}))
			sameOutcome(t, string(method)+" stopped", stopped, e.problem, then)
		}
	})
}

// Theorem 1 and Property 4.2, and Property 3.3 for all four filters.
func TestRootInstantiationsExtendToAllSolutions(t *testing.T) {
	forRandom(t, shapes[:3], func(t *testing.T, e example) {
		plan := e.plan()
		want, _ := e.problem.Solutions(plan.Order, 1<<20)
		for _, method := range methods {
			filtered := must(pivot.Filter(t.Context(), e.net, method, pivot.FilterOptions{Plan: plan}))
			if got, _ := solutions(t, filtered.Network, pivot.SolveOptions{Mode: pivot.All, Strategy: pivot.Backtracking}); !sameSet(got, want) {
				t.Errorf("%s leaves %d solutions of %d", method, len(got), len(want))
			}
		}
		closure := must(pivot.Filter(t.Context(), e.net, pivot.Pivot, pivot.FilterOptions{Plan: plan})).Network
		roots, _ := e.problem.Closure(pivot.Pivot, plan).Solutions(plan.Roots, 1<<20)
		if len(roots) != len(want) {
			t.Fatalf("%d instantiations of the roots for %d solutions", len(roots), len(want))
		}
		for i, given := range roots {
			if values, conflict := pivot.Extend(closure, plan, given); conflict != nil || !slices.Equal(values, want[i]) {
				t.Fatalf("%v extends to %v with the conflict %v, want %v", given, values, conflict, want[i])
			}
		}
		_, reduced := solutions(t, closure.Subnetwork(plan.Roots), pivot.SolveOptions{Mode: pivot.Count})
		same(t, "solutions of the root problem", reduced.Count, len(want))
	})
}

func TestExtendNamesARealConflictWithoutFiltering(t *testing.T) {
	forRandom(t, shapes[:3], func(t *testing.T, e example) {
		plan := e.plan()
		sizes := make([]int, e.net.Len())
		for x := range sizes {
			sizes[x] = e.net.Variable(x).Domain.Len()
		}
		consistent, _ := e.problem.Solutions(plan.Roots, 40)
		arbitrary, _ := oracle.New(sizes).Solutions(plan.Roots, 10)
		all, _ := e.problem.Solutions(plan.Order, 1<<20)
		for _, given := range slices.Concat(consistent, arbitrary) {
			values, c := pivot.Extend(e.net, plan, given)
			extends := slices.ContainsFunc(all, func(s []int) bool {
				return !slices.ContainsFunc(plan.Roots, func(x int) bool { return s[x] != given[x] })
			})
			_, broken := e.net.Broken(values)
			switch {
			case extends != (c == nil):
				t.Fatalf("%v extends: %t, but the conflict is %v", given, extends, c)
			case c == nil:
				same(t, "a solution breaks a constraint", broken, false)
			case values[c.Y] == pivot.Unassigned:
				same(t, "has an image", e.problem.Supported(c.X, values[c.X], c.X, values[c.X], c.Y), false)
			default:
				same(t, "allowed, broken", []bool{e.problem.Allows(c.X, values[c.X], c.Y, values[c.Y]), broken}, []bool{false, true})
			}
		}
	})
}
