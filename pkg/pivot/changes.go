package pivot

import (
	"cmp"
	"slices"
)

// result compares the work with the network it started from.
func (w *work) result() *Filtered {
	before := w.original
	after := &Network{title: before.title, variables: before.variables, constraints: before.constraints, memory: w.memory}
	after.setDomains(w.domains)
	f := &Filtered{Network: after, Checks: w.checks}
	for x, size := range after.sizes {
		f.RemovedValues += before.sizes[x] - size
	}

	edges := w.edges.share()
	kept := edges[:0]
	for i, e := range edges {
		pair := Pair{min(e.x, e.y), max(e.x, e.y)}
		if i >= len(before.edges) {
			forbidden := after.sizes[e.x]*after.sizes[e.y] - after.countPairs(&e)
			if forbidden == 0 {
				continue // what it forbade went with a value, so it says nothing
			}
			f.Created = append(f.Created, pair)
			f.RemovedPairs += forbidden
		} else if e.matrix != before.edges[i].matrix || after.sizes[e.x] != before.sizes[e.x] || after.sizes[e.y] != before.sizes[e.y] {
			if lost := before.countPairs(&before.edges[i]) - after.countPairs(&e); lost > 0 {
				f.Modified = append(f.Modified, pair)
				f.RemovedPairs += lost
			}
		}
		kept = append(kept, e)
	}
	after.setEdges(kept)
	slices.SortFunc(f.Created, comparePairs)
	slices.SortFunc(f.Modified, comparePairs)

	emptied, found := after.firstEmpty()
	if f.Consistent = !found; found {
		f.Emptied = emptied
		if w.emptied != nil {
			f.Emptied = *w.emptied
		}
	}
	return f
}

func comparePairs(a, b Pair) int { return cmp.Or(a[0]-b[0], a[1]-b[1]) }

// firstEmpty finds an empty domain, or else an empty relation.
func (n *Network) firstEmpty() (Pair, bool) {
	if x := slices.Index(n.sizes, 0); x >= 0 {
		return Pair{x, x}, true
	}
	for _, e := range n.edges {
		if e.matrix.EmptyWithin(n.domains[e.x], n.domains[e.y]) {
			return Pair{min(e.x, e.y), max(e.x, e.y)}, true
		}
	}
	return Pair{}, false
}
