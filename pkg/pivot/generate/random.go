package generate

import "math/bits"

// random is SplitMix64 (Steele, Lea and Flood, 2014). A seed in a link must give the same
// problem for ever, which math/rand does not promise of its bounded draws.
type random uint64

// below returns a number from 0 to n-1.
func (r *random) below(n int) int {
	*r += 0x9e3779b97f4a7c15
	z := uint64(*r)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	high, _ := bits.Mul64(z^z>>31, uint64(n))
	return int(high)
}
