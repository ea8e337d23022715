package pivot

import (
	"math/bits"
	"slices"

	ibits "github.com/pivot-playground/pivot/internal/bits"
)

// pathConsistency is PC-2 (Mackworth, 1977) with a queue of middle variables and bit-parallel
// composition. A triangle with an unconstrained side through x_k asks no more than arc consistency,
// so only pairs of neighbours are revised, and only if a side changed since x_k last had its turn.
func (w *work) pathConsistency() {
	n := len(w.domains)
	if w.fail(w.memory.reserve(int64(n)*int64(8*ibits.Words(n)), "path consistency on this problem")); w.stopped {
		return
	}
	stale := ibits.NewMatrix(n, n) // (k, i): R_ki or D_k changed since the last turn of x_k
	stale.Fill()
	var t triangles
	var around []int
	var fresh []bool
	for q := fullQueue(n); len(q.items) > 0 && !w.stopped; {
		k := q.pop()
		if w.sizes[k] == 0 {
			w.emptyAll(fullQueue(n).items, k)
			return
		}
		around, fresh = around[:0], fresh[:0]
		for _, i := range w.neighbours[k] {
			around = append(around, int(i))
		}
		slices.Sort(around)
		for _, i := range around {
			fresh = append(fresh, !stale.Has(k, i))
			if stale.Has(k, i) && !w.stopped && w.reviseDomain(i, k) {
				stale.Row(i).Fill(n)
				q.push(i)
			}
		}
		clear(stale.Row(k))
		t.around(w, k, around)
		for p, i := range around {
			for r := p + 1; r < len(around) && !w.stopped; r++ {
				if j := around[r]; (!fresh[p] || !fresh[r]) && t.revise(p, r) {
					stale.Row(i).Add(j)
					stale.Row(j).Add(i)
					q.push(i)
					q.push(j)
				}
			}
		}
	}
}

// emptyAll follows from an empty D_k: no value has a support there, constrained or not.
func (w *work) emptyAll(variables []int, k int) {
	for _, i := range variables {
		if w.sizes[i] > 0 && !w.stopped {
			w.reviseDomain(i, k)
		}
	}
}

// triangles revises the relations among some neighbours of x_k.
type triangles struct {
	w          *work
	k          int
	neighbours []int
	to, from   []*ibits.Matrix // R_ik and R_ki for each of them
	supported  ibits.Set
}

func (t *triangles) around(w *work, k int, neighbours []int) {
	t.w, t.k, t.neighbours, t.to, t.from = w, k, neighbours, t.to[:0], t.from[:0]
	for _, i := range neighbours {
		t.to, t.from = append(t.to, w.relation(i, k)), append(t.from, w.relation(k, i))
	}
}

// revise intersects R_ij with R_ik ∘ R_kj, for the neighbours at places p and r.
func (t *triangles) revise(p, r int) bool {
	w, i, j := t.w, t.neighbours[p], t.neighbours[r]
	rik, rkj, rij := t.to[p], t.from[r], w.narrow(i, j)
	dk, dj := w.domains[t.k], w.domains[j]
	t.supported = slices.Grow(t.supported[:0], len(dj))[:len(dj)]
	supported, rows := t.supported, 0
	for a := range w.domains[i].All() {
		wanted := rij.row(a)
		clear(supported)
		missing := true
		for word, middle := range rik.Row(a) {
			for middle &= dk[word]; middle != 0 && missing; middle &= middle - 1 {
				rows++
				missing = false
				for b, allowed := range rkj.Row(word<<6 + bits.TrailingZeros64(middle)) {
					supported[b] |= allowed
					missing = missing || wanted[b]&dj[b]&^supported[b] != 0
				}
			}
		}
		if missing {
			rij.keep(a, supported)
		}
	}
	w.checks += int64(rows) * int64(w.sizes[j])
	return rij.end(t.k)
}
