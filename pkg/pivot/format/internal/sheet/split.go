package sheet

import (
	"strings"
	"unicode"

	"github.com/pivot-playground/pivot/internal/source"
)

type cell struct {
	source.Span
	text string
}

// splitter cuts a text into rows. Unlike encoding/csv, it lets spaces stand around quotes while still
// refusing a quote that is left open, takes a lone CR as a line break, and gives byte offsets.
type splitter struct {
	text      string
	pos       int
	delimiter byte
	row       []cell
}

func isBlank(r rune) bool {
	return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' || r == '\x1a' || r == 0
}

// next reads a row, without the empty cells that end it. It reports false at the end of the text.
func (s *splitter) next() bool {
	if s.pos >= len(s.text) {
		return false
	}
	s.row = s.row[:0]
	for more := true; more; s.pos++ {
		if c := s.cell(); len(s.row) < maxColumns {
			s.row = append(s.row, c)
		} else if c.text != "" {
			source.Fail(c.Span, "this passes the limit of %d columns", maxColumns)
		}
		more = s.pos < len(s.text) && s.text[s.pos] == s.delimiter
	}
	if s.pos < len(s.text) && s.text[s.pos-1] == '\r' && s.text[s.pos] == '\n' {
		s.pos++
	}
	for len(s.row) > 0 && s.row[len(s.row)-1].text == "" {
		s.row = s.row[:len(s.row)-1]
	}
	return true
}

const maxColumns = 20_000

// plain reads up to the next delimiter or line break.
func (s *splitter) plain() cell {
	start := s.pos
	for s.pos < len(s.text) && s.text[s.pos] != s.delimiter && s.text[s.pos] != '\n' && s.text[s.pos] != '\r' {
		s.pos++
	}
	text := strings.TrimLeftFunc(s.text[start:s.pos], isBlank)
	start, text = s.pos-len(text), strings.TrimRightFunc(text, isBlank)
	return cell{source.Span{Start: start, End: start + len(text)}, text}
}

func (s *splitter) cell() cell {
	c := s.plain()
	if !strings.HasPrefix(c.text, `"`) {
		return c
	}
	for s.pos = c.Start + 1; ; s.pos++ {
		quote := strings.IndexByte(s.text[s.pos:], '"')
		if quote < 0 {
			source.Fail(source.Span{Start: c.Start, End: c.Start + 1}, "this quotation mark is never closed")
		}
		if s.pos += quote + 1; !strings.HasPrefix(s.text[s.pos:], `"`) {
			break
		}
	}
	c.End = s.pos
	c.text = strings.ReplaceAll(strings.ReplaceAll(s.text[c.Start+1:c.End-1], `""`, `"`), "\r\n", "\n")
	c.text = strings.TrimFunc(c.text, isBlank)
	if rest := s.plain(); rest.text != "" {
		source.Fail(rest.Span, `a quoted cell must end at its closing quote; write "" for a quote inside it`)
	}
	return c
}

func (s *splitter) filled() int {
	n := 0
	for _, c := range s.row {
		if c.text != "" {
			n++
		}
	}
	return n
}

// dialect is how well a delimiter fits the first rows of a text.
type dialect struct {
	delimiter byte
	start     int // after Excel's sep= line
	width     int // the usual number of filled cells in a row
	fitting   int // rows of that width
	rows      int
	rival     byte // another delimiter that fits every row too
}

// head is as much of a text as it takes to see its shape.
func head(text string) string { return text[:min(len(text), 1<<20)] }

func sniff(text string) dialect {
	text = head(text)
	if line := strings.Trim(text[:source.LineEnd(text[:min(len(text), 10)], 0)], `"`); len(line) == 5 && strings.EqualFold(line[:4], "sep=") {
		return measure(text, line[4], source.LineEnd(text, 0))
	}
	best := dialect{}
	for _, delimiter := range []byte("\t;,|") {
		switch d := measure(text, delimiter, 0); {
		case d.width < 2:
		case d.fitting > best.fitting:
			best = d
		case d.fitting == d.rows && best.delimiter != '\t':
			best.rival = delimiter
		}
	}
	// With no delimiter that splits most rows, there is one column, perhaps with delimiters after it.
	if 2*best.fitting < best.rows || best.width == 0 {
		for _, delimiter := range []byte("\t;,") {
			if line := text[:source.LineEnd(text, 0)]; strings.IndexByte(line, delimiter) >= 0 || delimiter == ',' {
				return measure(text, delimiter, 0)
			}
		}
	}
	return best
}

func measure(text string, delimiter byte, start int) dialect {
	const sample = 200
	d := dialect{delimiter: delimiter, start: start}
	counts := map[int]int{}
	// A wrong delimiter may trip over quotes; the rows before that still count.
	_ = source.Catch(func() {
		for s := (&splitter{text: text, pos: start, delimiter: delimiter}); d.rows < sample && s.next(); {
			if width := s.filled(); width > 0 {
				d.rows++
				if counts[width]++; counts[width] > d.fitting || counts[width] == d.fitting && width > d.width {
					d.width, d.fitting = width, counts[width]
				}
			}
		}
	})
	return d
}

// Looks reports whether a text has the shape of a table rather than of statements.
func Looks(text string) bool {
	text = head(text)
	d := sniff(text)
	if d.width < 2 {
		return d.rows > 1 && !strings.ContainsAny(strings.TrimSpace(text), " =<>#(")
	}
	for line := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if line = strings.TrimSpace(line); line == "" || strings.HasPrefix(line, "# ") {
			continue
		}
		first, _, _ := strings.Cut(line, string(d.delimiter))
		isCall := strings.Count(first, "(") > strings.Count(first, ")") && first[0] != '"'
		isStatement := isCall || strings.ContainsAny(line, "=<>{") || strings.Contains(line, "..")
		return d.start > 0 || d.fitting > 1 && 2*d.fitting >= d.rows && !isStatement
	}
	return false
}
