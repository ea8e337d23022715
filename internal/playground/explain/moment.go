package explain

import (
	"fmt"
	"maps"
	"slices"

	"github.com/pivot-playground/pivot/pkg/pivot"
)

// Moment is a state of a search or of AC-3, which have set some values of a network aside.
type Moment struct {
	Names
	Given []int // by variable: its value, or pivot.Unassigned
	Cause func(x, a int) Cause
}

// Cause is where a value found no support: in another variable, or in a wide constraint.
type Cause struct {
	Variable int // or pivot.Unassigned
	Via      *pivot.Wide
}

// Propagated is the moment of a search, whose causes are found again. A search does not record them, so that it stays fast.
// Each rests on values that have theirs already, and so no reason goes in a circle.
func Propagated(net *pivot.Network, given []int, pruned func(x, a int) bool) Moment {
	causes := map[Item]Cause{}
	gone := func(y, b int) bool {
		_, explained := causes[valueItem(y, b)]
		return explained || given[y] != pivot.Unassigned && given[y] != b
	}
	var open []Item
	for x := range net.Len() {
		for a := range net.Values(x) {
			if given[x] == pivot.Unassigned && pruned(x, a) {
				open = append(open, valueItem(x, a))
			}
		}
	}
	for found := true; found; { // in rounds, which keeps the chains short
		round := map[Item]Cause{}
		open = slices.DeleteFunc(open, func(it Item) bool {
			cause, has := causeOf(net, given, gone, it)
			if has {
				round[it] = cause
			}
			return has
		})
		maps.Copy(causes, round)
		found = len(round) > 0
	}
	return Moment{Names{net}, given, func(x, a int) Cause {
		if cause, known := causes[valueItem(x, a)]; known {
			return cause
		}
		return Cause{Variable: pivot.Unassigned}
	}}
}

func causeOf(net *pivot.Network, given []int, gone func(y, b int) bool, it Item) (Cause, bool) {
	var causes []Cause
	for y := range net.Neighbours(it.X) {
		if slices.ContainsFunc(slices.Collect(net.Supports(it.X, it.A, y)), func(b int) bool { return !gone(y, b) }) {
			continue
		}
		if given[y] != pivot.Unassigned {
			return Cause{Variable: y}, true
		}
		causes = append(causes, Cause{Variable: y})
	}
	tuple := slices.Clone(given)
	tuple[it.X] = it.A
	for _, c := range net.Wide() {
		whole := !slices.ContainsFunc(c.Scope, func(y int) bool { return tuple[y] == pivot.Unassigned })
		if whole && slices.Contains(c.Scope, it.X) && !c.Allows(tuple) {
			return Cause{pivot.Unassigned, c}, true
		}
	}
	if causes == nil {
		return Cause{}, false
	}
	return causes[0], true
}

// Why explains a value that has been set aside.
func (m Moment) Why(x, a int) Reason { return m.reason(x, a, map[Item]bool{}) }

func (m Moment) reason(x, a int, unfolded map[Item]bool) Reason {
	goes := func(clause string) string { return fmt.Sprintf("%s is set aside: %s.", m.Value(x, a), clause) }
	if m.Given[x] != pivot.Unassigned && m.Given[x] != a {
		return Reason{Text: goes(m.Variable(x) + " has been given " + m.Plain(x, m.Given[x]))}
	}
	cause := m.Cause(x, a)
	y := cause.Variable
	switch {
	case cause.Via != nil && cause.Via.Created:
		return Reason{Text: goes(m.Untupled(cause.Via))}
	case cause.Via != nil:
		return Reason{Text: goes(m.Untupled(cause.Via)), Source: &cause.Via.Source}
	case y == pivot.Unassigned:
		return Reason{Text: goes("the values given leave it no support, by way of the constraints on several variables")}
	case m.Given[y] != pivot.Unassigned && !m.Net.Allows(x, a, y, m.Given[y]):
		clause, source := "it is not allowed with "+m.Value(y, m.Given[y]), m.forbidding(x, a, y, m.Given[y])
		if source == nil {
			clause = "filtering removed its pair with " + m.Value(y, m.Given[y])
		}
		return Reason{Text: goes(clause), Source: source}
	}
	supports, it := slices.Collect(m.Net.Supports(x, a, y)), valueItem(x, a)
	if supports == nil {
		return Reason{Text: goes("it is allowed with no value of " + m.Variable(y))}
	}
	reason := Reason{Text: goes("it needs " + m.oneOf(y, supports))}
	if unfolded[it] || len(unfolded)+len(supports) > maxReasons && len(unfolded) > 0 {
		reason.Folded = &it
		return reason
	}
	unfolded[it] = true
	for _, b := range supports[:min(len(supports), maxReasons)] {
		reason.Because = append(reason.Because, m.reason(y, b, unfolded))
	}
	return reason
}

// forbidding is a stated constraint that rules a pair out, or nil.
func (m Moment) forbidding(x, a, y, b int) *pivot.Source {
	for c := range m.Net.Constraints() {
		if c.X == x && c.Y == y && !c.Allows(a, b) || c.X == y && c.Y == x && !c.Allows(b, a) {
			return &c.Source
		}
	}
	return nil
}
