package pivot_test

import (
	"context"
	"fmt"
	"log"

	"github.com/pivot-playground/pivot/pkg/pivot"
	"github.com/pivot-playground/pivot/pkg/pivot/format"
)

func Example() {
	problem, err := format.Read(format.File{Data: []byte(`
		var x, y in 1..4
		var square in 1..16
		square = x * x
		square + y < 6`)})
	if err != nil {
		log.Fatal(err)
	}
	net := problem.Network

	plan, err := pivot.Analyze(net, pivot.Choices{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("search", net.SearchSpace(plan.Roots), "instantiations instead of", net.SearchSpace(plan.Order))

	solved, err := pivot.Solve(context.Background(), net, pivot.SolveOptions{
		Mode: pivot.All,
		Plan: plan,
		OnSolution: func(values []int) bool {
			var row []string
			for x, a := range values {
				v := net.Variable(x)
				row = append(row, v.Name+"="+v.Domain.At(a).String())
			}
			fmt.Println(row)
			return true
		},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(solved.Status, solved.Count)
	// Output:
	// search 16 instantiations instead of 256
	// [x=1 y=1 square=1]
	// [x=1 y=2 square=1]
	// [x=1 y=3 square=1]
	// [x=1 y=4 square=1]
	// [x=2 y=1 square=4]
	// sat 5
}
