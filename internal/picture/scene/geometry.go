package scene

import (
	"math"
	"strings"
	"unicode"
)

// Point is a place or a vector, in pixels; y grows downwards.
type Point struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

func (p Point) plus(q Point) Point      { return Point{p.X + q.X, p.Y + q.Y} }
func (p Point) minus(q Point) Point     { return Point{p.X - q.X, p.Y - q.Y} }
func (p Point) times(f float64) Point   { return Point{p.X * f, p.Y * f} }
func (p Point) dot(q Point) float64     { return p.X*q.X + p.Y*q.Y }
func (p Point) length() float64         { return math.Hypot(p.X, p.Y) }
func (p Point) unit() Point             { return p.times(1 / max(p.length(), 1e-9)) }
func (p Point) normal() Point           { return Point{-p.Y, p.X} }
func mix(p, q Point, t float64) Point   { return p.plus(q.minus(p).times(t)) }
func around(centre, half Point) []Point { return []Point{centre.minus(half), centre.plus(half)} }

// A layout in rows becomes one in columns if its sizes are turned sideways before, and its positions after.
func upright(p Point) Point  { return p }
func sideways(p Point) Point { return Point{p.Y, p.X} }

// within reports whether p is in the box of the given centre and size, grown by a margin.
func (p Point) within(centre, size Point, margin float64) bool {
	return math.Abs(p.X-centre.X) < size.X/2+margin && math.Abs(p.Y-centre.Y) < size.Y/2+margin
}

// side is positive if c is on one side of the line through a and b, and negative on the other.
func side(a, b, c Point) float64 { return (b.X-a.X)*(c.Y-a.Y) - (b.Y-a.Y)*(c.X-a.X) }

func cross(a, b, c, d Point) bool {
	return side(a, b, c)*side(a, b, d) < 0 && side(c, d, a)*side(c, d, b) < 0
}

// touches reports whether the line from a to b comes near the box of the given centre and size.
func touches(a, b, centre, size Point) bool {
	const margin = 6
	dx, dy, w, h := math.Abs(a.X-b.X), math.Abs(a.Y-b.Y), size.X/2+margin, size.Y/2+margin
	return math.Abs(side(a, b, centre)) < w*dy+h*dx && math.Abs((a.X+b.X)/2-centre.X) < w+dx/2 && math.Abs((a.Y+b.Y)/2-centre.Y) < h+dy/2
}

// bow is a quadratic Bézier curve.
type bow struct{ from, control, to Point }

func (b bow) blossom(s, t float64) Point {
	return mix(mix(b.from, b.control, s), mix(b.control, b.to, s), t)
}

func (b bow) at(t float64) Point { return b.blossom(t, t) }

// part returns the stretch from s to t as a cubic curve.
func (b bow) part(s, t float64) []Point {
	control := b.blossom(s, t)
	return []Point{b.at(s), mix(b.at(s), control, 2.0/3), mix(b.at(t), control, 2.0/3), b.at(t)}
}

// leave finds where the curve, on its way from t towards the other parameter, stops being inside.
func (b bow) leave(t, towards float64, inside func(Point) bool) float64 {
	for range 12 {
		if middle := (t + towards) / 2; inside(b.at(middle)) {
			t = middle
		} else {
			towards = middle
		}
	}
	return t
}

// textWidth errs on the wide side for the usual sans-serif faces, since no font is at hand.
func textWidth(text string, size float64) float64 {
	width := 0.0
	for _, r := range text {
		switch {
		case strings.ContainsRune("iljI.,:;'|![]() ", r):
			width += 0.32
		case strings.ContainsRune("ftr-", r):
			width += 0.42
		case r >= 0x2E80:
			width += 1.15
		case strings.ContainsRune("mwMW@%", r):
			width += 0.93
		case unicode.IsUpper(r):
			width += 0.7
		default:
			width += 0.61
		}
	}
	return width * size
}

// shorten cuts a label that would dwarf the picture. The group's title keeps the whole of it.
func shorten(text string) string { return cut(text, 30) }

// cut ends a text of more than so many characters with an ellipsis.
func cut(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return text
}
