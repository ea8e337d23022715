package pivot

import "strconv"

// Value is an integer or a symbol. Values compare with ==; the integer 1 is not the symbol "1".
type Value struct {
	symbol   string
	integer  int64
	isSymbol bool
}

// Int returns the integer value n.
func Int(n int64) Value { return Value{integer: n} }

// Symbol returns the symbolic value named s.
func Symbol(s string) Value { return Value{symbol: s, isSymbol: true} }

// Int returns the integer, and false for a symbol.
func (v Value) Int() (int64, bool) { return v.integer, !v.isSymbol }

// String returns the symbol's text or the integer's digits.
func (v Value) String() string {
	if v.isSymbol {
		return v.symbol
	}
	return strconv.FormatInt(v.integer, 10)
}
