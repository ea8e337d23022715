package oracle

import (
	"math/bits"
	"slices"

	"github.com/pivot-playground/pivot/pkg/pivot"
)

// Functional is Definition 2.2.
func (p *Problem) Functional(i, k int) bool {
	targets := p.Values(k)
	for _, a := range p.Values(i) {
		images := 0
		for _, b := range targets {
			if p.Allows(i, a, k, b) {
				images++
			}
		}
		if images > 1 {
			return false
		}
	}
	return p.Constrained[i][k]
}

// Descendants is Definition 2.3: bit k of entry i says that x_k is x_i or descends from it.
func (p *Problem) Descendants() []uint {
	reach := make([]uint, p.Len())
	for i := range reach {
		for k := range reach {
			if i == k || p.Functional(i, k) {
				reach[i] |= 1 << k
			}
		}
	}
	for via := range reach {
		for i := range reach {
			if reach[i]>>via&1 != 0 {
				reach[i] |= reach[via]
			}
		}
	}
	return reach
}

// FewestRoots is the size of a minimum root set (Definition 2.4), found by trying every subset.
func (p *Problem) FewestRoots() int {
	reach, fewest := p.Descendants(), p.Len()
	for subset := range uint(1) << p.Len() {
		var reached uint
		for i := range reach {
			if subset>>i&1 != 0 {
				reached |= reach[i]
			}
		}
		if bits.OnesCount(reached) == p.Len() {
			fewest = min(fewest, bits.OnesCount(subset))
		}
	}
	return fewest
}

// Supported tells whether x_i = a and x_j = b have a common support in D_k.
func (p *Problem) Supported(i, a, j, b, k int) bool {
	for c := range p.domains[k] {
		if p.Allows(i, a, k, c) && p.Allows(j, b, k, c) {
			return true
		}
	}
	return false
}

// Demands tells whether a consistency asks that C_ik and C_jk be x_k-compatible (section 3.5).
func (p *Problem) Demands(method pivot.Method, plan *pivot.Plan, i, j, k int) bool {
	place := func(x int) int { return slices.Index(plan.Order, x) }
	directed := place(i) < place(k) && place(j) < place(k)
	switch method {
	case pivot.Arc:
		return i == j && p.Constrained[i][k]
	case pivot.DirectionalPath:
		return directed
	case pivot.Pivot:
		return directed && slices.Contains(plan.Pivots, pivot.Pair{i, k})
	default:
		return i != k && j != k
	}
}

// Closure removes what a consistency finds without support (Definition 3.1) until nothing is.
func (p *Problem) Closure(method pivot.Method, plan *pivot.Plan) *Problem {
	q := p.Clone()
	for changed := true; changed; {
		changed = false
		for k := range q.Len() {
			for i := range q.Len() {
				for j := range q.Len() {
					changed = q.Demands(method, plan, i, j, k) && q.makeCompatible(i, j, k) || changed
				}
			}
		}
	}
	return q
}

func (p *Problem) makeCompatible(i, j, k int) (changed bool) {
	columns := p.Values(j)
	for _, a := range p.Values(i) {
		for _, b := range columns {
			if p.Allows(i, a, j, b) && !p.Supported(i, a, j, b, k) {
				p.Remove(i, a, j, b)
				changed = true
			}
		}
	}
	return changed
}

// Changes says how after differs from p. It fills all but Network, Emptied and Checks.
func (p *Problem) Changes(after *Problem) pivot.Filtered {
	f := pivot.Filtered{Consistent: true}
	for i := range p.Len() {
		size := len(after.Values(i))
		f.RemovedValues += len(p.Values(i)) - size
		f.Consistent = f.Consistent && size > 0
		for j := i + 1; j < p.Len(); j++ {
			left := after.Pairs(i, j)
			f.Consistent = f.Consistent && left > 0
			list, lost := &f.Created, size*len(after.Values(j))-left
			if p.Constrained[i][j] {
				list, lost = &f.Modified, p.Pairs(i, j)-left
			}
			if lost > 0 {
				*list = append(*list, pivot.Pair{i, j})
				f.RemovedPairs += lost
			}
		}
	}
	return f
}
