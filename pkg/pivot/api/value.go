package api

import (
	"encoding/json"
	"strconv"

	"github.com/pivot-playground/pivot/pkg/pivot"
)

// Value marshals as a JSON number or string.
type Value struct{ pivot.Value }

// MarshalJSON implements [json.Marshaler].
func (v Value) MarshalJSON() ([]byte, error) {
	if n, ok := v.Int(); ok {
		return strconv.AppendInt(nil, n, 10), nil
	}
	return json.Marshal(v.String())
}

// Solution gives a value to each variable that is not hidden.
// It marshals as an object whose keys are in the order of declaration.
type Solution struct {
	Names  []string // shared by all solutions of a run
	Values []Value
}

// MarshalJSON implements [json.Marshaler].
func (s Solution) MarshalJSON() ([]byte, error) {
	out := []byte{'{'}
	for i, name := range s.Names {
		key, err := json.Marshal(name)
		if err != nil {
			return nil, err
		}
		value, err := s.Values[i].MarshalJSON()
		if err != nil {
			return nil, err
		}
		if i > 0 {
			out = append(out, ',')
		}
		out = append(append(append(out, key...), ':'), value...)
	}
	return append(out, '}'), nil
}

func (p *planned) value(x, a int) Value { return Value{p.net.Variable(x).Domain.At(a)} }
