package explain

import "github.com/pivot-playground/pivot/pkg/pivot"

// allowed tells whether an item was still there at some moment.
type allowed func(Item) bool

func supports(net *pivot.Network, has allowed, x, a, k int) []int {
	var found []int
	for c := range net.Supports(x, a, k) {
		if has(Item{x, a, k, c}) {
			found = append(found, c)
		}
	}
	return found
}

// lead turns a pair so that it starts with the value that says most about x_k: one that has a stated
// constraint with it, and few supports there. For a pivot that is the origin, with its one image.
func lead(net *pivot.Network, it Item, k int) Item {
	reach := func(x, a int) int {
		count := 0
		for range net.Supports(x, a, k) {
			count++
		}
		if !net.Constrained(x, k) {
			count++
		}
		return count
	}
	if it.X != it.Y && reach(it.Y, it.B) < reach(it.X, it.A) {
		return Item{it.Y, it.B, it.X, it.A}
	}
	return it
}

// unsupported is the clause that says why an item, led by its first value, has no support in x_k.
func (n Names) unsupported(has allowed, it Item, k int) string {
	if it.X == it.Y && n.Net.Size(k) == 0 {
		return n.Variable(k) + " has no value to support it"
	} else if it.X == it.Y {
		return "it has no support in " + n.Variable(k)
	}
	first, second := n.Value(it.X, it.A), n.Value(it.Y, it.B)
	switch left := supports(n.Net, has, it.X, it.A, k); len(left) {
	case 0:
		return first + " has no support in " + n.Variable(k)
	case 1:
		return first + " gives " + n.oneOf(k, left) + ", which " + second + " does not allow"
	default:
		return first + " needs " + n.oneOf(k, left) + ", none of which " + second + " allows"
	}
}

// Unsupported says why an item of the network n.Net has no support in x_k there.
func (n Names) Unsupported(it Item, k int) string {
	has := func(it Item) bool { return n.Net.Allows(it.X, it.A, it.Y, it.B) }
	return n.unsupported(has, lead(n.Net, it, k), k)
}
