package playground

import (
	"strings"

	"github.com/pivot-playground/pivot/pkg/pivot/api"
	"github.com/pivot-playground/pivot/pkg/pivot/format"
)

// Opened is text for the editor, and the warnings that reading that text will not give again.
type Opened struct {
	Text     string   `json:"text"`
	Warnings []string `json:"warnings"`
}

// open keeps one file as it was written, errors and all. Sheets that make sense only together,
// or only by their names, become the problem that they make.
func open(files api.Source, _ struct{}, _ func(Progress)) (*Opened, error) {
	if len(files) == 1 {
		text, guess, err := format.Decode(files[0])
		if err != nil {
			return nil, err
		}
		if name := strings.ToLower(files[0].Name); format.Detect(text) != format.Pivot || !strings.HasSuffix(name, ".csv") && !strings.HasSuffix(name, ".tsv") {
			opened := &Opened{text, []string{}}
			if guess != nil {
				opened.Warnings = append(opened.Warnings, guess.Message)
			}
			return opened, nil
		}
	}
	converted, err := api.Convert(files, api.ConvertOptions{To: format.Pivot})
	if err != nil {
		return nil, err
	}
	return &Opened{converted.Text, append([]string{}, converted.Warnings...)}, nil
}
