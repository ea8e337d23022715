package playground

import (
	"bytes"

	"github.com/pivot-playground/pivot/pkg/pivot/api"
	"github.com/pivot-playground/pivot/pkg/pivot/format"
)

// open turns files into text for the editor. One file stays as it was written, errors
// and all. Several have no one text, so they become the problem that they make together.
func open(files api.Source, _ struct{}, _ func(Progress)) (string, error) {
	if len(files) == 1 {
		return format.Decode(files[0])
	}
	problem, err := format.Read(files...)
	if err != nil {
		return "", err
	}
	var text bytes.Buffer
	err = format.Write(&text, problem.Network, format.Pivot)
	return text.String(), err
}
