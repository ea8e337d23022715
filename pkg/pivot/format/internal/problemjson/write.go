package problemjson

import (
	"bufio"
	"fmt"

	"github.com/pivot-playground/pivot/internal/jsonscan"
	"github.com/pivot-playground/pivot/pkg/pivot"
	"github.com/pivot-playground/pivot/pkg/pivot/format/internal/export"
)

// Write writes a network, one variable or constraint to a line. Every table lists its allowed pairs,
// so programs that read a filter's result meet one form.
func Write(w *bufio.Writer, net *pivot.Network) {
	speller := export.Speller{Net: net, Spell: jsonscan.Spell}
	name := func(x int) string { return jsonscan.Quote(net.Variable(x).Name) }
	w.WriteString("{\n  \"version\": 1,\n")
	if net.Title() != "" {
		fmt.Fprintf(w, "  \"title\": %s,\n", jsonscan.Quote(net.Title()))
	}
	w.WriteString(`  "variables": [`)
	before := "\n"
	for x := range net.Len() {
		fmt.Fprintf(w, `%s    {"name": %s, "domain": [`, before, name(x))
		words, comma := speller.Values(x), ""
		for a := range net.Values(x) {
			w.WriteString(comma)
			w.WriteString(words[a])
			comma = ", "
		}
		if w.WriteString("]"); net.Variable(x).Hidden {
			w.WriteString(`, "hidden": true`)
		}
		w.WriteString("}")
		before = ",\n"
	}
	w.WriteString("\n  ],\n  \"constraints\": [")
	before = "\n"
	for t := range export.Tables(net) {
		t.Allowed = true
		fmt.Fprintf(w, `%s    {"scope": [%s, %s], "allowed": [`, before, name(t.X), name(t.Y))
		speller.WritePairs(w, t, export.Layout{Open: "[", Middle: ", ", Close: "]", Between: ", "})
		w.WriteString("]}")
		before = ",\n"
	}
	w.WriteString("\n  ]\n}\n")
}
