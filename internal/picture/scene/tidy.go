package scene

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"sync/atomic"

	"github.com/pivot-playground/pivot/pkg/pivot"
)

// The widths of a graph that leave its text legible with three panels, two or one to a row on a laptop, and on a phone.
const (
	thirdWidth = 272
	tallWidth  = 292 // the most that a third can take
	halfWidth  = 426
	fullWidth  = 880
	phoneWidth = 350

	thirdHeight = 206 // the least that goes with thirdWidth
	tallest     = 700 // a column of variables
)

// plot is a layout in the making. Graphviz minds neither crossings nor the shape of a panel, so this moves
// one node at a time to mend both. It keeps to arithmetic and square roots, which the page and pivot-figure round alike.
type plot struct {
	at, sizes    []Point
	edges        []pivot.Pair
	chords       []pivot.Pair // where a filter is likely to create a constraint
	neighbours   [][]int
	centre, room Point // of the frame to stay in
}

func newPlot(at, sizes []Point, edges []pivot.Pair, room Point) *plot {
	p := &plot{at: slices.Clone(at), sizes: sizes, edges: edges, neighbours: make([][]int, len(at)), room: room}
	for _, e := range edges {
		p.neighbours[e[0]], p.neighbours[e[1]] = append(p.neighbours[e[0]], e[1]), append(p.neighbours[e[1]], e[0])
	}
	const tiny, small = 6, 16
	for x := range at {
		for y := range x {
			near := slices.ContainsFunc(p.neighbours[x], func(z int) bool { return len(p.neighbours[z]) <= 3 && slices.Contains(p.neighbours[z], y) })
			if (len(at) <= tiny || len(at) <= small && near) && !slices.Contains(p.neighbours[x], y) {
				p.chords = append(p.chords, pivot.Pair{x, y})
			}
		}
	}
	return p
}

// roomsFor lists the frames worth trying, from the narrowest that holds the nodes and their lines without being much taller than wide.
func roomsFor(sizes []Point, lines int, widest float64) (rooms []Point) {
	area, widestNode := 750*float64(lines), 0.0
	for _, size := range sizes {
		area, widestNode = area+1.25*(size.X+24)*(size.Y+24), max(widestNode, size.X)
	}
	height := func(width, least float64) float64 { return max(least, 20*math.Ceil(area/width/20)) }
	if area <= 1.1*thirdWidth*thirdWidth && widestNode <= thirdWidth {
		rooms = append(rooms, Point{thirdWidth, height(thirdWidth, thirdHeight)})
	}
	if area <= 1.25*tallWidth*tallWidth && widestNode <= tallWidth {
		rooms = append(rooms, Point{tallWidth, 380})
	}
	if width := min(widest, halfWidth); area <= 1.1*halfWidth*halfWidth && widestNode <= width {
		return append(rooms, Point{width, height(width, 360)})
	}
	return append(rooms, Point{widest, height(widest/1.25, 380)})
}

// pierces reports whether the line from a to b touches node x.
func (p *plot) pierces(a, b Point, x int) bool { return touches(a, b, p.at[x], p.sizes[x]) }

// clearance is the gap between two nodes, and negative if they overlap.
func (p *plot) clearance(x, y int) float64 {
	dx := math.Abs(p.at[x].X-p.at[y].X) - (p.sizes[x].X+p.sizes[y].X)/2
	dy := math.Abs(p.at[x].Y-p.at[y].Y) - (p.sizes[x].Y+p.sizes[y].Y)/2
	if dx > dy {
		return dx
	}
	return dy
}

// cost is how bad the place of x is. It gives up on passing the limit.
func (p *plot) cost(x int, limit float64) (cost float64) {
	const crossing, piercing, gap, arrowGap = 170, 170, 18, 34
	at := p.at[x]
	cost += 12 * max(0, math.Abs(at.X-p.centre.X)+(p.sizes[x].X-p.room.X)/2)
	cost += 3 * max(0, math.Abs(at.Y-p.centre.Y)+(p.sizes[x].Y-p.room.Y)/2)
	for y := range p.at {
		switch space := p.clearance(x, y); {
		case y == x:
		case space < gap:
			cost += 20 + 7*(gap-space)
		case space < gap+40: // so that the nodes fill the frame
			cost += (gap + 40 - space) * (gap + 40 - space) / 80
		}
	}
	for _, y := range p.neighbours[x] {
		d := at.minus(p.at[y])
		cost += (d.X*d.X+d.Y*d.Y)/700 + 3*max(0, arrowGap-p.clearance(x, y))
	}
	for _, y := range p.neighbours[x] {
		if cost > limit {
			return cost
		}
		for _, e := range p.edges {
			if cross(at, p.at[y], p.at[e[0]], p.at[e[1]]) && e[0] != x && e[1] != x && e[0] != y && e[1] != y {
				cost += crossing
			}
		}
		for z := range p.at {
			if z != x && z != y && p.pierces(at, p.at[y], z) {
				cost += piercing
			}
		}
	}
	for _, e := range p.edges {
		if e[0] != x && e[1] != x && p.pierces(p.at[e[0]], p.at[e[1]], x) {
			cost += piercing
		}
	}
	if cost > limit {
		return cost
	}
	return cost + piercing/4*p.chordsPierced(x)
}

// chordsPierced counts the times that a chord runs through x, or one from x through another node.
func (p *plot) chordsPierced(x int) (count float64) {
	for _, e := range p.chords {
		first, last := x, x
		if e[0] == x || e[1] == x {
			first, last = 0, len(p.at)-1
		}
		for z := first; z <= last; z++ {
			if z != e[0] && z != e[1] && p.pierces(p.at[e[0]], p.at[e[1]], z) {
				count++
			}
		}
	}
	return count
}

// sweep tries a few places for each of the free nodes, and takes any that is worse by less than the slack.
func (p *plot) sweep(free []int, random *rand.Rand, slack, stride float64) {
	offset := func(reach float64) Point { return Point{2*random.Float64() - 1, 2*random.Float64() - 1}.times(reach) }
	for _, x := range free {
		cost := p.cost(x, math.Inf(1))
		for try := range 8 {
			was, limit := p.at[x], cost+min(slack, slack*random.Float64())
			p.at[x] = was.plus(offset(stride))
			if next := p.neighbours[x]; try < 3 && len(next) > 0 {
				p.at[x] = p.at[next[random.IntN(len(next))]].plus(offset(130))
			}
			if moved := p.cost(x, limit); moved < limit {
				cost = moved
			} else {
				p.at[x] = was
			}
		}
		y := free[random.IntN(len(free))]
		limit := cost + p.cost(y, math.Inf(1)) + slack/2
		p.at[x], p.at[y] = p.at[y], p.at[x]
		if first := p.cost(x, limit); first+p.cost(y, limit-first) >= limit {
			p.at[x], p.at[y] = p.at[y], p.at[x]
		}
	}
}

func (p *plot) total() (cost float64) {
	for x := range p.at {
		cost += p.cost(x, math.Inf(1))
	}
	return cost
}

// crossings counts the pairs of straight lines that cross.
func crossings(at []Point, edges []pivot.Pair) (count int) {
	for i, e := range edges {
		for _, f := range edges[:i] {
			if !slices.Contains(f[:], e[0]) && !slices.Contains(f[:], e[1]) && cross(at[e[0]], at[e[1]], at[f[0]], at[f[1]]) {
				count++
			}
		}
	}
	return count
}

func bounds(at, sizes []Point) (centre, size Point) {
	if len(at) == 0 {
		return centre, size
	}
	low, high := at[0], at[0]
	for x, p := range at {
		low = Point{min(low.X, p.X-sizes[x].X/2), min(low.Y, p.Y-sizes[x].Y/2)}
		high = Point{max(high.X, p.X+sizes[x].X/2), max(high.Y, p.Y+sizes[x].Y/2)}
	}
	return mix(low, high, 0.5), high.minus(low)
}

// anneal squeezes the layout into its frame and cools it, several times if it is small, and keeps the best.
func (p *plot) anneal() {
	const effort, longest = 5_000_000, 160 // tests of a line against a line or a node; sweeps
	centre, size := bounds(p.at, p.sizes)
	free, start := make([]int, len(p.at)), make([]Point, len(p.at))
	for x, at := range p.at {
		free[x], start[x] = x, Point{math.Round((at.X - centre.X) * p.room.X / size.X), math.Round((at.Y - centre.Y) * p.room.Y / size.Y)}
	}
	lines, nodes := len(p.edges)+len(p.chords)/2, len(p.at)
	affordable := effort / (5 * (2*lines + nodes) * (lines + nodes))
	sweeps, least, best := min(longest, max(30, affordable)), math.Inf(1), start
	for run := range min(5, max(1, affordable/sweeps)) {
		if run >= 2 && crossings(best, p.edges) == 0 {
			break
		}
		random := rand.New(rand.NewPCG(uint64(run), 7))
		p.at = slices.Clone(start)
		for i := range sweeps {
			heat := 1 - float64(i+1)/float64(sweeps)
			p.sweep(free, random, 220*heat*heat, 3+45*heat)
		}
		if cost := p.total(); cost < least {
			least, best = cost, p.at
		}
	}
	_, size = bounds(best, p.sizes)
	stretch := min(1.2, max(1, p.room.X/size.X)) // which changes no crossing
	for x := range best {
		best[x].X *= stretch
	}
	p.at = best
}

type tidied struct {
	question string
	at       []Point
}

// remembered spares the work at each keystroke and in each panel. It keeps the layout before the last too, for Undo.
var remembered [2]atomic.Pointer[tidied]

// tidy improves a layout. It sees the sizes only roughly, so that most edits of a name or a domain move nothing.
func tidy(start, sizes []Point, edges []pivot.Pair, widest float64) []Point {
	rough := make([]Point, len(sizes))
	for x, size := range sizes {
		rough[x] = Point{16*math.Ceil(size.X/16) - 6, 4 * math.Ceil(size.Y/4)}
	}
	question := fmt.Sprint(start, rough, edges, widest)
	for i := range remembered {
		if known := remembered[i].Load(); known != nil && known.question == question {
			return spread(known.at, sizes)
		}
	}
	var best []Point
	for _, room := range roomsFor(rough, len(edges), widest) { // a larger frame is worth it if that ends the crossings
		p := newPlot(start, rough, edges, room)
		p.anneal()
		planar := crossings(p.at, edges) == 0
		if best == nil || planar {
			best = p.at
		}
		if planar || len(edges) > 3*len(sizes)-6 {
			break
		}
	}
	remembered[1].Store(remembered[0].Swap(&tidied{question, best}))
	return spread(best, sizes)
}
