package format_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/pivot-playground/pivot/pkg/pivot"
)

// term is an expression with its meaning worked out directly. The value is not ok after a division by zero.
type term struct {
	text  string
	value func(v []int) (n int, ok bool)
}

func randomNumber(random *rand.Rand, variables, depth int) term {
	if depth == 0 || random.IntN(5) == 0 {
		x, n := random.IntN(variables+1), random.IntN(13)-6
		if x == variables {
			return term{fmt.Sprintf("(%d)", n), func([]int) (int, bool) { return n, true }}
		}
		return term{fmt.Sprintf("x[%d]", x), func(v []int) (int, bool) { return v[x], true }}
	}
	a, b, op := randomNumber(random, variables, depth-1), randomNumber(random, variables, depth-1), random.IntN(9)
	shapes := []string{"(%s + %s)", "(%s - %s)", "(%s * %s)", "min(%s, %s)", "max(%s, %s)", "abs(%s - %s)", "(%s^2 - %s)", "(%s div %s)", "(%s mod %s)"}
	return term{fmt.Sprintf(shapes[op], a.text, b.text), func(v []int) (int, bool) {
		p, okP := a.value(v)
		q, okQ := b.value(v)
		if !okP || !okQ || op >= 7 && q == 0 {
			return 0, false
		}
		if op >= 7 {
			return []int{p / q, p % q}[op-7], true
		}
		return []int{p + q, p - q, p * q, min(p, q), max(p, q), max(p-q, q-p), p*p - q}[op], true
	}}
}

func randomCondition(random *rand.Rand, variables, depth int) (string, func(v []int) bool) {
	if depth > 0 && random.IntN(2) == 0 {
		a, p := randomCondition(random, variables, depth-1)
		b, q := randomCondition(random, variables, depth-1)
		op := random.IntN(6)
		return fmt.Sprintf("(%s %s %s)", a, []string{"and", "or", "xor", "->", "<->", "and not"}[op], b), func(v []int) bool {
			p, q := p(v), q(v)
			return []bool{p && q, p || q, p != q, !p || q, p == q, p && !q}[op]
		}
	}
	a, b, op := randomNumber(random, variables, 2), randomNumber(random, variables, 2), random.IntN(8)
	shapes := []string{"%s = %s", "%s != %s", "%s < %s", "%s <= %s", "%s > %s", "%s >= %s", "%s - %s in {-4, 0..3}", "%s - %s not in {-4, 0..3}"}
	return fmt.Sprintf(shapes[op], a.text, b.text), func(v []int) bool {
		p, okP := a.value(v)
		q, okQ := b.value(v)
		in := p-q == -4 || 0 <= p-q && p-q <= 3
		return okP && okQ && []bool{p == q, p != q, p < q, p <= q, p > q, p >= q, in, !in}[op]
	}
}

func count(t *testing.T, net *pivot.Network) string {
	t.Helper()
	solved, err := pivot.Solve(context.Background(), net, pivot.SolveOptions{Mode: pivot.Count})
	if err != nil {
		t.Fatal(err)
	}
	return solved.Count.String()
}

// bruteForce counts the assignments that hold.
func bruteForce(values []int, v []int, x int, holds func(v []int) bool) (n int) {
	if x == len(v) && holds(v) {
		return 1
	}
	for i := 0; x < len(v) && i < len(values); i++ {
		v[x] = values[i]
		n += bruteForce(values, v, x+1, holds)
	}
	return n
}

func TestExpressionsMeanWhatTheySay(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for round := range 900 {
		variables := 1 + round%4
		values := random.Perm(80)[:[]int{70, 66, 11, 5}[round%4]]
		var words []string
		for i := range values {
			if values[i] -= 40; round%8 < 4 {
				values[i] = i - len(values)/2
			}
			words = append(words, fmt.Sprint(values[i]))
		}
		condition, holds := randomCondition(random, variables, 2)
		text := fmt.Sprintf("var x[0..%d] in {%s}\n%s", variables-1, strings.Join(words, ", "), condition)
		if got, want := count(t, read(t, text).Network), bruteForce(values, make([]int, variables), 0, holds); got != fmt.Sprint(want) {
			t.Fatalf("%s\n%s solutions, want %d", text, got, want)
		}
	}
}

func TestSplittingKeepsCountsExact(t *testing.T) {
	for condition, holds := range map[string]func(v []int) bool{
		"sum(x) <= 20": func(v []int) bool { return v[0]+v[1]+v[2]+v[3]+v[4]+v[5] <= 20 },
		"x[0] * x[1] - x[2] != max(x[3..5]) - x[0]":     func(v []int) bool { return v[0]*v[1]-v[2] != slices.Max(v[3:])-v[0] },
		"30 > sum(x) - x[0] + 4":                        func(v []int) bool { return 30 > v[1]+v[2]+v[3]+v[4]+v[5]+4 },
		"x[0] + x[1] - x[2] + x[3] - x[4] != x[5] + 12": func(v []int) bool { return v[0]+v[1]-v[2]+v[3]-v[4] != v[5]+12 },
		"sum(x) not in {9, 11..12}":                     func(v []int) bool { return !slices.Contains([]int{9, 11, 12}, v[0]+v[1]+v[2]+v[3]+v[4]+v[5]) },
		"x[0] < x[1] or x[2] = x[3] or x[4] div x[5] > 1": func(v []int) bool {
			return v[0] < v[1] || v[2] == v[3] || v[5] != 0 && v[4]/v[5] > 1
		},
	} {
		net := read(t, "var x[0..5] in 1..8\n"+condition).Network
		if got, want := count(t, net), bruteForce([]int{1, 2, 3, 4, 5, 6, 7, 8}, make([]int, 6), 0, holds); got != fmt.Sprint(want) || net.Len() < 8 {
			t.Errorf("%s: %s solutions with %d variables, want %d", condition, got, net.Len(), want)
		}
	}
}

func TestAHiddenVariableDeterminesItsScope(t *testing.T) {
	net := read(t, "var x, y, z in 1..4\nx + y = z").Network
	if h := net.Variable(3); net.Len() != 4 || !h.Hidden || h.Name != "h1" || h.Domain.Len() != 6 {
		t.Fatalf("got %+v", h)
	}
	for x := range 3 {
		if net.CountPairs(3, x) != 6 {
			t.Errorf("h1 has %d pairs with variable %d", net.CountPairs(3, x), x)
		}
	}
}
