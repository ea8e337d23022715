package xcsp

import (
	"encoding/binary"
	"slices"
	"strings"

	"github.com/pivot-playground/pivot/internal/source"
	"github.com/pivot-playground/pivot/pkg/pivot/format/internal/model"
)

// tableKey tells when a table's text need not be read again: it is used on the same domains.
type tableKey struct {
	tuples  source.Span
	domains string
}

func (r *reader) scope(terms []*model.Expr) []int {
	if len(terms) == 0 {
		source.Fail(r.model.Place(), "a table needs at least one variable")
	}
	scope := make([]int, len(terms))
	for i, e := range terms {
		x, domain := e.Variable()
		if scope[i] = x; domain == nil {
			source.Fail(r.model.Place(), "a table takes variables, not values or expressions")
		}
	}
	return scope
}

// table states the tuples in a text, written as (1,2)(3,4) or as 1 2|3 4.
func (r *reader) table(scope []int, tuples source.Span, allowed bool) {
	var domains []byte
	for _, x := range scope {
		domains = binary.AppendUvarint(domains, uint64(r.written[x].ID()))
	}
	key := tableKey{tuples, string(domains)}
	distinct := len(slices.Compact(slices.Sorted(slices.Values(scope)))) == len(scope)
	if enc := r.tables[key]; enc != nil && distinct {
		r.model.State(scope, enc)
		return
	}
	r.rows = r.rows[:0]
	if t := r.tokens(tuples); len(scope) == 1 {
		r.unary(t, r.written[scope[0]])
	} else {
		for t.word != "" {
			r.row(t, scope)
		}
	}
	if enc := r.model.Table(scope, r.rows, allowed); distinct {
		r.tables[key] = enc
	}
}

func (r *reader) unary(t *tokens, d *model.Domain) {
	var ranges [][2]int64
	for ; t.word != ""; t.next() {
		switch {
		case isMark(t.word[0]):
		case t.word == "*":
			r.rows = append(r.rows, model.Star)
		case strings.Contains(t.word, ".."):
			first, last := interval(t.word, t.Span)
			ranges = append(ranges, [2]int64{first, last})
		default:
			if a, ok := d.Index(literal(t.word, t.Span)); ok {
				r.rows = append(r.rows, int32(a))
			}
		}
	}
	r.model.Spend(int64(d.Len()) * int64(len(ranges)))
	for a := 0; a < d.Len() && ranges != nil; a++ {
		if n, ok := d.At(a).Int(); ok && slices.ContainsFunc(ranges, func(run [2]int64) bool { return run[0] <= n && n <= run[1] }) {
			r.rows = append(r.rows, int32(a))
		}
	}
}

// row reads one tuple, and drops it if a value is outside its domain, as XCSP says.
func (r *reader) row(t *tokens, scope []int) {
	at, before, count := t.Span, len(r.rows), 0
	closer := "|"
	if t.accept("(") {
		closer = ")"
	}
	for ; t.word != closer && (t.word != "" || closer == ")"); count++ {
		word, place := t.take("a value or the end of the tuple")
		at.End = place.End
		if word == "*" {
			r.rows = append(r.rows, model.Star)
		} else if count < len(scope) {
			if a, ok := r.written[scope[count]].Index(literal(word, place)); ok {
				r.rows = append(r.rows, int32(a))
			}
		}
		t.accept(",")
	}
	if closer == ")" {
		at.End = t.End
	}
	if t.next(); count != len(scope) {
		source.WrongLength(at, count, len(scope))
	}
	if len(r.rows)-before < count {
		r.rows = r.rows[:before]
	}
}
