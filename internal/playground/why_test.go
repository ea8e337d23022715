package playground

import (
	"regexp"
	"strconv"
	"strings"
	"testing"
)

var struck = regexp.MustCompile(`class="value removed" data-value="(\d+) (\d+)"`)

func itemOf(x, a int) request { return request{"x": x, "a": a, "y": x, "b": a} }

// grounded reports whether every chain of reasons ends at a line of the text, at a value given or at a fold.
func grounded(r Reason) bool {
	for _, because := range r.Because {
		if !grounded(because) {
			return false
		}
	}
	return len(r.Because) > 0 || r.Quote != nil || r.Folded != nil || strings.Contains(r.Text, "has been given") || strings.Contains(r.Text, "the created constraint")
}

func TestEveryStruckValueOfEveryStepHasAReason(t *testing.T) {
	for _, id := range []string{"queens", "frequencies", "adder"} {
		p := examplePage(t, id)
		for _, tour := range []request{
			{"method": "pivot"},
			{"textbook": request{"method": "fc"}},
			{"textbook": request{"method": "mac"}},
			{"textbook": request{"method": "mac", "over": "roots"}},
			{"textbook": request{"method": "ac3", "given": [][2]string{{"q[1]", "1"}, {"up[1]", "4"}, {"a0", "0"}}}},
		} {
			tour["kind"], tour["form"], tour["step"] = "domains", "stated", 0
			asked := 0
			for step := range min(45, ask[*Step](p, "step", tour).Tour.Length) {
				tour["step"] = step
				for _, match := range struck.FindAllStringSubmatch(ask[*Step](p, "step", tour).Frame.SVG, 6) {
					x, _ := strconv.Atoi(match[1])
					a, _ := strconv.Atoi(match[2])
					tour["item"] = itemOf(x, a)
					if reason := ask[*Reason](p, "why", tour); !grounded(*reason) {
						t.Fatalf("%s %v: %+v", id, tour, reason)
					}
					asked++
				}
			}
			if asked == 0 && id != "adder" {
				t.Errorf("%s %v strikes nothing out", id, tour)
			}
		}
	}
}

func TestTheReasonsOfASearchLeadBackToTheValueGiven(t *testing.T) {
	p := examplePage(t, "map-colouring")
	given := request{"method": "ac3", "given": [][2]string{{"WA", "red"}, {"Q", "green"}}}
	for name, tour := range map[string]request{
		"MAC":  {"textbook": request{"method": "mac"}, "step": 2, "item": itemOf(3, 2)},
		"AC-3": {"textbook": given, "step": 1000, "item": itemOf(1, 0)},
	} {
		reason := ask[*Reason](p, "why", tour)
		got := reason.Text
		for _, because := range reason.Because {
			got += " " + because.Text
		}
		want := map[string]string{
			"MAC":  "Q = blue is set aside: it needs SA = red or green. SA = red is set aside: it is not allowed with WA = red. SA = green is set aside: it is not allowed with NT = green.",
			"AC-3": "NT = red is set aside: it is not allowed with WA = red.",
		}[name]
		if got != want {
			t.Errorf("%s: %s", name, got)
		}
	}
}
