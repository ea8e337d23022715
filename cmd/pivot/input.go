package main

import (
	"bytes"
	"errors"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/pivot-playground/pivot/pkg/pivot/api"
	"github.com/pivot-playground/pivot/pkg/pivot/format"
)

// readAtMost is past the readers' own limit, so that they refuse an endless file by name.
const readAtMost = format.MaxBytes + 1

// problemFlags are shared by the commands that take a problem and a plan.
type problemFlags struct {
	choiceFlags
	json bool
}

func (f *problemFlags) add(cmd *cobra.Command) {
	f.choiceFlags.add(cmd)
	cmd.Flags().BoolVar(&f.json, "json", false, "print the result as JSON")
}

func (f *problemFlags) read(cmd *cobra.Command, paths []string) (api.Source, api.Choices, error) {
	choices, err := f.parse()
	if err != nil {
		return nil, choices, err
	}
	source, err := readSource(cmd, paths)
	return source, choices, err
}

func readSource(cmd *cobra.Command, paths []string) (api.Source, error) {
	if len(paths) == 0 {
		return nil, errors.New("name a problem file, or - for standard input")
	}
	source := make(api.Source, len(paths))
	for i, path := range paths {
		var err error
		if source[i], err = readFile(cmd.InOrStdin(), path); err != nil {
			return nil, err
		}
	}
	return source, nil
}

func readFile(stdin io.Reader, path string) (format.File, error) {
	name, reader := "<stdin>", stdin
	var data bytes.Buffer
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return format.File{}, err
		}
		defer file.Close()
		name, reader = path, file
		if info, err := file.Stat(); err == nil {
			data.Grow(int(min(info.Size(), readAtMost)) + bytes.MinRead) // spares copying a large file as it grows
		}
	}
	_, err := data.ReadFrom(io.LimitReader(reader, readAtMost))
	return format.File{Name: name, Data: data.Bytes()}, err
}
