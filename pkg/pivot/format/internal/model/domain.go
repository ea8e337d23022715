package model

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/pivot-playground/pivot/pkg/pivot"
)

// Domain is a list of values. A model has one Domain for each list, so that relations can be shared.
type Domain struct {
	*pivot.Domain
	id     int
	first  int64   // of a range
	sorted []entry // of any other list: the integers, then the symbols
}

type entry struct {
	code   int64
	number int32
	kind   kind
}

// Range returns the domain first..last.
func (m *Model) Range(first, last int64) *Domain {
	m.key = binary.AppendVarint(binary.AppendVarint(append(m.key[:0], 'r'), first), last)
	if d := m.domains[string(m.key)]; d != nil {
		return d
	}
	values, err := pivot.NewRange(first, last)
	m.check(err)
	return m.keepDomain(&Domain{Domain: values, first: first})
}

// List returns the domain of these distinct values, in this order.
func (m *Model) List(values []pivot.Value) *Domain {
	m.key = append(m.key[:0], 'l')
	var first interval
	consecutive := len(values) > 0
	for a, v := range values {
		p := m.point(v)
		if a == 0 {
			first = p
		}
		consecutive = consecutive && p.kind == integer && p.lo >= first.lo && p.lo-first.lo == int64(a)
		m.key = binary.AppendVarint(append(m.key, byte(p.kind)), p.lo)
	}
	if consecutive {
		return m.Range(first.lo, first.lo+int64(len(values)-1))
	}
	if d := m.domains[string(m.key)]; d != nil {
		return d
	}
	list, err := pivot.NewDomain(values)
	m.check(err)
	m.Reserve(int64(len(m.key) + 16*len(values)))
	sorted := make([]entry, len(values))
	for a, v := range values {
		p := m.point(v)
		sorted[a] = entry{p.lo, int32(a), p.kind}
	}
	slices.SortFunc(sorted, func(a, b entry) int { return cmp.Or(cmp.Compare(a.kind, b.kind), cmp.Compare(a.code, b.code)) })
	return m.keepDomain(&Domain{Domain: list, sorted: sorted})
}

func (m *Model) keepDomain(d *Domain) *Domain {
	d.id = len(m.domains)
	m.domains[string(m.key)] = d
	return d
}

// CheckSize refuses a domain that has grown too large while it is being read.
func (m *Model) CheckSize(values int) {
	if values > pivot.MaxValues {
		m.Refuse("this passes the limit of %d values in a domain", pivot.MaxValues)
	}
}

// point is a value as the evaluator sees it. Symbols are numbered as they come.
func (m *Model) point(v pivot.Value) interval {
	if n, ok := v.Int(); ok {
		return interval{n, n, integer}
	}
	code, known := m.symbols[v.String()]
	if !known {
		code = int64(len(m.spellings))
		m.symbols[v.String()], m.spellings = code, append(m.spellings, v.String())
	}
	return interval{code, code, symbol}
}

// IsSymbol reports whether some domain holds the symbol s.
func (m *Model) IsSymbol(s string) bool {
	_, known := m.symbols[s]
	return known
}

// Symbols lists the symbols met so far.
func (m *Model) Symbols() []string { return m.spellings }

// between covers the values from rank i to rank j inclusive, in sorted order.
func (d *Domain) between(i, j int) interval {
	switch {
	case j < i:
		return interval{}
	case d.sorted == nil:
		return interval{d.first + int64(i), d.first + int64(j), integer}
	case d.sorted[i].kind != d.sorted[j].kind:
		return interval{kind: unknown}
	}
	return interval{d.sorted[i].code, d.sorted[j].code, d.sorted[i].kind}
}

func (d *Domain) whole() interval { return d.between(0, d.Len()-1) }

// number is the value number of the value of a rank.
func (d *Domain) number(rank int) int {
	if d.sorted == nil {
		return rank
	}
	return int(d.sorted[rank].number)
}

// Symbolic reports whether there are symbols and no integers.
func (d *Domain) Symbolic() bool { return d.whole().kind == symbol }

// Boolean reports whether there is no value but 0 and 1.
func (d *Domain) Boolean() bool {
	all := d.whole()
	return all.kind == integer && all.lo >= 0 && all.hi <= 1
}

// ID is the same for two domains of a model only if they are the same.
func (d *Domain) ID() int { return d.id }

// AsRange returns the first value and the size of a range. The size is 0 for any other list.
func (d *Domain) AsRange() (first int64, size uint64) {
	if d.sorted != nil {
		return 0, 0
	}
	return d.first, uint64(d.Len())
}
