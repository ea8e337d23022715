package scene

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/pivot-playground/pivot/pkg/pivot"
)

// Past these a constraint graph is a hairball.
const (
	MaxNodes = 40
	maxLinks = 130
	maxBoxes = 30
)

// FitsGraph reports whether the constraint graph can be drawn legibly.
func FitsGraph(net *pivot.Network) bool {
	// The created ones come last, and share a few boxes.
	if wide := net.Wide(); net.Len() > MaxNodes || len(wide) > maxBoxes && !wide[maxBoxes].Created {
		return false
	}
	edges, boxes := outline(net)
	links := len(edges)
	for _, box := range boxes {
		links += len(box.Spokes)
	}
	return links <= maxLinks
}

// skeleton is what a layout sees: a node for each variable and then, if they are drawn, for each wide constraint.
func skeleton(net *pivot.Network) (sizes []Point, edges []pivot.Pair) {
	sizes, edges = nodeSizes(net), slices.Clone(net.Edges())
	if !FitsGraph(net) {
		return sizes, edges
	}
	edges, boxes := outline(net)
	for _, box := range boxes {
		for _, spoke := range box.Spokes {
			edges = append(edges, pivot.Pair{spoke.Variable, len(sizes)})
		}
		sizes = append(sizes, box.Size)
	}
	return sizes, edges
}

// LayoutDOT returns a graph for Graphviz's neato to place, whose nodes are named by their numbers in the skeleton.
// It is "" when the network is not drawn as a graph or is better off on a ring: small ones and dense
// binary ones are, because there no constraint that a filter creates runs through a variable.
func LayoutDOT(net *pivot.Network) string {
	if !FitsGraph(net) {
		return ""
	}
	n := net.Len()
	sizes, edges := skeleton(net)
	if len(sizes) <= 8 || len(sizes) == n && n <= 16 && isDense(n, edges) {
		return ""
	}
	var dot strings.Builder
	dot.WriteString(`graph{pack=14;start=7;node[label=""];`) // with no sizes, so that an edit of one moves nothing
	for x := range sizes {
		fmt.Fprintf(&dot, "%d;", x)
	}
	for _, e := range edges {
		fmt.Fprintf(&dot, "%d--%d;", e[0], e[1])
	}
	return dot.String() + "}"
}

// Layout is where the nodes of a constraint graph are: each variable, then each box.
type Layout struct {
	Positions []Point
	unit      float64 // a `place` is at its coordinates times this
	widest    float64
}

// Lay tidies the positions that Graphviz found for [LayoutDOT] or, without them, a ring, and pins the variables that have a place.
// The result depends on the network as stated alone, so no filter or choice moves anything. A narrow one is for a phone.
func Lay(net *pivot.Network, found []Point, places map[int][2]float64, narrow bool) Layout {
	l := Layout{unit: usualUnit, widest: fullWidth}
	if narrow {
		l.widest = phoneWidth
	}
	if net.Len() == 0 || net.Len() > MaxNodes {
		return l
	}
	l.Positions = place(net, found, l.widest)
	if len(places) > 0 {
		l.pin(net, places)
	}
	return l
}

// Draw is [Draw], for a picture that tells its units so that variables can be pinned in it. It also draws the decomposition.
func (l Layout) Draw(s Subject, wanted Kind) *Scene {
	if wanted == Decomposition && FitsGraph(s.Before) && s.Before.Len() > 0 {
		return l.decomposition(s)
	}
	scene := Draw(s, wanted, l.Positions)
	if scene.Kind == Constraints {
		scene.Unit = l.unit
	}
	return scene
}

func place(net *pivot.Network, found []Point, widest float64) []Point {
	sizes, edges := skeleton(net)
	if positions := lattice(net, sizes, edges, widest); positions != nil {
		return positions
	}
	if positions := fans(net, sizes, edges, widest); positions != nil {
		return positions
	}
	if len(found) == len(sizes) {
		return downhill(tidy(found, sizes, edges, widest), net.Len())
	}
	positions := ring(sizes, edges)
	if !FitsGraph(net) || len(edges) > 3*len(sizes)-6 && len(sizes) == net.Len() {
		return positions // by Euler's formula, no layout is free of crossings
	}
	if _, size := bounds(positions, sizes); size.X > tallWidth || crossings(positions, edges) > 0 || len(sizes) > net.Len() {
		tidied := tidy(positions, sizes, edges, widest)
		if n := net.Len(); len(sizes) > n || !isDense(n, edges) || crossings(tidied, edges) == 0 { // a dense tangle is plainer on a ring
			return downhill(tidied, n)
		}
	}
	return positions
}

// downhill turns a layout upside down if that brings the first of its n variables to the top, as in the text.
func downhill(positions []Point, n int) []Point {
	slope := 0.0
	for x, at := range positions[:n] {
		slope += float64(2*x-n+1) * at.Y
	}
	for i := range positions {
		positions[i].Y *= math.Copysign(1, slope)
	}
	return positions
}
