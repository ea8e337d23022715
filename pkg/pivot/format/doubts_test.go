package format_test

import (
	"context"
	"errors"
	"runtime"
	"runtime/metrics"
	"strings"
	"testing"

	"github.com/pivot-playground/pivot/pkg/pivot"
	"github.com/pivot-playground/pivot/pkg/pivot/format"
)

func TestSurprisesAreWarnedOfAndTheAdviceWorks(t *testing.T) {
	for _, c := range []struct {
		text, message string
		asRead, meant int
	}{
		{"var a, b in 1..5\na / b = 2", "drops the remainder", 3, 3},
		{"let n = 7\nvar a in 1..n/2", "drops the remainder", 3, 3},
		{"var x in 0..3\nx = 2 or 1", "you probably mean x = 1", 4, 2},
		{"var x in 0..3\nx != 2 and 0", "you probably mean x != 0", 0, 2},
		{"let n = 4\nvar c in {m, n, o}\nc != 4", "n is the number 4", 2, 3},
		{"let n = 4\nvar c in {m, \"n\"}\nc = n", "n is the number 4", 0, 1},
		{"var t in {9:15, 10:45}\nvar n in 9..10\nt != n", "needs quotes", 2, 4},
		{"var d in 0..6\n(d - 1) % 7 = 6", "to wrap around", 0, 1},
		{"var d in 0..6\n(d - 1) mod 7 = 6", "to wrap around", 0, 1},
	} {
		p := read(t, c.text)
		if len(p.Warnings) != 1 || !strings.Contains(p.Warnings[0].Message, c.message) || len(solutions(p.Network)) != c.asRead {
			t.Errorf("%q: %d solutions, warnings %v", c.text, len(solutions(p.Network)), p.Warnings)
			continue
		}
		w := p.Warnings[0]
		mended := read(t, c.text[:w.Start]+w.Suggestion+c.text[w.End:])
		if len(solutions(mended.Network)) != c.meant || len(mended.Warnings) > 0 && mended.Warnings[0].Start == w.Start {
			t.Errorf("%q: %d solutions, warnings %v", mended.Text, len(solutions(mended.Network)), mended.Warnings)
		}
	}
}

func TestPlainTextsGetNoWarning(t *testing.T) {
	for _, text := range []string{
		"var a, b in 1..5\na div b = 2",
		"var a, b in 1..9\na * (a + 1) / 2 = b",
		"let n = 8\nvar a in 1..n/2",
		"var a, b in 1..5\n(a - b) % 2 = 0\n(a + b) % 3 = 1",
		"var a in -7..7\na mod 3 = -1",
		"let n = 4\nvar c in {none, n}",
	} {
		if p := read(t, text); len(p.Warnings) > 0 {
			t.Errorf("%q: %v", text, p.Warnings)
		}
	}
}

func TestMessagesBlameTheCause(t *testing.T) {
	checkErrors(t, []errorCase{
		{"⟦size⟧ = 4\nvar q[1..size] in 1..3", "needs let", "let size"},
		{"var x in 1..3\n⟦n⟧ = 4\nx < n", "needs let", "let n"},
		{"var e in {⟦+⟧, -}", "needs quotes", `"+"`},
		{"var grade in {A, ⟦B-⟧, C}", "needs quotes", `"B-"`},
		{"var e in {\"<\", a}\nallow (e, e) {(a, ⟦<⟧)}", "needs quotes", `"<"`},
		{"var c in {red, blue}\nc = red or ⟦blue⟧", "not a condition", "c = blue"},
	})
}

// stopAfter is a context that ends once it has been asked so many times.
type stopAfter struct {
	context.Context
	asked *int
}

func (s stopAfter) Err() error {
	if *s.asked--; *s.asked < 0 {
		return context.Canceled
	}
	return nil
}

func TestEveryReaderCanBeStopped(t *testing.T) {
	for name, text := range map[string]string{
		"formula": "var x, y in 1..3000\n(x + y) mod 7 = 0",
		"parser":  strings.Repeat("1 = 1;", 20_000) + "(",
		"json":    `{"variables": [{"name": "x", "domain": [1]}], "constraints": [{"scope": ["x"], "allowed": [` + strings.Repeat("[1],", 2_000_000) + `[2]]}]}`,
		"xml":     `<instance format="XCSP3" type="CSP"><variables><var id="x">1</var></variables><constraints>` + strings.Repeat("<block/>", 50_000) + "<",
		"sheet":   "a,b\n" + strings.Repeat("1,2\n", 50_000) + "1,",
	} {
		_, err := format.ReadStated(stopAfter{t.Context(), new(5)}, file(text))
		if !errors.Is(err, context.Canceled) {
			t.Errorf("%s: %.200v", name, err)
		}
	}
}

// heapGauge is a context that notes the live heap whenever it is asked.
type heapGauge struct {
	context.Context
	peak *uint64
}

func (g heapGauge) Err() error {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	*g.peak = max(*g.peak, sample[0].Value.Uint64())
	return nil
}

func TestLargeExpressionsStayWithinTheMemoryLimit(t *testing.T) {
	for _, text := range []string{
		"var x[1..1999] in 0..1\nsum(sum(x) for i in 1..1999) > 0",
		"var x[1..1000] in 0..1\nsum(alldifferent(x) for i in 1..40) > 0",
	} {
		runtime.GC()
		gauge := heapGauge{t.Context(), new(uint64)}
		_, _ = format.ReadStated(gauge, file(text))
		if *gauge.peak > pivot.MaxMemory {
			t.Errorf("%q held %d MB", text, *gauge.peak>>20)
		}
	}
}

func TestTwoTimesInOneHourAreToldToTakeQuotes(t *testing.T) {
	_, err := format.Read(format.File{Data: []byte("let Slots = {9:00, 9:30}\nvar t in Slots")})
	if err == nil || !strings.Contains(err.Error(), `needs quotes, as in "9:00"`) {
		t.Error(err)
	}
}
