package bits

import (
	"math/bits"
	"slices"
	"sync/atomic"
)

// Matrix is a relation: row a is the set of the columns allowed with a.
// One that nobody changes may be shared between constraints, networks and goroutines.
type Matrix struct {
	Rows, Cols int
	Stride     int // words in a row
	Words      []uint64
	transpose  atomic.Pointer[Matrix]
}

// MatrixBytes is the memory that a matrix and its transpose take.
func MatrixBytes(rows, cols int) int64 {
	const headers = 128
	return 8*(int64(rows)*int64(Words(cols))+int64(cols)*int64(Words(rows))) + headers
}

// NewMatrix returns the empty relation.
func NewMatrix(rows, cols int) *Matrix {
	stride := Words(cols)
	return &Matrix{Rows: rows, Cols: cols, Stride: stride, Words: make([]uint64, rows*stride)}
}

// Fill makes m the universal relation.
func (m *Matrix) Fill() {
	for a := range m.Rows {
		m.Row(a).Fill(m.Cols)
	}
}

// Row is a view of row a.
func (m *Matrix) Row(a int) Set { return m.Words[a*m.Stride : (a+1)*m.Stride] }

// Has reports whether (a, b) is in the relation.
func (m *Matrix) Has(a, b int) bool { return m.Words[a*m.Stride+b>>6]>>(b&63)&1 != 0 }

// Clone returns a copy that shares nothing with m.
func (m *Matrix) Clone() *Matrix {
	return &Matrix{Rows: m.Rows, Cols: m.Cols, Stride: m.Stride, Words: slices.Clone(m.Words)}
}

// Transpose returns the relation read the other way. It is computed once, so
// from then on m may be changed through Clear alone.
func (m *Matrix) Transpose() *Matrix {
	if t := m.transpose.Load(); t != nil {
		return t
	}
	t := NewMatrix(m.Cols, m.Rows)
	for a := range m.Rows {
		word, bit := a>>6, uint64(1)<<(a&63)
		for i, w := range m.Row(a) {
			for ; w != 0; w &= w - 1 {
				t.Words[(i<<6+bits.TrailingZeros64(w))*t.Stride+word] |= bit
			}
		}
	}
	t.transpose.Store(m)
	m.transpose.CompareAndSwap(nil, t)
	return m.transpose.Load()
}

// Clear removes the columns in mask from word i of row a, and from the transpose if there is one.
func (m *Matrix) Clear(a, i int, mask uint64) {
	m.Words[a*m.Stride+i] &^= mask
	if t := m.transpose.Load(); t != nil {
		for ; mask != 0; mask &= mask - 1 {
			t.Row(i<<6 + bits.TrailingZeros64(mask)).Remove(a)
		}
	}
}

// Count is the number of pairs within rows × cols.
func (m *Matrix) Count(rows, cols Set) int {
	n := 0
	for a := range rows.All() {
		n += m.Row(a).CountCommon(cols)
	}
	return n
}

// EmptyWithin reports whether there is no pair within rows × cols.
func (m *Matrix) EmptyWithin(rows, cols Set) bool {
	for a := range rows.All() {
		if m.Row(a).FirstCommon(cols) >= 0 {
			return false
		}
	}
	return true
}
