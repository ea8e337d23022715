package scene

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/pivot-playground/pivot/pkg/pivot"
)

// usualUnit is the pixels in a unit of `place`, unless that would crowd the pinned variables or scatter them.
const usualUnit = 100

// pin moves the variables that have a place to it, and the others only as far as they gain by it.
func (l *Layout) pin(net *pivot.Network, places map[int][2]float64) {
	sizes, edges := skeleton(net)
	positions, variables := l.Positions[:len(sizes)], slices.Sorted(maps.Keys(places))
	var pins, pinSizes []Point
	for _, x := range variables {
		pins, pinSizes = append(pins, Point{places[x][0], places[x][1]}), append(pinSizes, sizes[x])
	}
	unit := unitFor(pins, pinSizes)
	for i := range pins {
		pins[i] = pins[i].times(unit)
	}

	// The frame, and all that is in it, moves just enough to hold the pins.
	p := newPlot(positions, sizes, edges, roomsFor(sizes, len(edges), l.widest)[0])
	centre, size := bounds(positions, sizes)
	pinCentre, pinSize := bounds(pins, pinSizes)
	p.room = Point{max(size.X, pinSize.X, p.room.X), max(size.Y, pinSize.Y, p.room.Y)}
	play := p.room.minus(pinSize).times(0.5).plus(Point{40, 40})
	p.centre = Point{min(max(centre.X, pinCentre.X-play.X), pinCentre.X+play.X), min(max(centre.Y, pinCentre.Y-play.Y), pinCentre.Y+play.Y)}
	var free []int
	for x := range p.at {
		p.at[x] = p.at[x].plus(p.centre.minus(centre))
		if i, isPinned := slices.BinarySearch(variables, x); isPinned {
			p.at[x] = pins[i]
		} else {
			free = append(free, x)
		}
	}
	const worthMoving = 45
	random := rand.New(rand.NewPCG(1, 7))
	for i := range 12 {
		p.sweep(free, random, -worthMoving, 20+10*float64(i))
	}
	for _, x := range free {
		for p.overlaps(x) {
			p.at[x].Y += 8
		}
	}
	l.Positions, l.unit = p.at, unit
}

func (p *plot) overlaps(x int) bool {
	for y := range p.at {
		if y != x && p.clearance(x, y) < 4 {
			return true
		}
	}
	return false
}

// unitFor keeps the pins apart, as far as that leaves the picture no larger than a page.
func unitFor(pins, sizes []Point) float64 {
	const gap = 12
	_, size := bounds(pins, make([]Point, len(pins)))
	extent, unit := max(size.X, size.Y, 1e-6), float64(usualUnit)
	if extent*unit > fullWidth {
		unit = 200 / extent
	}
	for x := range pins {
		for y := range x {
			if apart, needed := pins[x].minus(pins[y]), sizes[x].plus(sizes[y]).times(0.5); apart != (Point{}) {
				unit = max(unit, min((needed.X+gap)/math.Abs(apart.X), (needed.Y+gap)/math.Abs(apart.Y)))
			}
		}
	}
	return min(unit, fullWidth/extent)
}
