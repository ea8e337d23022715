package scene

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/pivot-playground/pivot/internal/picture/wording"
	"github.com/pivot-playground/pivot/pkg/pivot"
)

const framePadding = 10

// decomposition draws the root problem in a frame, and the other variables hanging from it by their pivots alone.
// The subject is one after pivot filtering, which is what makes the other constraints needless.
func (l Layout) decomposition(s Subject) *Scene {
	whole := NewGraph(s, l.Positions)
	_, room := whole.frame()
	if len(s.Plan.Definitions) > 0 {
		const fewest = 5 // an all-different on fewer roots is plainer as arcs
		isRoot := s.roots()
		lined := func(way bearing) *Scene {
			g := s.graph(distinctBoxes(s.Before, fewest, func(x int) bool { return isRoot[x] }))
			g.prune()
			g.lineUp(s.Plan, way)
			return g.framed(s)
		}
		// At best it is no wider than the other panels, which then stay as many to a row.
		const overhang = 140 // the margins, and what text can shrink by
		beside, rows, columns := max(room.X, tallWidth+28), lined(downwards), lined(rightwards)
		switch {
		case rows.Width <= beside:
			return rows
		case columns.Width <= beside && columns.Height <= 500:
			return columns
		case rows.Width <= l.widest+overhang*l.widest/fullWidth:
			return rows
		case columns.Height <= tallest && columns.Width < rows.Width:
			return columns
		}
	}
	whole.prune()
	centre, size := boundsOf(whole.rootProblem())
	whole.hang(s.Plan, centre.X, centre.Y+size.Y/2+framePadding, size.X, downwards.levelGap)
	return whole.framed(s)
}

// prune leaves the constraints among the roots, and the pivots.
func (g *Graph) prune() {
	g.spare = nil
	g.Links = slices.DeleteFunc(g.Links, func(l Link) bool {
		return !l.isPivot() && (!g.Nodes[l.Ends[0]].Root || !g.Nodes[l.Ends[1]].Root)
	})
	for i, l := range g.Links { // a way back would blur which end hangs from which
		if end := slices.Index(l.Heads[:], Arrow); end >= 0 && l.isPivot() {
			g.Links[i].Heads[end] = Plain
		}
	}
	var boxes []WideBox
	for _, box := range g.Boxes {
		all := len(box.Spokes)
		box.Spokes = slices.DeleteFunc(box.Spokes, func(s Spoke) bool { return !g.Nodes[s.Variable].Root })
		box.Pairs = slices.DeleteFunc(box.Pairs, func(e pivot.Pair) bool { return !g.Nodes[e[0]].Root || !g.Nodes[e[1]].Root })
		if all > 0 && len(box.Spokes) == all || len(box.Pairs) > 0 { // part of an all-different is one too
			boxes = append(boxes, box)
		}
	}
	g.Boxes = boxes
}

// rootProblem lists what the frame must hold.
func (g *Graph) rootProblem() []Node {
	roots := slices.DeleteFunc(slices.Clone(g.Nodes), func(n Node) bool { return !n.Root })
	return slices.Concat(roots, g.everyNode()[len(g.Nodes):], g.spare)
}

// framed draws a pruned graph, with an arrow from each origin of a wide constraint's pivot.
func (g *Graph) framed(s Subject) *Scene {
	const heading = 20
	data := map[[2]string][2]string{} // those arrows stand for the constraint on the page
	for _, f := range s.Plan.Definitions {
		if f.Via == nil {
			continue
		}
		for _, origin := range f.From() {
			link := Link{Ends: pivot.Pair{origin, f.To}, Heads: [2]Head{Plain, PivotArrow}, unsaid: WideText(s.Before, f.Via), slim: len(f.From()) > 2}
			g.Links = append(g.Links, link)
			data[[2]string{"edge", numbers(origin, f.To)}] = [2]string{"wide", fmt.Sprint(slices.Index(s.Before.Wide(), f.Via))}
		}
	}

	title := "Root problem: " + wording.Count(len(s.Plan.Roots), "variable")
	centre, size := boundsOf(g.rootProblem())
	if textWidth(title, boxTextSize) > size.X {
		title = "Root problem"
	}
	short := max(0, textWidth(title, boxTextSize)-size.X)
	frame := Node{At: centre.minus(Point{0, heading / 2}), Size: size.plus(Point{short + 2*framePadding, heading + 2*framePadding})}
	if slices.ContainsFunc(g.Nodes, func(n Node) bool { return !n.Root && n.At.within(frame.At, frame.Size.plus(n.Size), framePadding) }) {
		frame.At.X -= short / 2 // away from trees that hang sideways
	}
	g.spare = []Node{{At: frame.At, Size: frame.Size.minus(Point{framePadding, framePadding})}}

	for _, side := range []Point{{1, 0}, {-1, 0}, {0, 1}, {0, -1}} {
		along := side.normal()
		g.rules = append(g.rules, Node{At: frame.At.plus(side.times(math.Abs(frame.Size.dot(side)) / 2)), Size: Point{math.Abs(along.X) * frame.Size.X, math.Abs(along.Y) * frame.Size.Y}})
	}
	g.Description = "The root problem, with " + wording.Count(len(s.Plan.Definitions), "variable") + " hanging from it by pivots. " + g.Description
	scene := g.Scene()
	for _, group := range scene.Groups {
		for i, known := range group.Data {
			group.Data[i] = cmp.Or(data[known], known)
		}
	}
	corners := around(frame.At.plus(scene.Origin), frame.Size.times(0.5))
	scene.Groups = slices.Insert(scene.Groups, 0, Group{Class: "root-problem", Shapes: []Shape{
		{Form: Box, Points: corners, Radius: 12, Fill: Soft, Stroke: Accent, Width: 1},
		{Form: Text, Points: []Point{corners[0].plus(Point{framePadding, 17})}, Text: title, Size: boxTextSize, Bold: true, Fill: Accent, Anchor: "start"},
	}})
	return scene
}
