package scene

import (
	"math"
	"slices"
	"strings"
)

// scene draws a graph that is in columns.
func (g *ValueGraph) scene() *Scene {
	scene := &Scene{Kind: Values, Width: g.Size.X, Height: g.Size.Y, Description: g.Description}
	for _, removed := range []bool{false, true} { // ghosts on top, where they can be clicked
		lines := slices.DeleteFunc(slices.Clone(g.Lines), func(l PairLine) bool { return l.Removed != removed })
		for _, l := range lines {
			scene.Groups = append(scene.Groups, g.drawLine(l, len(lines)))
		}
	}
	for x, c := range g.Clusters {
		scene.Groups = append(scene.Groups, c.draw(x)...)
	}
	return g.noted(scene)
}

// noted writes under the picture what it leaves out.
func (g *ValueGraph) noted(scene *Scene) *Scene {
	if g.Omission != "" {
		note := Shape{Form: Text, Points: []Point{{scene.Width / 2, scene.Height + 10}}, Text: g.Omission, Size: headingSize, Fill: Muted, Anchor: "middle"}
		scene.Groups, scene.Height = append(scene.Groups, Group{Class: "omission", Shapes: []Shape{note}}), scene.Height+18
	}
	return scene
}

func (g *ValueGraph) pairGroup(l PairLine, shapes ...Shape) Group {
	x, y := l.Variables[0], l.Variables[1]
	a, b := g.Clusters[x].Dots[l.Dots[0]], g.Clusters[y].Dots[l.Dots[1]]
	title := g.Clusters[x].Label + " = " + a.Label + ", " + g.Clusters[y].Label + " = " + b.Label
	group := Group{Class: "pair", Data: [][2]string{{"pair", numbers(x, a.Value, y, b.Value)}}, Title: title, Shapes: shapes}
	if l.Removed {
		group.Class, group.Title = "pair removed", title+", removed"
	} else if l.Created {
		group.Class = "pair created"
	}
	return group
}

// drawLine draws more lightly the more lines there are of its kind, so that removed pairs never hide those that are left.
func (g *ValueGraph) drawLine(l PairLine, alike int) Group {
	from, to := g.Clusters[l.Variables[0]], g.Clusters[l.Variables[1]]
	a, b := from.Dots[l.Dots[0]], to.Dots[l.Dots[1]]
	points := []Point{a.At, b.At}
	if from.Right == to.Right {
		out := Point{(g.Size.X/2 - a.At.X) * (0.3 + 1.1*b.At.minus(a.At).length()/g.Size.Y), 0}
		points = []Point{a.At, a.At.plus(out), b.At.plus(out), b.At}
	}
	line := Shape{Form: Curve, Points: points, Stroke: Muted, Width: 1.1, Opacity: 0.8}
	if alike > 80 {
		line.Width, line.Opacity = 0.8, 0.45
	}
	switch {
	case l.Removed:
		line.Stroke, line.Dash, line.Width, line.Opacity = RemovedInk, []float64{1.5, 3}, 1.3, 0.7
		if alike > 30 {
			line.Width, line.Opacity = 0.8, 0.3
		}
	case l.Created:
		line.Stroke, line.Dash = CreatedInk, []float64{6, 3}
	}
	return g.pairGroup(l, Shape{Form: Curve, Points: points, Width: 6, Class: "halo"}, line)
}

func (c Cluster) draw(x int) []Group {
	headingInk, class := Strong, "cluster"
	shapes := []Shape{{Form: Box, Points: []Point{c.Low, c.High}, Radius: 6, Fill: Soft}}
	if c.Root {
		band := Shape{Form: Box, Points: []Point{c.Low, {c.High.X, c.Low.Y + 19}}, Radius: 6, Fill: Accent}
		headingInk, class, shapes = Paper, "cluster root", append(shapes, band)
	}
	shapes = append(shapes, Shape{
		Form: Text, Points: []Point{{(c.Low.X + c.High.X) / 2, c.Low.Y + 13.5}},
		Text: shorten(c.Label), Size: headingSize, Bold: true, Fill: headingInk, Anchor: "middle",
	})
	return append([]Group{{Class: class, Title: c.Label, Shapes: shapes}}, c.drawDots(x, func(Dot) (float64, float64) { return c.Low.X, c.High.X })...)
}

// drawDots takes the left and the right of each value's row.
func (c Cluster) drawDots(x int, ends func(Dot) (left, right float64)) (groups []Group) {
	labelled := c.labelled()
	for i, d := range c.Dots {
		inward, anchor := -1.0, "end"
		if c.Right {
			inward, anchor = 1, "start"
		}
		caption := Shape{Form: Text, Points: []Point{d.At.plus(Point{9 * inward, 4})}, Text: shorten(d.Label), Size: valueSize, Fill: Strong, Anchor: anchor}
		dot := Shape{Form: Disc, Points: []Point{d.At}, Radius: min(3.2, 0.4*c.pitch), Fill: Strong}
		if paint := paintOf(d.Label); paint != "" {
			dot.Radius, dot.Fill, dot.Stroke, dot.Width = 4.5, paint, Muted, 0.8
		}
		left, right := ends(d)
		row := Shape{Form: Box, Points: []Point{{left, d.At.Y - min(8, c.pitch/2)}, {right, d.At.Y + min(8, c.pitch/2)}}, Radius: 4, Class: "halo"}
		group := Group{Class: "value", Data: [][2]string{{"value", numbers(x, d.Value)}}, Title: d.Label}
		if d.Removed {
			caption.Fill, dot.Fill, dot.Stroke, dot.Width = RemovedInk, Paper, RemovedInk, dot.Radius/3
			group.Class, group.Title = "value removed", d.Label+", removed"
		}
		group.Shapes = []Shape{row, dot}
		if labelled[i] {
			group.Shapes = append(group.Shapes, caption)
		}
		if labelled[i] && d.Removed {
			middle := d.At.plus(Point{(8.5 + 0.48*textWidth(caption.Text, valueSize)) * inward, 0})
			group.Shapes = append(group.Shapes, strike(middle, caption.Text, valueSize))
		}
		groups = append(groups, group)
	}
	return groups
}

// labelled picks the values that get a label. On a ruler those are the few that are left, and then round numbers.
func (c Cluster) labelled() []bool {
	apart, left := int(math.Ceil(digitPitch/c.pitch)), 0
	for _, d := range c.Dots {
		if !d.Removed {
			left++
		}
	}
	picked := make([]bool, len(c.Dots))
	pick := func(wanted func(d Dot) bool) {
		for i, d := range c.Dots {
			picked[i] = picked[i] || wanted(d) && !slices.Contains(picked[max(0, i-apart+1):min(len(picked), i+apart)], true)
		}
	}
	if 2*left < len(c.Dots) {
		pick(func(d Dot) bool { return !d.Removed })
	}
	pick(func(d Dot) bool {
		return apart == 1 || d.Value == c.Dots[0].Value || strings.HasSuffix(d.Label, "0") || strings.HasSuffix(d.Label, "5")
	})
	apart = max(apart, 5)
	pick(func(Dot) bool { return true }) // in any long gap
	return picked
}
