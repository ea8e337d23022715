package pivot

import (
	"slices"

	"github.com/pivot-playground/pivot/internal/bits"
)

// edge is the one relation on a pair of variables. Its matrix may still hold pairs of removed
// values: a pair is allowed only if both values are also in their domains.
type edge struct {
	x, y   int
	matrix *bits.Matrix // a row for each value of x
	owned  bool         // by one edgeTable alone, which may then change it in place
}

// from returns the relation with a row for each value of x, one of the two ends.
func (e *edge) from(x int) *bits.Matrix {
	if x == e.x {
		return e.matrix
	}
	return e.matrix.Transpose()
}

// writable is from, but first copies a shared matrix.
func (e *edge) writable(x int) *bits.Matrix {
	if !e.owned {
		*e = edge{x: x, y: e.x + e.y - x, matrix: e.from(x).Clone(), owned: true}
	}
	return e.from(x)
}

// edgeTable is a growing set of edges.
type edgeTable struct {
	list  []edge
	index map[uint64]int32
}

func pairKey(x, y int) uint64 { return uint64(min(x, y))<<32 | uint64(max(x, y)) }

// find returns the edge on x and y, or nil. The pointer holds until the next add.
func (t *edgeTable) find(x, y int) *edge {
	if i, ok := t.index[pairKey(x, y)]; ok {
		return &t.list[i]
	}
	return nil
}

func (t *edgeTable) add(e edge) {
	if t.index == nil {
		t.index = map[uint64]int32{}
	}
	t.index[pairKey(e.x, e.y)] = int32(len(t.list))
	t.list = append(t.list, e)
}

// share returns the edges as they stand. Later changes to the table do not show in them.
func (t *edgeTable) share() []edge {
	for i := range t.list {
		t.list[i].owned = false
	}
	return slices.Clone(t.list)
}
