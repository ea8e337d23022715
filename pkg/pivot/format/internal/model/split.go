package model

import (
	"github.com/pivot-playground/pivot/internal/source"
	"github.com/pivot-playground/pivot/pkg/pivot"
)

// splitting is a wide expression cut into small ones, with a hidden variable for the value of each
// part, such as each partial sum. The parts are total functions, so no solution is added or lost.
type splitting struct {
	model  *Model
	names  []*Expr // not declared yet
	parts  []*Expr // what each name stands for
	rest   *Expr
	tuples int // in all the tables, at most
	failed bool
}

// split returns nil if some part would still be too large, or is not always an integer.
func (m *Model) split(e *Expr) *splitting {
	s := &splitting{model: m}
	if s.rest = s.narrow(e, 0); !s.failed {
		s.count(m.compile(s.rest), 2)
	}
	if s.failed || len(s.names) == 0 {
		return nil
	}
	return s
}

// count adds the table of a program, unless it has so few variables that it needs none.
func (s *splitting) count(p *program, few int) {
	if len(p.scope) <= few {
		return
	}
	box := make([]ranks, len(p.scope))
	for i, v := range p.scope {
		box[i].last = v.domain.Len() - 1
	}
	n := volume(box, pivot.MaxValues)
	s.tuples += n
	s.failed = s.failed || n > pivot.MaxValues
}

// narrow returns e with at most one variable in each operand.
func (s *splitting) narrow(e *Expr, depth int) *Expr {
	source.Descend(depth, s.model.Place())
	if !e.several || s.failed {
		return e
	}
	var args []*Expr
	for i, arg := range e.args {
		if i > 1 && e.op.associative() {
			args = []*Expr{s.name(s.model.Apply(e.op, args...))}
		}
		if args = append(args, s.name(s.narrow(arg, depth+1))); s.failed {
			return e
		}
	}
	return s.model.finish(&Expr{op: e.op, args: args, set: e.set})
}

// name returns a new variable that stands for e, or e itself if it has at most one.
func (s *splitting) name(e *Expr) *Expr {
	if !e.several || s.failed {
		return e
	}
	p := s.model.compile(e)
	s.count(p, 0)
	values := p.run()
	if s.failed = s.failed || values.kind != integer || uint64(values.hi)-uint64(values.lo) >= pivot.MaxValues; s.failed {
		return e
	}
	v := newVariable(pivot.Unassigned, s.model.Range(values.lo, values.hi))
	s.names, s.parts = append(s.names, v), append(s.parts, e)
	return v
}

func (m *Model) requireSplit(s *splitting, depth int) {
	for i, v := range s.names {
		v.x = m.declareHidden(v.domain)
		m.require(m.Apply(Eq, s.parts[i], v), depth+1, false)
	}
	m.require(s.rest, depth+1, false)
}
