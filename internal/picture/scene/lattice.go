package scene

import (
	"github.com/pivot-playground/pivot/internal/picture/arrays"
	"github.com/pivot-playground/pivot/pkg/pivot"
)

// IsTangledGrid reports whether a problem has a constraint graph, but reads better as the grid of its domains.
func IsTangledGrid(net *pivot.Network) bool {
	if !FitsGraph(net) || !HasGrid(net) {
		return false
	}
	_, edges := skeleton(net)
	return len(edges) >= 2*net.Len()
}

// lattice lays out a problem that is one grid as that grid. The box of a row stands at its right, that of a column
// below it, and any other between its cells. It is nil for any other problem, or if there is no room for that.
func lattice(net *pivot.Network, sizes []Point, edges []pivot.Pair, widest float64) []Point {
	const gap = 34
	n := net.Len()
	names, pitch := make([]string, n), Point{}
	for x := range names {
		names[x], pitch = net.Variable(x).Name, Point{max(pitch.X, sizes[x].X+gap), max(pitch.Y, sizes[x].Y+gap)}
	}
	found, others := arrays.Find(names)
	if len(found) != 1 || len(others) > 0 || len(found[0].Rows) < 2 || len(found[0].Columns) < 2 {
		return nil
	}
	p := newPlot(make([]Point, len(sizes)), sizes, edges, Point{})
	for i, row := range found[0].Cells {
		for j, x := range row {
			if x != arrays.Missing {
				p.at[x] = Point{float64(j) * pitch.X, float64(i) * pitch.Y}
			}
		}
	}
	centre, size := bounds(p.at[:n], sizes[:n])
	beyond := centre.plus(size.times(0.5)).plus(Point{gap / 2, gap / 2})
	for box := n; box < len(sizes); box++ {
		var cells []Point
		for _, x := range p.neighbours[box] {
			cells = append(cells, p.at[x])
		}
		at, span := bounds(cells, make([]Point, len(cells)))
		switch outside := beyond.plus(sizes[box].times(0.5)); {
		case span.Y == 0:
			at = Point{outside.X, at.Y - pitch.Y/2}
		case span.X == 0:
			at = Point{at.X - pitch.X/2, outside.Y}
		}
		p.at[box] = at
		for other := range box {
			if p.clearance(box, other) < 4 {
				return nil
			}
		}
	}
	if _, size := bounds(p.at, sizes); size.X > max(widest, halfWidth) {
		return nil
	}
	return p.at
}
