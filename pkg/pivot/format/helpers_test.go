package format_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/pivot-playground/pivot/pkg/pivot"
	"github.com/pivot-playground/pivot/pkg/pivot/format"
)

func file(text string) format.File { return format.File{Name: "test", Data: []byte(text)} }

func read(t testing.TB, text string) *format.Problem {
	t.Helper()
	p, err := format.Read(file(text))
	if err != nil {
		t.Fatalf("%.300s\n%v", text, err)
	}
	return p
}

func refusal(t testing.TB, files ...format.File) *format.Diagnostic {
	t.Helper()
	_, err := format.Read(files...)
	var d *format.Diagnostic
	if !errors.As(err, &d) {
		t.Fatalf("%.300s\nwant a diagnostic, got %v", files[0].Data, err)
	}
	return d
}

// solutions lists "x=1 y=2" for each solution, sorted, by plain forward checking. Hidden variables are
// left out of the text, so a solution that they multiply shows twice.
func solutions(net *pivot.Network) []string {
	var found []string
	values := make([]int, net.Len())
	var search func(left [][]int, x int)
	search = func(left [][]int, x int) {
		if x == net.Len() {
			var parts []string
			for y, a := range values {
				if v := net.Variable(y); !v.Hidden {
					parts = append(parts, fmt.Sprintf("%s=%s", v.Name, v.Domain.At(a)))
				}
			}
			found = append(found, strings.Join(parts, " "))
			return
		}
	values:
		for _, a := range left[x] {
			next := slices.Clone(left)
			for y := range net.Neighbours(x) {
				if y > x {
					next[y] = slices.DeleteFunc(slices.Clone(left[y]), func(b int) bool { return !net.Allows(x, a, y, b) })
					if len(next[y]) == 0 {
						continue values
					}
				}
			}
			values[x] = a
			search(next, x+1)
		}
	}
	var all [][]int
	for x := range net.Len() {
		all = append(all, slices.Collect(net.Values(x)))
	}
	search(all, 0)
	slices.Sort(found)
	return found
}

type countCase struct {
	text  string
	count int
}

func checkCounts(t *testing.T, cases []countCase) {
	t.Helper()
	for _, c := range cases {
		if p, err := format.Read(file(c.text)); err != nil {
			t.Errorf("%.300s\n%v", c.text, err)
		} else if got := len(solutions(p.Network)); got != c.count {
			t.Errorf("%.300s\n%d solutions, want %d", c.text, got, c.count)
		}
	}
}

// errorCase marks the place of the error with ⟦ and ⟧.
type errorCase struct{ text, message, suggestion string }

func checkErrors(t *testing.T, cases []errorCase) {
	t.Helper()
	for _, c := range cases {
		text := strings.NewReplacer("⟦", "", "⟧", "").Replace(c.text)
		d := refusal(t, file(text))
		marked := text[:d.Start] + "⟦" + text[d.Start:d.End] + "⟧" + text[d.End:]
		if text != c.text && marked != c.text || !strings.Contains(d.Message, c.message) || d.Suggestion != c.suggestion {
			t.Errorf("got  %.300q: %s (%s)\nwant %.300q: %s (%s)", marked, d.Message, d.Suggestion, c.text, c.message, c.suggestion)
		}
	}
}

func written(t testing.TB, net *pivot.Network, to format.Format) string {
	t.Helper()
	var out strings.Builder
	if err := format.Write(&out, net, to); err != nil {
		t.Fatal(err)
	}
	return out.String()
}
