package scene

import (
	"math"
	"slices"
	"strings"
)

// settle finds a spot for each created box. Rather than leave the frame, which would move
// everything in the picture, a box gives up its text.
func (g *Graph) settle() {
	const tight = 7
	centre, frame := g.frame()
	for i := len(g.stated()) - len(g.Nodes); i < len(g.Boxes); i++ {
		b, taken, lines := &g.Boxes[i], g.everyNode()[:len(g.Nodes)+i], g.lines(i)
		// It gives up the room for its spokes first.
		if b.Spokes != nil && b.findSpot(taken, g.spare, lines, centre, frame, 18) || b.findSpot(taken, g.spare, lines, centre, frame, tight) {
			continue
		}
		count, _, _ := strings.Cut(b.Lines[0], " ")
		b.Lines = []string{"…"}
		if b.Spokes == nil { // it counts the intermediate ones
			b.Lines[0] = count
		}
		b.Size = boxSize(b.Lines)
		for grown := frame; !b.findSpot(taken, g.spare, lines, centre, grown, tight); {
			grown = grown.plus(Point{40, 40})
		}
	}
}

// lines are the ends of the links, and of the spokes of the first boxes.
func (g *Graph) lines(boxes int) (lines [][2]Point) {
	for _, l := range g.Links {
		lines = append(lines, [2]Point{g.Nodes[l.Ends[0]].At, g.Nodes[l.Ends[1]].At})
	}
	for _, b := range g.Boxes[:boxes] {
		for _, spoke := range b.Spokes {
			lines = append(lines, [2]Point{b.At, g.Nodes[spoke.Variable].At})
		}
	}
	return lines
}

// findSpot puts the box in a free spot near its variables and any spare place.
// As far as can be, it keeps off the lines, and its spokes keep clear of the nodes.
func (b *WideBox) findSpot(taken, spare []Node, lines [][2]Point, centre, frame Point, gap float64) bool {
	const pitch, onLine, throughNode = 8, 150, 90
	least, reach := math.Inf(1), frame.minus(b.Size).times(0.5).minus(Point{3, 3})
	for y := -reach.Y; y <= reach.Y; y += pitch {
		for x := -math.Floor(reach.X/pitch) * pitch; x <= reach.X; x += pitch {
			at, cost := centre.plus(Point{x, y}), 0.0
			for _, spoke := range b.Spokes {
				cost += at.minus(taken[spoke.Variable].At).length()
				for _, kept := range spare {
					cost += 2 * at.minus(kept.At).length()
				}
			}
			if cost >= least || slices.ContainsFunc(taken, func(n Node) bool { return at.within(n.At, n.Size.plus(b.Size), gap) }) {
				continue
			}
			for _, line := range lines {
				if touches(line[0], line[1], at, b.Size) {
					cost += onLine
				}
			}
			for _, spoke := range b.Spokes {
				for z, n := range taken {
					if cost < least && z != spoke.Variable && touches(at, taken[spoke.Variable].At, n.At, n.Size.times(0.6)) {
						cost += throughNode
					}
				}
			}
			if cost < least {
				b.At, least = at, cost
			}
		}
	}
	return !math.IsInf(least, 1)
}
