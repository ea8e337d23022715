package oracle

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/pivot-playground/pivot/pkg/pivot"
)

// Shape is a kind of random problem.
type Shape struct {
	Name      string
	Cases     int     // how many a test should try
	Variables [2]int  // from, to
	Sizes     []int   // a declared domain has one of these
	Keep      int     // unary constraints leave a domain about this many values at most
	Degree    float64 // constraints for each variable
	Functions float64 // the share of them that is functional
	Tightness float64 // the others forbid up to this share of their pairs
}

// Random returns the same problem twice, built from the same statements. Some pairs get several
// constraints, some constraints share a relation, and two problems in three have a planted solution.
func (s Shape) Random(seed int) (*Problem, *pivot.Network) {
	g := generator{Shape: s, Rand: rand.New(rand.NewPCG(uint64(seed), 1))}
	sizes := make([]int, s.Variables[0]+g.IntN(s.Variables[1]-s.Variables[0]+1))
	for x := range sizes {
		sizes[x] = s.Sizes[g.IntN(len(s.Sizes))]
		g.planted = append(g.planted, g.IntN(sizes[x]))
		domain := must(pivot.NewRange(1, int64(sizes[x])))
		must(g.builder.Add(pivot.Variable{Name: fmt.Sprint("x", x), Domain: domain}))
	}
	g.problem, g.sizes, g.plant = New(sizes), sizes, seed%3 != 0
	for x, size := range sizes {
		if size > s.Keep || g.IntN(8) == 0 {
			g.restrict(x)
		}
	}
	for range int(s.Degree * float64(len(sizes)) * (0.5 + g.Float64())) {
		if x, y := g.IntN(len(sizes)), g.IntN(len(sizes)); x != y {
			g.constrain(x, y)
		}
	}
	return g.problem, g.builder.Network()
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

type generator struct {
	Shape
	*rand.Rand
	problem *Problem
	builder pivot.Builder
	sizes   []int
	planted []int
	plant   bool
}

func (g *generator) restrict(x int) {
	share := min(0.8, float64(g.Keep)/float64(g.sizes[x]))
	for a := range g.sizes[x] {
		if g.Float64() > share && (!g.plant || a != g.planted[x]) {
			g.problem.Remove(x, a, x, a)
		}
	}
	must(0, g.builder.Restrict(x, func(a int) bool { return g.problem.Allows(x, a, x, a) }, pivot.Source{}))
}

func (g *generator) constrain(x, y int) {
	allowed, tightness := make([][]bool, g.sizes[x]), g.Tightness*g.Float64()
	functional, injective, partial := g.Float64() < g.Functions, g.IntN(3) == 0, g.IntN(3) == 0
	targets := g.problem.Values(y)
	g.Shuffle(len(targets), func(i, j int) { targets[i], targets[j] = targets[j], targets[i] })
	for a := range allowed {
		allowed[a] = make([]bool, g.sizes[y])
		for b := range allowed[a] {
			// A function may hold any pair with a removed value.
			free := !functional || !g.problem.domains[x][a] || !g.problem.domains[y][b]
			allowed[a][b] = g.Float64() >= tightness && free
		}
		switch {
		case g.plant && a == g.planted[x]:
			allowed[a][g.planted[y]] = true
		case !functional || len(targets) == 0 || !g.problem.domains[x][a] || partial && g.IntN(5) == 0:
		case injective:
			allowed[a][targets[0]], targets = true, targets[1:]
		default:
			allowed[a][targets[g.IntN(len(targets))]] = true
		}
	}
	r := must(g.builder.NewRelation(x, y))
	for a := range allowed {
		for b, ok := range allowed[a] {
			if ok {
				r.Allow(a, b)
			}
		}
	}
	g.state(x, y, r, allowed)
	z := g.IntN(len(g.sizes))
	if g.IntN(3) == 0 && z != x && g.sizes[z] == g.sizes[y] && (!g.plant || allowed[g.planted[x]][g.planted[z]]) {
		g.state(x, z, r, allowed)
	}
}

func (g *generator) state(x, y int, r pivot.Relation, allowed [][]bool) {
	must(0, g.builder.Constrain(x, y, r, pivot.Source{}))
	g.problem.Constrained[x][y], g.problem.Constrained[y][x] = true, true
	for a := range allowed {
		for b, ok := range allowed[a] {
			if !ok {
				g.problem.Remove(x, a, y, b)
			}
		}
	}
}

// RandomChoices returns a valid root set, not always minimal, with its pivots and its order.
func (p *Problem) RandomChoices(seed int) pivot.Choices {
	random := rand.New(rand.NewPCG(uint64(seed), 2))
	var c pivot.Choices
	var marked, targets []int
	for _, k := range random.Perm(p.Len()) {
		origins := slices.DeleteFunc(slices.Clone(marked), func(h int) bool { return !p.Functional(h, k) })
		if len(origins) == 0 || random.IntN(8) == 0 {
			c.Roots = append(c.Roots, k)
		} else {
			c.Pivots, targets = append(c.Pivots, pivot.Pair{origins[random.IntN(len(origins))], k}), append(targets, k)
		}
		marked = append(marked, k)
	}
	c.Order = slices.Concat(c.Roots, targets)
	return c
}
