package pivot

import (
	"context"
	"fmt"
	"math/big"
)

// Mode is how many solutions [Solve] looks for. The zero Mode means One.
type Mode string

// The modes.
const (
	One   Mode = "one"
	All   Mode = "all"
	Count Mode = "count"
)

// Strategy is the way [Solve] searches. The zero Strategy means Decomposition.
type Strategy string

// Decomposition is the paper's method. The others are there to compare it with, and search the whole
// unfiltered network: Backtracking and ForwardChecking in the order of declaration, and MaintainedArc
// just as Decomposition searches the roots.
const (
	Decomposition   Strategy = "pivot"
	Backtracking    Strategy = "bt"
	ForwardChecking Strategy = "fc"
	MaintainedArc   Strategy = "mac"
)

// Status tells whether there is a solution.
type Status string

// Unknown means that the search was stopped before it could tell.
const (
	Sat     Status = "sat"
	Unsat   Status = "unsat"
	Unknown Status = "unknown"
)

// SolveOptions are all optional.
type SolveOptions struct {
	Mode Mode
	// Limit stops All and Count after this many solutions. 0 means no limit.
	Limit int
	// Plan must come from [Analyze] on the same network. Decomposition computes one if it is nil.
	Plan     *Plan
	Strategy Strategy
	// OnSolution hears the value numbers of all variables, in a slice that is reused.
	// Returning false ends the search. It is never called in Count.
	OnSolution func(values []int) bool
	// OnNode hears every value tried, depth first and forced ones included. Returning false ends the
	// search. When it is set, Decomposition is the paper's method and no more: the closure for the
	// plan, then the roots in the plan's order, maintaining arc consistency.
	OnNode func(Node) bool
	// OnProgress is called about ten times a second.
	OnProgress func(Stats)
}

// Node is one value tried for one variable.
type Node struct {
	Depth           int // 1 for the first variable
	Variable, Value int
	Failed          bool
	Emptied         int  // when Failed, the variable whose domain emptied; Variable itself in Backtracking
	Solution        bool // every variable of the search now has a value
}

// Stats is the work done.
type Stats struct {
	Nodes        int64 // values tried
	Backtracks   int64 // dead ends met
	Checks       int64 // as in [Filtered], filtering included
	FilterChecks int64
	Searched     int // variables left to search
}

// Solved is the outcome of [Solve].
type Solved struct {
	Status   Status
	Complete bool     // the whole space was covered, so Count is exact
	Count    *big.Int // the solutions found so far, when not Complete
	Stats    Stats
}

// Solve runs the four phases of section 4.2. Solutions come in the same order on every run.
// Cancellation and deadlines are no error: they leave the result incomplete, and never Unsat.
// It fails with a [*LimitError] when the search would pass [MaxMemory].
func Solve(ctx context.Context, net *Network, options SolveOptions) (*Solved, error) {
	switch options.Mode {
	case "", One:
		options.Mode, options.Limit = One, 1
	case All:
	case Count:
		options.OnSolution = nil
	default:
		return nil, fmt.Errorf("unknown mode %q: use one, all or count", string(options.Mode))
	}
	if options.Limit < 0 {
		return nil, fmt.Errorf("the limit on solutions is %d, and cannot be negative", options.Limit)
	}
	s := newSolver(ctx, net, options)
	switch options.Strategy {
	case "", Decomposition:
		s.decompose()
	case Backtracking, ForwardChecking, MaintainedArc:
	default:
		return nil, fmt.Errorf("unknown strategy %q: use pivot, bt, fc or mac", string(options.Strategy))
	}
	count := new(big.Int)
	if s.meter.Spend(1) {
		count = s.search()
	}
	if s.err != nil {
		return nil, s.err
	}
	solved := &Solved{Status: Unknown, Complete: !s.meter.Stopped, Count: count, Stats: s.stats()}
	if limit := big.NewInt(int64(options.Limit)); options.Limit > 0 && count.Cmp(limit) > 0 {
		solved.Count, solved.Complete = limit, false
	}
	if count.Sign() > 0 {
		solved.Status = Sat
	} else if solved.Complete {
		solved.Status = Unsat
	}
	return solved, nil
}
