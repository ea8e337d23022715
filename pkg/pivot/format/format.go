// Package format reads problems from text and files, and writes networks for other tools.
package format

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/pivot-playground/pivot/internal/source"
	"github.com/pivot-playground/pivot/pkg/pivot"
	"github.com/pivot-playground/pivot/pkg/pivot/format/internal/export"
	"github.com/pivot-playground/pivot/pkg/pivot/format/internal/model"
	"github.com/pivot-playground/pivot/pkg/pivot/format/internal/problemjson"
	"github.com/pivot-playground/pivot/pkg/pivot/format/internal/text"
)

// Format names a way to write a problem down.
type Format string

// The formats. XCSP2 and CSV are only read, and MiniZinc is only written.
const (
	Pivot    Format = "pivot"
	JSON     Format = "json"
	XCSP3    Format = "xcsp3"
	XCSP2    Format = "xcsp2"
	CSV      Format = "csv"
	MiniZinc Format = "minizinc"
)

// MaxBytes is the limit on the input, before and after decompression.
const MaxBytes = source.MaxBytes

// File is an input. The name serves in messages.
type File struct {
	Name string
	Data []byte
}

// Problem is what was read.
type Problem struct {
	Network  *pivot.Network
	Format   Format
	Warnings []Diagnostic
	// Text is the decompressed, decoded text that offsets refer to, or "" when there are several files.
	Text string
}

// Read recognises a problem by its content. Every error is a [*Diagnostic].
func Read(files ...File) (*Problem, error) {
	if len(files) != 1 {
		return nil, &Diagnostic{Message: "give one file"}
	}
	content, err := Decode(files[0])
	if err != nil {
		return nil, err
	}
	p := &Problem{Format: Detect(content), Text: content}
	m := model.New(content)
	if e := source.Catch(func() {
		if p.Format == JSON {
			problemjson.Read(m, content)
		} else {
			text.Read(m, content)
		}
	}); e != nil {
		return nil, diagnose(e, files[0].Name, content)
	}
	for _, w := range m.Warnings {
		p.Warnings = append(p.Warnings, *diagnose(w, files[0].Name, content))
	}
	p.Network = m.Network()
	return p, nil
}

// Decode returns the text of a file. Valid UTF-8 without a byte-order mark comes back unchanged.
func Decode(file File) (string, error) {
	if len(file.Data) > MaxBytes {
		return "", &Diagnostic{File: file.Name, Message: fmt.Sprintf("the input passes the limit of %d MB", MaxBytes>>20)}
	}
	return strings.ToValidUTF8(strings.TrimPrefix(string(file.Data), "\ufeff"), "\ufffd"), nil
}

// Detect says which format a decoded text is in.
func Detect(text string) Format {
	if strings.HasPrefix(strings.TrimSpace(text), "{") {
		return JSON
	}
	return Pivot
}

// Write writes a network as it stands: the remaining values, and one table for each edge.
func Write(w io.Writer, net *pivot.Network, to Format) error {
	out := export.Writer{Writer: bufio.NewWriter(w)}
	switch to {
	case Pivot:
		text.Write(out, net)
	case JSON:
		problemjson.Write(out, net)
	default:
		return fmt.Errorf("cannot write %q; choose pivot or json", to)
	}
	return out.Flush()
}
