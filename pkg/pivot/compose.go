package pivot

import (
	mathbits "math/bits"
	"slices"

	"github.com/pivot-playground/pivot/internal/bits"
)

// compose returns the network on the tops, or nil if stopped or over budget.
func (e *elimination) compose() *Network {
	if e.err != nil || e.meter.Stopped {
		return nil
	}
	// Constraints within a tree come first: they remove values, which spares rows later.
	for i := range e.net.edges {
		if c := &e.net.edges[i]; e.top[c.x] == e.top[c.y] && e.meter.Spend(e.declared(e.top[c.x])) {
			e.restrict(c)
		}
	}
	for _, c := range e.net.edges {
		if e.images[c.x] == nil && e.images[c.y] == nil && e.top[c.x] != e.top[c.y] && e.reserve(constraintBytes) {
			e.edges.add(edge{x: e.top[c.x], y: e.top[c.y], matrix: c.matrix})
		}
	}
	var room bits.Set
	for i := range e.net.edges {
		if c := &e.net.edges[i]; e.top[c.x] != e.top[c.y] && (e.images[c.x] != nil || e.images[c.y] != nil) && e.err == nil && !e.meter.Stopped {
			room = e.lift(c, room)
		}
	}
	if e.err != nil || e.meter.Stopped {
		return nil
	}
	reduced := &Network{variables: make([]Variable, len(e.kept))}
	for i, x := range e.kept {
		reduced.variables[i] = e.net.variables[x]
	}
	reduced.setDomains(e.domains)
	reduced.setEdges(e.edges.share())
	return reduced
}

func (e *elimination) declared(top int) int { return e.net.variables[e.kept[top]].Domain.Len() }

// restrict applies a constraint whose two ends follow from one top.
func (e *elimination) restrict(c *edge) {
	domain, f, g := e.domains[e.top[c.x]], e.images[c.x], e.images[c.y]
	for a := range domain.All() {
		if e.checks++; !c.matrix.Has(imageOf(f, a), imageOf(g, a)) {
			domain.Remove(a)
		}
	}
}

// lift moves a constraint on x and y to their tops i and j. It returns its scratch space.
func (e *elimination) lift(c *edge, room bits.Set) bits.Set {
	i, j, f, g := e.top[c.x], e.top[c.y], e.images[c.x], e.images[c.y]
	dj, stride := e.domains[j], len(e.domains[j])

	// Row b of preimages is the values of x_j that give y = b.
	need := stride + c.matrix.Stride
	if g != nil {
		need += c.matrix.Cols * stride
	}
	if need > cap(room) && !e.reserve(8*int64(need-cap(room))) {
		return room
	}
	room = slices.Grow(room[:0], need)[:need]
	clear(room)
	lost, reached, preimages := room[:stride], room[stride:][:c.matrix.Stride], room[stride+c.matrix.Stride:]
	if g != nil {
		for b := range dj.All() {
			preimages[int(g[b])*stride:].Add(b)
			reached.Add(int(g[b]))
		}
	}

	var target *bits.Matrix
	columns, effort := reached.Count(), need
	if g == nil {
		columns = dj.Count()
	}
	for a := range e.domains[i].All() {
		row := c.matrix.Row(imageOf(f, a))
		e.checks += int64(columns)
		effort += len(row) + stride
		if g == nil {
			for word, w := range row {
				lost[word] = dj[word] &^ w
			}
		} else {
			effort += stride * forbidden(lost, row, reached, columns, preimages, dj)
		}
		for word, w := range lost {
			if w != 0 && target == nil {
				if target = e.writable(i, j); target == nil {
					return room
				}
			}
			if w != 0 {
				target.Clear(a, word, w&target.Row(a)[word])
			}
		}
	}
	e.meter.Spend(effort)
	return room
}

// forbidden sets lost to the members of domain whose image is not in row. It goes by the
// allowed images or by the others, whichever are fewer, and returns how many those were.
func forbidden(lost, row, reached bits.Set, columns int, preimages, domain bits.Set) int {
	allowed := row.CountCommon(reached)
	var flip uint64
	if 2*allowed > columns {
		flip = ^flip
		clear(lost)
	} else {
		copy(lost, domain)
	}
	for word, w := range reached {
		for w &= row[word] ^ flip; w != 0; w &= w - 1 {
			for i, members := range preimages[(word<<6+mathbits.TrailingZeros64(w))*len(lost):][:len(lost)] {
				lost[i] ^= members // preimages are disjoint, so this adds or removes them
			}
		}
	}
	return min(allowed, columns-allowed)
}

func (e *elimination) writable(i, j int) *bits.Matrix {
	c := e.edges.find(i, j)
	if (c == nil || !c.owned) && !e.reserve(constraintBytes+bits.MatrixBytes(e.declared(i), e.declared(j))) {
		return nil
	}
	if c != nil {
		return c.writable(i)
	}
	return e.edges.fill(i, e.declared(i), j, e.declared(j))
}
