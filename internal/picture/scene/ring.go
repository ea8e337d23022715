package scene

import (
	"math"
	"slices"

	"github.com/pivot-playground/pivot/pkg/pivot"
)

// isDense reports whether more than half of the pairs of n nodes are joined.
func isDense(n int, edges []pivot.Pair) bool { return 4*len(edges) > n*(n-1) }

func ring(sizes []Point, edges []pivot.Pair) []Point {
	order := shortestOrder(len(sizes), edges, true)
	positions := make([]Point, len(order))
	n, gap, dense := float64(len(order)), 36.0, isDense(len(order), edges) && len(order) > 6
	if len(order) > roomyNodes {
		gap = 18
	} else if dense {
		gap = 26
	}
	for radius := (Point{92, 88}); ; {
		for i, x := range order {
			// The first two straddle the top.
			sin, cos := math.Sincos(math.Pi * (2*float64(i) - 1) / n)
			positions[x] = Point{radius.X * sin, -radius.Y * cos}
		}
		if !crowded(positions, sizes, gap) {
			return roomier(positions, sizes)
		}
		// A dense graph stays on its ring, which grows taller before it grows too wide for three panels to a row.
		if _, size := bounds(positions, sizes); dense && size.X+6 > tallWidth && radius.Y < 170 {
			radius.Y += 3
		} else {
			radius = radius.plus(Point{3, 1.5})
		}
	}
}

// roomier stretches a small ring towards its frame, which leaves its lines room for what they say.
func roomier(positions, sizes []Point) []Point {
	const most = 1.25
	_, size := bounds(positions, sizes)
	across, down := min(most, max(1, thirdWidth/size.X)), min(most, max(1, thirdHeight/size.Y))
	for x, at := range positions {
		positions[x] = Point{at.X * across, at.Y * down}
	}
	return positions
}

func crowded(positions, sizes []Point, gap float64) bool {
	for x := range positions {
		for y := range x {
			if positions[x].within(positions[y], sizes[x].plus(sizes[y]), gap) {
				return true
			}
		}
	}
	return false
}

// shortestOrder moves one node at a time along a line, or round a ring, while that shortens the edges.
func shortestOrder(n int, edges []pivot.Pair, round bool) []int {
	first := 0
	if round {
		first = 1 // turning a ring gains nothing
	}
	order, place := make([]int, n), make([]int, n)
	for x := range order {
		order[x] = x
	}
	length := func(order []int) (total int) {
		for i, x := range order {
			place[x] = i
		}
		for _, e := range edges {
			apart := max(place[e[0]]-place[e[1]], place[e[1]]-place[e[0]])
			if round {
				apart = min(apart, n-apart)
			}
			total += apart
		}
		return total
	}
	for best, improved := length(order), true; improved; {
		improved = false
		for from := first; from < n; from++ {
			for to := first; to < n; to++ {
				moved := slices.Insert(slices.Delete(slices.Clone(order), from, from+1), to, order[from])
				if l := length(moved); l < best {
					order, best, improved = moved, l, true
				}
			}
		}
	}
	return order
}
