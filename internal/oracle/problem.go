// Package oracle is for tests. It states the paper's definitions as plainly as it can, on
// tables of booleans, and shares no algorithm with the solver.
package oracle

import (
	"fmt"
	"slices"

	"github.com/pivot-playground/pivot/pkg/pivot"
)

// Problem is a binary CSP with a relation on every pair of variables.
type Problem struct {
	Constrained [][]bool
	domains     [][]bool
	forbidden   [][][]bool // for i < j, at a*|D_j|+b
}

// New returns variables with so many values each, and no constraint.
func New(sizes []int) *Problem {
	p := &Problem{}
	for i, size := range sizes {
		p.domains = append(p.domains, slices.Repeat([]bool{true}, size))
		p.Constrained = append(p.Constrained, make([]bool, len(sizes)))
		p.forbidden = append(p.forbidden, make([][]bool, len(sizes)))
		for j := i + 1; j < len(sizes); j++ {
			p.forbidden[i][j] = make([]bool, size*sizes[j])
		}
	}
	return p
}

// Len is the number of variables.
func (p *Problem) Len() int { return len(p.domains) }

// Clone returns a copy that shares nothing with p.
func (p *Problem) Clone() *Problem {
	q := &Problem{}
	for i := range p.domains {
		q.domains = append(q.domains, slices.Clone(p.domains[i]))
		q.Constrained = append(q.Constrained, slices.Clone(p.Constrained[i]))
		q.forbidden = append(q.forbidden, make([][]bool, p.Len()))
		for j, pairs := range p.forbidden[i] {
			q.forbidden[i][j] = slices.Clone(pairs)
		}
	}
	return q
}

// Values lists what is left of D_i.
func (p *Problem) Values(i int) []int {
	var values []int
	for a, in := range p.domains[i] {
		if in {
			values = append(values, a)
		}
	}
	return values
}

// Allows tells whether (a, b) is in R_ij. R_ii stands for D_i.
func (p *Problem) Allows(i, a, j, b int) bool {
	if i > j {
		i, a, j, b = j, b, i, a
	}
	if !p.domains[i][a] || !p.domains[j][b] {
		return false
	}
	if i == j {
		return a == b
	}
	return !p.forbidden[i][j][a*len(p.domains[j])+b]
}

// Remove takes (a, b) out of R_ij.
func (p *Problem) Remove(i, a, j, b int) {
	switch {
	case i > j:
		p.Remove(j, b, i, a)
	case i < j:
		p.forbidden[i][j][a*len(p.domains[j])+b] = true
	case a == b:
		p.domains[i][a] = false
	}
}

// Pairs is the size of R_ij.
func (p *Problem) Pairs(i, j int) int {
	pairs, columns := 0, p.Values(j)
	for _, a := range p.Values(i) {
		for _, b := range columns {
			if p.Allows(i, a, j, b) {
				pairs++
			}
		}
	}
	return pairs
}

// Compare returns the first value or pair on which net differs from p, or nil.
func (p *Problem) Compare(net *pivot.Network) error {
	for i := range p.Len() {
		values := p.Values(i)
		if got := slices.Collect(net.Values(i)); !slices.Equal(got, values) || net.Size(i) != len(values) {
			return fmt.Errorf("variable %d has the %d values %v, want %v", i, net.Size(i), got, values)
		}
	}
	for i := range p.Len() {
		for j := range i {
			columns := p.Values(j)
			for _, a := range p.Values(i) {
				for _, b := range columns {
					if want := p.Allows(i, a, j, b); net.Allows(i, a, j, b) != want {
						return fmt.Errorf("variables %d and %d allow (%d, %d): %t, want %t", i, j, a, b, !want, want)
					}
				}
			}
		}
	}
	return nil
}

// Solutions lists the consistent instantiations of the given variables, in lexicographic order.
// Each has a place for every variable. It gives up, returning false, when there are more than most.
func (p *Problem) Solutions(variables []int, most int) ([][]int, bool) {
	var found [][]int
	values := slices.Repeat([]int{pivot.Unassigned}, p.Len())
	var try func(depth int)
	try = func(depth int) {
		if depth == len(variables) {
			found = append(found, slices.Clone(values))
			return
		}
		x := variables[depth]
		for a, in := range p.domains[x] {
			conflict := func(y int) bool { return !p.Allows(x, a, y, values[y]) }
			if in && len(found) <= most && !slices.ContainsFunc(variables[:depth], conflict) {
				values[x] = a
				try(depth + 1)
			}
		}
	}
	try(0)
	return found, len(found) <= most
}
