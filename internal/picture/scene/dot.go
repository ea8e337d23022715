package scene

import (
	"cmp"
	"fmt"
	"strings"
)

// A DOT file holds the graph rather than its shapes, so that it can be edited and laid out anew.
// Nodes are named by number, since a user's name could be a keyword.

type dotWriter struct{ strings.Builder }

var dotEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`)

// escapeDOT also escapes an & that may start an entity, which Graphviz would replace by its character.
// Package regexp would do it in a line, and add 100 kB to the engine's download.
func escapeDOT(text string) string {
	parts := strings.Split(dotEscapes.Replace(printable(text)), "&")
	for i := 1; i < len(parts); i++ {
		if strings.Contains(parts[i], ";") {
			parts[i] = "amp;" + parts[i]
		}
	}
	return strings.Join(parts, "&")
}

// statement takes attribute names and values in turn, and leaves out the empty ones.
func (w *dotWriter) statement(subject string, attributes ...string) {
	var list []string
	for i := 0; i < len(attributes); i += 2 {
		if name, value := attributes[i], attributes[i+1]; value != "" || name == "label" {
			list = append(list, name+`="`+escapeDOT(value)+`"`)
		}
	}
	fmt.Fprintf(w, "  %s [%s]\n", subject, strings.Join(list, ", "))
}

func (w *dotWriter) begin() {
	w.WriteString("digraph {\n")
	w.statement("graph", "fontname", "Helvetica")
	w.statement("node", "fontname", "Helvetica", "fontsize", "12", "shape", "box", "style", "rounded,filled",
		"color", Line.Hex(), "fillcolor", Soft.Hex(), "fontcolor", Strong.Hex())
	w.statement("edge", "fontname", "Helvetica", "fontsize", "10", "dir", "none", "color", Line.Hex())
}

// DOT writes the graph for Graphviz. `neato -n` keeps the positions.
func (g *Graph) DOT() string {
	var w dotWriter
	w.begin()
	for x, n := range g.Nodes {
		attributes := []string{"label", strings.TrimSuffix(n.Label+"\n"+n.dotValues(), "\n")}
		if len(g.Nodes) > roomyNodes {
			attributes = []string{"label", n.Label, "width", "0.4", "height", "0.3", "margin", "0.05,0"}
		}
		if n.At != (Point{}) {
			attributes = append(attributes, "pos", number(n.At.X)+","+number(-n.At.Y))
		}
		if n.Hidden {
			attributes = append(attributes, "shape", "hexagon", "style", "filled")
		}
		if n.Empty {
			attributes = append(attributes, "color", RemovedInk.Hex(), "fontcolor", RemovedInk.Hex())
		} else if n.Root {
			attributes = append(attributes, "color", Accent.Hex(), "fillcolor", Accent.Hex(), "fontcolor", Paper.Hex())
		}
		w.statement(fmt.Sprint("x", x), append(attributes, "xlabel", n.Badge)...)
	}
	for _, l := range g.Links {
		w.statement(fmt.Sprintf("x%d -> x%d", l.Ends[0], l.Ends[1]), append(l.dotAttributes(), "xlabel", cmp.Or(l.Saying.symmetric(), l.Saying.Text))...)
	}
	for i, b := range g.Boxes {
		attributes := []string{"label", b.Label, "fontsize", "10", "height", "0.25", "style", "solid"}
		if b.Change == Created {
			attributes = []string{"label", b.Label, "fontsize", "10", "height", "0.25", "style", "dashed", "color", CreatedInk.Hex(), "class", string(Created)}
		}
		if b.At != (Point{}) {
			attributes = append(attributes, "pos", number(b.At.X)+","+number(-b.At.Y))
		}
		w.statement(fmt.Sprint("c", i), attributes...)
		for _, l := range b.links(i) {
			w.statement(fmt.Sprintf("c%d -> x%d", i, l.Ends[1]), l.dotAttributes()...)
		}
	}
	return w.String() + "}\n"
}

// dotValues lists those that are left, since a plain label cannot strike any out.
func (n Node) dotValues() string {
	if n.Value != nil {
		return *n.Value
	}
	var left []string
	for _, c := range n.Chips {
		if !c.Removed {
			left = append(left, c.Label)
		}
	}
	return cmp.Or(strings.Join(left, ", "), n.Note)
}

func (l Link) dotAttributes() []string {
	var attributes []string
	if l.Heads != [2]Head{} {
		arrows := [...]string{Plain: "none", Arrow: "onormal", PivotArrow: "normal"}
		attributes = []string{"dir", "both", "arrowtail", arrows[l.Heads[0]], "arrowhead", arrows[l.Heads[1]]}
	}
	ink, style, width := l.Change.ink(Line), "", ""
	if l.isPivot() {
		ink, width = l.Change.ink(Accent), "2.5"
	}
	if l.Empty {
		ink = RemovedInk
	}
	if l.Absent {
		style = "dotted"
	} else if l.Change == Created {
		style = "dashed"
	}
	return append(attributes, "color", ink.Hex(), "style", style, "penwidth", width, "class", string(l.Change))
}

// DOT writes the graph for Graphviz, with a cluster for each variable.
func (g *ValueGraph) DOT() string {
	var w dotWriter
	w.begin()
	if g.Omission != "" {
		w.statement("graph", "label", g.Omission)
	}
	w.statement("node", "fontsize", "10", "width", "0.3", "height", "0.2", "margin", "0.05,0", "fillcolor", Paper.Hex())
	for x, c := range g.Clusters {
		fmt.Fprintf(&w, "  subgraph cluster_%d {\n  ", x)
		ink := Muted
		if c.Root {
			ink = Accent
		}
		w.statement("graph", "label", c.Label, "style", "rounded", "color", ink.Hex(), "fontcolor", ink.Hex())
		for i, d := range c.Dots {
			attributes := []string{"label", d.Label}
			if d.Removed {
				attributes = append(attributes, "style", "rounded,dotted", "color", RemovedInk.Hex(), "fontcolor", RemovedInk.Hex(), "class", "removed")
			}
			w.statement(fmt.Sprintf("  x%d_%d", x, i), attributes...)
		}
		w.WriteString("  }\n")
	}
	for _, l := range g.Lines {
		attributes := []string{"color", Muted.Hex()}
		if l.Removed {
			attributes = []string{"color", RemovedInk.Hex(), "style", "dotted", "class", "removed"}
		} else if l.Created {
			attributes = []string{"color", CreatedInk.Hex(), "style", "dashed", "class", "created"}
		}
		w.statement(fmt.Sprintf("x%d_%d -> x%d_%d", l.Variables[0], l.Dots[0], l.Variables[1], l.Dots[1]), attributes...)
	}
	return w.String() + "}\n"
}

// DOT writes the graph that the picture shows. For a summary that is the whole constraint graph, unplaced.
func (s *Scene) DOT() string { return s.dot() }

// UnplacedDOT writes a constraint graph of any size with every constraint on its own, and leaves its layout to Graphviz.
func (s Subject) UnplacedDOT() string {
	s.Shown = make([]int, len(s.Network().Wide()))
	for place := range s.Shown {
		s.Shown[place] = place
	}
	return s.graph(nil).DOT()
}
