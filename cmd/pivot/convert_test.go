package main

import (
	"context"
	"os"
	"strings"
	"testing"
)

func TestSheetsGoThroughAnotherSolverAndBack(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{
		"guides.csv": "guide,city\nAl,Paris\nAl,São Paulo\nBo,Paris\n",
		"lands.csv":  "city;land\nParis;France\nS\xe3o Paulo;Brazil\n",
	} {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	var warnings strings.Builder
	pivot := func(status int, stdin string, args ...string) string {
		t.Helper()
		var out strings.Builder
		warnings.Reset()
		if got := run(context.Background(), args, strings.NewReader(stdin), &out, &warnings); got != status {
			t.Fatalf("%v: status %d\n%s", args, got, &warnings)
		}
		return out.String()
	}
	expect := func(got string, wanted ...string) {
		t.Helper()
		for _, want := range wanted {
			if !strings.Contains(got, want) {
				t.Errorf("want %q in\n%s", want, got)
			}
		}
	}
	expect(pivot(0, "", "solve", "guides.csv", "lands.csv", "--all", "--format", "csv"), "guide,city,land\n", "Al,São Paulo,Brazil\n")
	expect(warnings.String(), "lands.csv:3: this file is not UTF-8")

	reduced := pivot(0, "", "convert", "guides.csv", "lands.csv", "--to", "xcsp3", "--reduced")
	if strings.Count(reduced, "<var ") != 2 {
		t.Errorf("want two roots in\n%s", reduced)
	}
	answer := pivot(0, reduced, "solve", "-", "--format", "xcsp3")
	expect(pivot(0, answer, "extend", "guides.csv", "lands.csv", "--json"), `"consistent":true`, `"land":`, `"warnings":`)

	expect(pivot(0, "", "extend", "guides.csv", "lands.csv", "guide=Al", "city=São Paulo", "--roots", "guide,city"), "land = Brazil")
	expect(pivot(0, "", "extend", "guides.csv", "lands.csv", "guide=Bo", "city=São Paulo", "--roots", "guide,city"), "line 1 of guides.csv is broken")
	pivot(1, "", "extend", "guides.csv", "guide=Al")
	expect(warnings.String(), "root city")
	pivot(1, "", "convert", "guides.csv", "--to", "csv")
	pivot(1, "", "convert", "guides.csv", "--after", "magic")
	pivot(1, "", "solve", "guides.csv", "--format", "json")
}
