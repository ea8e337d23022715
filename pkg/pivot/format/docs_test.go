package format_test

import (
	"os"
	"strings"
	"testing"
)

func TestTheManualsFirstExamplesSolve(t *testing.T) {
	for page, want := range map[string]int{"language.md": 2 * 92, "formats.md": 1} {
		text, err := os.ReadFile("../../../docs/" + page)
		if err != nil {
			t.Fatal(err)
		}
		_, example, _ := strings.Cut(strings.Split(string(text), "```")[1], "\n")
		if got := len(solutions(read(t, example).Network)); got != want {
			t.Errorf("%s: %d solutions, want %d", page, got, want)
		}
	}
}
