package format_test

import (
	"context"
	"slices"
	"strings"
	"testing"

	"github.com/pivot-playground/pivot/pkg/pivot"
	"github.com/pivot-playground/pivot/pkg/pivot/format"
)

// solved writes all solutions, and returns them too.
func solved(t *testing.T, net *pivot.Network, to format.Format) (string, [][]int) {
	t.Helper()
	var out strings.Builder
	var all [][]int
	if err := format.WriteSolutions(&out, net, to, func(found func([]int) bool) (pivot.Status, error) {
		result, err := pivot.Solve(context.Background(), net, pivot.SolveOptions{Mode: pivot.All, OnSolution: func(values []int) bool {
			all = append(all, slices.Clone(values))
			return found(values)
		}})
		if err != nil {
			return "", err
		}
		return result.Status, nil
	}); err != nil {
		t.Fatal(err)
	}
	return out.String(), all
}

func TestWrittenSolutions(t *testing.T) {
	const one = "var \"=a\" in {\"=1+1\"}\nvar b in {-1}\nvar c in {\"x, \\\"y\\\"\"}\nvar d[1..2] in {2}\nb + d[1] + d[2] = 3"
	for _, c := range []struct {
		text string
		to   format.Format
		want string
	}{
		{one, format.CSV, "'=a,b,c,d[1],d[2]\n'=1+1,-1,\"x, \"\"y\"\"\",2,2\n"},
		{one, format.XCSP3, "s SATISFIABLE\nv <instantiation type=\"solution\"> <list> =a b c d[1] d[2] </list> <values> =1+1 -1 1 2 2 </values> </instantiation>\n"},
		{"var x in {}", format.XCSP3, "s UNSATISFIABLE\n"},
		{"var x in {}", format.CSV, "x\n"},
	} {
		if got, _ := solved(t, read(t, c.text).Network, c.to); got != c.want {
			t.Errorf("got\n%swant\n%s", got, c.want)
		}
	}
}

func TestEveryVLineReadsBack(t *testing.T) {
	net := read(t, awkward).Network
	text, all := solved(t, net, format.XCSP3)
	lines := strings.Split(text, "\n")[1:]
	for i, want := range all {
		if got, err := format.ReadAssignment(net, lines[i]); err != nil || !slices.Equal(got, want) {
			t.Errorf("%s\ngot %v, %v; want %v", lines[i], got, err, want)
		}
	}
	if len(all) == 0 {
		t.Error("nothing was checked")
	}
}

const assigned = "var c in {Paris, \"São Paulo\"}\nvar q[0..2] in 1..3"

var assignments = []string{
	"c=São Paulo\nq[0]=3\nq[1]=3\nq[2]=1",
	`c="São Paulo" q[0]=3, q[1]=3 q[2]=1`,
	"% MiniZinc\nc = \"São Paulo\";\nq = [3, 3, 1];\n----------\nc = Paris;\n==========",
	"v_c = 2; v_q_0 = 3; v_q_1 = 3; v_q_2 = 1;",
	"{\"v_c\": 2, \"q\": [3, 3, 1], \"_objective\": 0}\n----------\n",
	`{"status": "sat", "solutions": [{"c": "São Paulo", "q[0]": 3, "q[1]": 3, "q[2]": 1}, {}], "stats": {}}`,
	"c a solver\ns SATISFIABLE\nv <instantiation id='s'>\nv <list> c q[] </list>\nv <values> 2 3x2 1 </values>\nv </instantiation>",
	"<instantiation><list>c q_0 q[1..2]</list><values>2 3 3 1</values></instantiation>",
	"s SATISFIABLE\nv 2 3 3 1",
}

func TestAssignments(t *testing.T) {
	net := read(t, assigned).Network
	for _, text := range assignments {
		if got, err := format.ReadAssignment(net, text); err != nil || !slices.Equal(got, []int{1, 2, 2, 0}) {
			t.Errorf("%s\ngot %v, %v", text, got, err)
		}
	}
	for text, want := range map[string]string{
		"C=Paris": "did you mean c?", "c=Pari": "did you mean Paris?", "q[0]=1 q[0]=2": "two values", "c": "name=value",
		"q=[1,2]": "2 values for 3", "=====UNSATISFIABLE=====": "no solution", `{"solutions": []}`: "no solution", "\n\n{": "JSON ends",
	} {
		if _, err := format.ReadAssignment(net, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngot %v, want %s", text, err, want)
		}
	}
}
