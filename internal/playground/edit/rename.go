package edit

import (
	"fmt"
	"strings"

	"github.com/pivot-playground/pivot/internal/lang/syntax"
)

// mentions finds a name in a statement, at any depth, but not where only a value can stand.
func mentions(outer syntax.Statement, name string) (found []*syntax.Node) {
	var visit func(n *syntax.Node)
	visit = func(n *syntax.Node) {
		if n.Text == name && (n.Kind == syntax.Name || n.Kind == syntax.Quoted || n.Kind == syntax.Index) {
			found = append(found, n)
		}
		for _, arg := range n.Args {
			visit(arg)
		}
	}
	eachStatement([]syntax.Statement{outer}, func(t syntax.Statement) {
		for _, n := range t.Names {
			if !isDeclaration(t) {
				visit(n)
			} else if n.Text == name {
				found = append(found, n)
			}
		}
		if t.Value != nil && t.Keyword != "title" && !isDeclaration(t) {
			visit(t.Value)
		}
	})
	return found
}

// Rename renames a variable or, for a cell, its whole array.
func (s *Sketch) Rename(x int, name string) ([]Change, error) {
	if err := s.check(x); err != nil {
		return nil, err
	}
	declaration := s.declarations()[x]
	old, isArray, spelt := declaration.Text, declaration.Kind == syntax.Index, syntax.SpellName(name)
	if name == old {
		return nil, nil
	}
	if err := s.checkName(name); err != nil {
		return nil, err
	}
	// Reading the result shows which of the two meanings was renamed, but only in a matrix.
	if s.isValue(old) && len(s.net.Wide()) > 0 {
		return nil, fmt.Errorf("the name %s is also a value; rename it in the text instead", old)
	}
	var changes []Change
	seen := map[*syntax.Node]bool{} // loop variables may share what they run over
	for _, t := range s.statements {
		for _, n := range mentions(t, old) {
			if n.Kind == syntax.Index && spelt != name {
				return nil, fmt.Errorf("a name with an index after it must be one word that starts with a letter, and %s is not", name)
			}
			typed := s.text[n.Start:n.End]
			start, length := n.Start+strings.Index(typed, old), len(old)
			if n.Kind == syntax.Quoted {
				bare := strings.Trim(typed, "() \t\r\n")
				start, length = n.Start+strings.Index(typed, bare), len(bare)
			}
			if !seen[n] {
				changes = append(changes, Change{start, start + length, spelt})
			}
			seen[n] = true
		}
	}
	changes, _, err := s.verified(changes, intent{renamed: func(was string) string {
		if was == old || isArray && strings.HasPrefix(was, old+"[") {
			return name + was[len(old):]
		}
		return was
	}})
	return changes, err
}
