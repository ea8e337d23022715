package pivot_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/pivot-playground/pivot/pkg/pivot"
	"github.com/pivot-playground/pivot/pkg/pivot/format"
)

func TestPathConsistencyOnALongChain(t *testing.T) {
	filter := func(relation string) (*pivot.Filtered, error) {
		problem, err := format.Read(format.File{Data: []byte("var x[1..5000] in 1..3\nfor i in 1..4999: x[i] " + relation + " x[i+1]")})
		if err != nil {
			t.Fatal(err)
		}
		return pivot.Filter(t.Context(), problem.Network, pivot.Path, pivot.FilterOptions{})
	}
	if f, err := filter("!="); err != nil || len(f.Created) != 0 {
		t.Errorf("a closure that stays sparse: %v", err)
	}
	_, err := filter("=")
	if limit, ok := errors.AsType[*pivot.LimitError](err); !ok || !strings.Contains(limit.Message, "linking these 5000 variables") {
		t.Errorf("a closure that would be complete: %v", err)
	}
}
