package scene

import (
	"slices"

	"github.com/pivot-playground/pivot/pkg/pivot"
)

// fans lays out a formula on many variables, with or without a second box such as an all-different: one on each side of a row
// of the variables, or of a column if that is too wide. It is nil for any other graph.
// One more position keeps a place free for the condition that filtering creates.
func fans(net *pivot.Network, sizes []Point, edges []pivot.Pair, widest float64) []Point {
	const many, gap = 5, 9
	n := net.Len()
	boxes := len(sizes) - n
	if len(net.Wide()) == 0 || boxes < 1 || boxes > 2 || n < many || len(edges) < n+many*(boxes-1) ||
		slices.ContainsFunc(edges, func(e pivot.Pair) bool { return e[1] < n }) {
		return nil
	}
	sizes = append(slices.Clone(sizes), spareSize)[:n+2]
	for _, way := range []struct {
		turn    func(Point) Point
		longest float64
	}{{upright, widest}, {sideways, tallest}} {
		positions, row := make([]Point, n), Point{X: -gap}
		for x := range positions {
			size := way.turn(sizes[x])
			positions[x].X, row = row.X+gap+size.X/2, Point{row.X + gap + size.X, max(row.Y, size.Y)}
		}
		if row.X > way.longest {
			continue
		}
		for i, side := range []float64{-1, 1} {
			reach := max(88, way.turn(sizes[n+i]).Y/2+30) // from the row to the middle of the box
			positions = append(positions, Point{row.X / 2, side * (row.Y/2 + reach)})
		}
		if boxes == 2 {
			positions = append(positions, positions[n+1].plus(Point{(way.turn(sizes[n+1]).X+way.turn(spareSize).X)/2 + 40, 0}))
		}
		for i, p := range positions {
			positions[i] = way.turn(p)
		}
		return positions
	}
	return nil
}
