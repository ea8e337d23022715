package main

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"strings"

	"github.com/goccy/go-graphviz"
	"github.com/goccy/go-graphviz/gvc"
	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/opentype"

	"github.com/pivot-playground/pivot/internal/scene"
)

// zoom is the number of pixels to a unit of the picture, as in the page's PNG.
const zoom = 3

// renderPNG has Graphviz paint the scene's shapes, as the background of a graph with one invisible node of their size.
// Its painter has no transparency, dash lengths or rounded boxes, so those are worked out here.
func renderPNG(ctx context.Context, picture *scene.Scene) ([]byte, error) {
	w := xdot{height: picture.Height, faces: map[string]font.Face{}}
	for _, shape := range picture.Visible() {
		if err := w.shape(shape); err != nil {
			return nil, err
		}
	}
	gvc.SetFontLoader(func(_ context.Context, _ *gvc.Job, f *gvc.TextFont) (font.Face, error) { return w.faces[f.Name()], nil })
	dot := fmt.Sprintf(`graph{dpi=72;pad=0;bgcolor=white;frame[shape=box,style=invis,label="",fixedsize=true,width=%f,height=%f,pos="%s"]}`,
		picture.Width*zoom/72, picture.Height*zoom/72, fmt.Sprint(picture.Width*zoom/2, ",", picture.Height*zoom/2))
	return render(ctx, graphviz.NOP2, dot, w.String(), graphviz.PNG)
}

type xdot struct {
	strings.Builder
	height float64
	faces  map[string]font.Face
}

// say writes an operation that ends in a text.
func (w *xdot) say(operation, text string) { fmt.Fprintf(w, "%s %d -%s ", operation, len(text), text) }

func (w *xdot) point(p scene.Point) string {
	return fmt.Sprintf("%.2f %.2f", p.X*zoom, (w.height-p.Y)*zoom)
}

func (w *xdot) path(operation string, points []scene.Point) {
	fmt.Fprintf(w, "%s %d ", operation, len(points))
	for _, p := range points {
		w.WriteString(w.point(p) + " ")
	}
}

// onWhite is how an ink looks at an opacity.
func onWhite(ink scene.Ink, opacity float64) string {
	var r, g, b int
	_, _ = fmt.Sscanf(ink.Hex(), "#%02x%02x%02x", &r, &g, &b)
	fade := func(c int) int { return 255 - int(float64(255-c)*cmp.Or(opacity, 1)) }
	return fmt.Sprintf("#%02x%02x%02x", fade(r), fade(g), fade(b))
}

func (w *xdot) shape(s scene.Shape) error {
	if s.Form == scene.Text {
		return w.text(s)
	}
	points := outline(s)
	if s.Fill != "" {
		w.say("S", "setlinewidth(0)")
		w.say("c", onWhite(s.Fill, s.Opacity))
		w.say("C", onWhite(s.Fill, s.Opacity))
		w.path("P", points)
	}
	if s.Stroke != "" {
		w.say("S", fmt.Sprintf("setlinewidth(%g)", s.Width*zoom))
		w.say("c", onWhite(s.Stroke, s.Opacity))
		for _, dash := range dashes(points, s.Dash, s.Width) {
			w.path("L", dash)
		}
	}
	return nil
}

// text uses the Go fonts, so that the picture is the same on every machine.
func (w *xdot) text(s scene.Shape) error {
	name := fmt.Sprint(s.Size, s.Bold)
	if w.faces[name] == nil {
		file := goregular.TTF
		if s.Bold {
			file = gobold.TTF
		}
		parsed, err := opentype.Parse(file)
		if err != nil {
			return err
		}
		if w.faces[name], err = opentype.NewFace(parsed, &opentype.FaceOptions{Size: s.Size * zoom, DPI: 72}); err != nil {
			return err
		}
	}
	width := float64(font.MeasureString(w.faces[name], s.Text).Round()) / zoom
	start := s.Points[0]
	start.X -= width * map[string]float64{"middle": 0.5, "end": 1}[s.Anchor]
	w.say("F 1", name)
	w.say("c", s.Fill.Hex())
	w.say("T "+w.point(start)+" -1 0", s.Text)
	return nil
}

// outline returns a shape as a chain of short lines.
func outline(s scene.Shape) (points []scene.Point) {
	const steps = 24
	switch p := s.Points; {
	case s.Form == scene.Box || s.Form == scene.Disc:
		low, high := p[0], p[0]
		if s.Form == scene.Box {
			low, high = scene.Point{X: p[0].X + s.Radius, Y: p[0].Y + s.Radius}, scene.Point{X: p[1].X - s.Radius, Y: p[1].Y - s.Radius}
		}
		for quarter, centre := range []scene.Point{high, {X: low.X, Y: high.Y}, low, {X: high.X, Y: low.Y}} {
			for i := range steps/4 + 1 {
				sin, cos := math.Sincos(2 * math.Pi * float64(quarter*steps/4+i) / steps)
				points = append(points, scene.Point{X: centre.X + s.Radius*cos, Y: centre.Y + s.Radius*sin})
			}
		}
		return append(points, points[0])
	case s.Form == scene.Polygon:
		return append(p[:len(p):len(p)], p[0])
	case len(p) == 4:
		for i := range steps + 1 {
			t := float64(i) / steps
			middle := between(p[1], p[2], t)
			points = append(points, between(between(between(p[0], p[1], t), middle, t), between(middle, between(p[2], p[3], t), t), t))
		}
		return points
	default:
		return p
	}
}

func between(p, q scene.Point, t float64) scene.Point {
	return scene.Point{X: p.X + (q.X-p.X)*t, Y: p.Y + (q.Y-p.Y)*t}
}

// dashes cuts a chain by a pattern. Each dash is short by the width of the pen, whose round ends make that up.
func dashes(points []scene.Point, pattern []float64, pen float64) (list [][]scene.Point) {
	if pattern == nil {
		return [][]scene.Point{points}
	}
	on, period, done := max(0.1, pattern[0]-pen), pattern[0]+pattern[1], 0.0
	for i := 1; i < len(points); i++ {
		p, q := points[i-1], points[i]
		length := math.Hypot(q.X-p.X, q.Y-p.Y)
		for start := -math.Mod(done, period); start < length && length > 0; start += period {
			if start+on > 0 {
				list = append(list, []scene.Point{between(p, q, max(0, start)/length), between(p, q, min(length, start+on)/length)})
			}
		}
		done += length
	}
	return list
}
