package model

import (
	"math"
	"math/bits"
	"sort"
)

type kind uint8

const (
	integer   kind = iota
	symbol         // by its number in the model
	undefined      // after a division by zero or arithmetic on a symbol; comparisons with it are false
	unknown        // anything at all; from single values, it means an overflow
)

// interval covers every value that an expression can take while its variables stay within theirs.
// It is exact when they are single values, so one evaluator both prunes and decides.
type interval struct {
	lo, hi int64
	kind   kind
}

var (
	maybe    = interval{0, 1, integer}
	anything = interval{kind: unknown}
	nothing  = interval{kind: undefined}
)

func (a interval) exact() bool { return a.lo == a.hi && a.kind != unknown }

func truth(b bool) interval {
	if b {
		return interval{1, 1, integer}
	}
	return interval{}
}

func decide(always, never bool) interval {
	if always || never {
		return truth(always)
	}
	return maybe
}

// condition reads a as a truth value.
func (a interval) condition() interval {
	if a.kind != integer {
		return decide(false, a.kind != unknown)
	}
	return decide(a.lo > 0 || a.hi < 0, a.lo == 0 && a.hi == 0)
}

func (a interval) not() interval { return interval{1 - a.hi, 1 - a.lo, integer} }

func (a interval) abs() interval {
	switch {
	case a.kind == integer && a.lo >= 0:
		return a
	case a.kind == integer && a.hi > 0 && a.lo != math.MinInt64:
		return interval{0, max(-a.lo, a.hi), integer}
	}
	return arithmetic(Sub, interval{}, a)
}

func (a interval) within(set []interval, wanted bool) interval {
	if a.kind >= undefined {
		return a.condition()
	}
	i := sort.Search(len(set), func(i int) bool { return set[i].kind > a.kind || set[i].kind == a.kind && set[i].hi >= a.lo })
	outside := i == len(set) || set[i].kind != a.kind || set[i].lo > a.hi
	inside := !outside && set[i].lo <= a.lo && a.hi <= set[i].hi
	if wanted {
		return decide(inside, outside)
	}
	return decide(outside, inside)
}

func choose(test, a, b interval) interval {
	switch test = test.condition(); {
	case test.lo == 1:
		return a
	case test.hi == 0:
		return b
	case a.kind != b.kind:
		return anything
	}
	return interval{min(a.lo, b.lo), max(a.hi, b.hi), a.kind}
}

func logic(op Op, a, b interval) interval {
	a, b = a.condition(), b.condition()
	switch op {
	case And:
		return interval{a.lo & b.lo, a.hi & b.hi, integer}
	case Implies:
		a = a.not()
	case Xor:
		return compare(Ne, a, b)
	case Iff:
		return compare(Eq, a, b)
	}
	return interval{a.lo | b.lo, a.hi | b.hi, integer}
}

func compare(op Op, a, b interval) interval {
	if a.kind|b.kind != integer {
		switch {
		case a.kind == undefined || b.kind == undefined:
			return truth(false)
		case a.kind == unknown || b.kind == unknown:
			return maybe
		case a.kind != b.kind || op > Ne:
			return truth(op == Ne)
		}
	}
	switch op {
	case Lt:
		return decide(a.hi < b.lo, a.lo >= b.hi)
	case Le:
		return decide(a.hi <= b.lo, a.lo > b.hi)
	case Gt:
		return decide(a.lo > b.hi, a.hi <= b.lo)
	case Ge:
		return decide(a.lo >= b.hi, a.hi < b.lo)
	}
	same, apart := a.lo == b.hi && a.hi == b.lo, a.hi < b.lo || b.hi < a.lo
	if op == Eq {
		return decide(same, apart)
	}
	return decide(apart, same)
}

func arithmetic(op Op, a, b interval) interval {
	if a.kind|b.kind != integer {
		if (a.kind == integer || a.kind == unknown) && (b.kind == integer || b.kind == unknown) {
			return anything
		}
		return nothing
	}
	switch op {
	case Add:
		lo, hi := a.lo+b.lo, a.hi+b.hi
		if (a.lo^lo)&(b.lo^lo)|(a.hi^hi)&(b.hi^hi) < 0 {
			return anything
		}
		return interval{lo, hi, integer}
	case Sub:
		lo, hi := a.lo-b.hi, a.hi-b.lo
		if (a.lo^b.hi)&(a.lo^lo)|(a.hi^b.lo)&(a.hi^hi) < 0 {
			return anything
		}
		return interval{lo, hi, integer}
	case Min:
		return interval{min(a.lo, b.lo), min(a.hi, b.hi), integer}
	case Max:
		return interval{max(a.lo, b.lo), max(a.hi, b.hi), integer}
	case Mul:
		return corners(a, b, multiply)
	case Pow:
		return raise(a, b)
	}
	switch {
	case b.lo == 0 && b.hi == 0:
		return nothing
	case b.lo <= 0 && b.hi >= 0:
		return anything
	case op == Div:
		return corners(a, b, func(a, b int64) (int64, bool) { return a / b, a != math.MinInt64 || b != -1 })
	case b.lo == b.hi && (a.lo == a.hi || a.lo/b.lo == a.hi/b.lo):
		return interval{a.lo % b.lo, a.hi % b.lo, integer}
	}
	most := int64(max(magnitude(b.lo), magnitude(b.hi)) - 1)
	return interval{max(-most, min(a.lo, 0)), min(most, max(a.hi, 0)), integer}
}

// corners covers a function that is monotonic in each operand. The function reports false on overflow.
func corners(a, b interval, f func(a, b int64) (int64, bool)) interval {
	p, ok := f(a.lo, b.lo)
	if ok && a.lo == a.hi && b.lo == b.hi {
		return interval{p, p, integer}
	}
	q, okQ := f(a.lo, b.hi)
	r, okR := f(a.hi, b.lo)
	s, okS := f(a.hi, b.hi)
	if !ok || !okQ || !okR || !okS {
		return anything
	}
	return interval{min(p, q, r, s), max(p, q, r, s), integer}
}

func magnitude(n int64) uint64 {
	if n < 0 {
		return -uint64(n)
	}
	return uint64(n)
}

func multiply(a, b int64) (int64, bool) {
	if a == int64(int32(a)) && b == int64(int32(b)) {
		return a * b, true
	}
	high, low := bits.Mul64(magnitude(a), magnitude(b))
	return a * b, high == 0 && (low <= math.MaxInt64 || low == 1<<63 && a^b < 0)
}

// raise is a to the power b, undefined for a negative b.
func raise(a, b interval) interval {
	switch {
	case b.hi < 0:
		return nothing
	case b.lo < 0 || b.lo < b.hi && a.lo < 1:
		return anything
	case b.lo == b.hi && b.lo%2 == 0:
		if a = a.abs(); a.kind != integer {
			return anything
		}
	}
	return corners(a, b, func(base, exponent int64) (int64, bool) {
		if exponent > 64 {
			exponent = 64 + exponent%2 // only 0, 1 and -1 get this far without overflow
		}
		result, ok := int64(1), true
		for ; exponent > 0 && ok; exponent-- {
			result, ok = multiply(result, base)
		}
		return result, ok
	})
}
