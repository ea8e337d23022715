package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/pivot-playground/pivot/internal/words"
	"github.com/pivot-playground/pivot/pkg/pivot"
	"github.com/pivot-playground/pivot/pkg/pivot/api"
)

type solveFlags struct {
	problemFlags
	all, count bool
	limit      int
	timeout    time.Duration
	strategy   string
}

func solveCommand() *cobra.Command {
	var flags solveFlags
	cmd := &cobra.Command{
		Use:   "solve FILE",
		Short: "Find one solution, all of them, or their number",
		RunE:  flags.solve,
	}
	flags.add(cmd)
	cmd.Flags().BoolVar(&flags.all, "all", false, "list every solution")
	cmd.Flags().BoolVar(&flags.count, "count", false, "count the solutions without listing them")
	cmd.Flags().IntVar(&flags.limit, "limit", 0, "stop after `N` solutions")
	cmd.Flags().DurationVar(&flags.timeout, "timeout", 0, "give up after this long, such as 10s")
	cmd.Flags().StringVar(&flags.strategy, "strategy", string(pivot.Decomposition), "pivot, or mac, fc or bt to search all variables")
	cmd.MarkFlagsMutuallyExclusive("all", "count")
	return cmd
}

func (f *solveFlags) mode() pivot.Mode {
	switch {
	case f.count:
		return pivot.Count
	case f.all || f.limit > 1:
		return pivot.All
	default:
		return pivot.One
	}
}

func (f *solveFlags) solve(cmd *cobra.Command, paths []string) error {
	ctx := cmd.Context()
	if f.timeout < 0 {
		return errors.New("--timeout cannot be negative")
	} else if f.timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, f.timeout)
		defer cancel()
	}
	source, choices, err := f.read(cmd, paths)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(cmd.OutOrStdout())
	var printer solutionPrinter = &textPrinter{out: out, mode: f.mode()}
	if f.json {
		printer = &jsonPrinter{out: out}
	}
	progress := newProgress(cmd)
	solved, err := api.Solve(ctx, source, api.SolveOptions{
		Choices: choices, Mode: f.mode(), Limit: f.limit, Strategy: pivot.Strategy(f.strategy),
		OnSolution: func(s api.Solution) bool {
			progress.clear()
			return printer.solution(s) == nil
		},
		OnProgress: func(s api.Stats) {
			_ = out.Flush() // a failure sticks, and the next solution meets it
			progress.show(fmt.Sprintf("%s, %s", words.Count(s.Nodes, "node"), words.Count(s.Checks, "check")))
		},
	})
	progress.clear()
	if err != nil {
		return err
	}
	printWarnings(cmd, solved.Warnings)
	return errors.Join(printer.finish(solved), out.Flush())
}
