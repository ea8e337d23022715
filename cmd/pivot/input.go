package main

import (
	"github.com/spf13/cobra"

	"github.com/pivot-playground/pivot/internal/cli"
)

// problemFlags are shared by the commands that take a problem and a plan.
type problemFlags struct {
	cli.ChoiceFlags
	json bool
}

func (f *problemFlags) add(cmd *cobra.Command) {
	f.Add(cmd)
	cmd.Flags().BoolVar(&f.json, "json", false, "print the result as JSON")
}
