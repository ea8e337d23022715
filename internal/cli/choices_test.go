package cli

import (
	"slices"
	"testing"
)

func TestNamesMayHoldCommasInBrackets(t *testing.T) {
	if got := splitNames(" a, m[1,2] ,,b"); !slices.Equal(got, []string{"a", "m[1,2]", "b"}) {
		t.Errorf("%q", got)
	}
}
