package explain

import (
	"fmt"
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
		pair := Item{x, a, y, m.Given[y]}
		for c := range m.Net.Constraints() {
			if pair.breaks(c) {
				return Reason{Text: goes("it is not allowed with " + m.Value(y, m.Given[y])), Source: &c.Source}
			}
		}
		filtered := Reason{Text: "Filtering removed " + m.Item(pair) + " before the search.", Folded: &pair}
		return Reason{Text: goes("it is no longer allowed with " + m.Value(y, m.Given[y])), Because: []Reason{filtered}}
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
