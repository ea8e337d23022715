package scene

import "math"

// route keeps a link clear of the other nodes and inside the frame: straight if it can, and else bent as little as will do.
func (l Link) route(nodes []Node, frame Point) bow {
	a, b := nodes[l.Ends[0]], nodes[l.Ends[1]]
	if l.arch != (Point{}) {
		from, to := a.port(l.arch.unit(), b.At, nesting), b.port(l.arch.unit(), a.At, nesting)
		return bow{from, mix(from, to, 0.5).plus(l.arch.times(2)), to}
	}
	bent := func(from, to Point, bend float64) bow {
		return bow{from, mix(from, to, 0.5).plus(to.minus(from).unit().normal().times(bend)), to}
	}
	candidates := []bow{bent(a.At, b.At, 0)}
	for _, out := range []Point{{0, 1}, {0, -1}, {1, 0}, {-1, 0}} { // between sides that face each other
		const shortest = 24
		if from, to := a.port(out, b.At, fanning), b.port(out.times(-1), a.At, fanning); to.minus(from).dot(out) > shortest {
			candidates = append(candidates, bent(from, to, 0))
		}
	}
	for _, bend := range []float64{24, -24, 48, -48, 80, -80, 130, -130, 190, -190} {
		candidates = append(candidates, bent(a.At, b.At, bend))
	}
	best, fewest := candidates[0], math.MaxInt
	for _, candidate := range candidates {
		if hits := l.hits(candidate, nodes, frame); hits < fewest {
			best, fewest = candidate, hits
		}
		if fewest == 0 {
			break
		}
	}
	return best
}

// port is a point just inside one side of a node. It leans towards a target, so that lines to several targets part.
func (n Node) port(out, target Point, lean func(distance float64) float64) Point {
	along := out.normal()
	reach, offset := math.Abs(n.Size.dot(along))*0.5, target.minus(n.At).dot(along)
	return n.At.plus(out.times(math.Abs(n.Size.dot(out))/2 - 0.5)).plus(along.times(math.Copysign(reach*lean(math.Abs(offset)), offset)))
}

// A line to a farther target leans more, and an arc less, so that neither crosses its neighbours.
func fanning(distance float64) float64 { return distance / (distance + 150) }
func nesting(distance float64) float64 { return min(0.7, 45/distance) }

func (l Link) hits(b bow, nodes []Node, frame Point) (hits int) {
	for step := 1; step < 24; step++ {
		p := b.at(float64(step) / 24)
		if !p.within(frame.times(0.5), frame, -3) {
			hits += 10
		}
		for x := range nodes {
			if x != l.Ends[0] && x != l.Ends[1] && p.within(nodes[x].At, nodes[x].Size, 3) {
				hits++
			}
		}
	}
	return hits
}
