package api

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/pivot-playground/pivot/pkg/pivot"
)

// maxKeptValues caps the values of all the solutions that a result holds.
const maxKeptValues = 4_000_000

// SolveOptions are all optional.
type SolveOptions struct {
	Choices
	Mode     pivot.Mode     `json:"mode"` // one solution by default
	Limit    int            `json:"limit"`
	Strategy pivot.Strategy `json:"strategy"` // the pivot decomposition by default
	// OnSolution receives each solution instead of Solved.Solutions. Returning false ends the search.
	OnSolution func(Solution) bool `json:"-"`
	OnProgress func(Stats)         `json:"-"`
}

// Stats is the effort of a run, filtering included. See [pivot.Stats].
type Stats struct {
	Variables    int     `json:"variables"`
	Roots        int     `json:"roots"`
	Nodes        int64   `json:"nodes"`
	Backtracks   int64   `json:"backtracks"`
	Checks       int64   `json:"checks"`
	Milliseconds float64 `json:"milliseconds"`
}

// Solved is the outcome of a search. Count, in decimal, is exact when Complete and a lower bound otherwise.
type Solved struct {
	Status    pivot.Status `json:"status"`
	Complete  bool         `json:"complete"`
	Count     string       `json:"count"`
	Solutions []Solution   `json:"solutions"`
	Stats     Stats        `json:"stats"`
	Warnings  []string     `json:"warnings,omitempty"`
}

// Solve runs the four phases. When ctx ends first, the result is incomplete and never unsatisfiable.
func Solve(ctx context.Context, source Source, options SolveOptions) (*Solved, error) {
	if options.Limit < 0 {
		return nil, errors.New("the limit cannot be negative")
	}
	p, err := load(source, options.Choices)
	if err != nil {
		return nil, err
	}
	start := time.Now()
	stats := func(s pivot.Stats) Stats {
		elapsed := float64(time.Since(start).Microseconds()) / 1000
		return Stats{p.net.Len(), len(p.plan.Roots), s.Nodes, s.Backtracks, s.Checks, elapsed}
	}
	out := &Solved{Solutions: []Solution{}, Warnings: p.warnings}
	receive := options.OnSolution
	if receive == nil {
		receive = out.keep
	}
	run := pivot.SolveOptions{Mode: options.Mode, Limit: options.Limit, Plan: p.plan, Strategy: options.Strategy}
	solution := p.solutionMaker()
	run.OnSolution = func(values []int) bool { return receive(solution(values)) }
	if options.OnProgress != nil {
		run.OnProgress = func(s pivot.Stats) { options.OnProgress(stats(s)) }
	}
	solved, err := pivot.Solve(ctx, p.net, run)
	if err != nil {
		return nil, err
	}
	out.Status, out.Complete, out.Count, out.Stats = solved.Status, solved.Complete, solved.Count.String(), stats(solved.Stats)
	return out, nil
}

func (s *Solved) keep(solution Solution) bool {
	s.Solutions = append(s.Solutions, solution)
	if len(s.Solutions)*(len(solution.Values)+1) < maxKeptValues {
		return true
	}
	s.Warnings = append(s.Warnings, fmt.Sprintf("the list stops at %d solutions, the most that a result holds", len(s.Solutions)))
	return false
}

// solutionMaker returns a function that names the values of the variables that are not hidden.
func (p *planned) solutionMaker() func(values []int) Solution {
	var visible []int
	for x := range p.net.Len() {
		if !p.net.Variable(x).Hidden {
			visible = append(visible, x)
		}
	}
	names := p.names(visible)
	return func(values []int) Solution {
		solution := Solution{names, make([]Value, len(visible))}
		for i, x := range visible {
			solution.Values[i] = p.value(x, values[x])
		}
		return solution
	}
}
