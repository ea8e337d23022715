// Package bounded collects output within a limit, since a short problem can have enormous tables.
package bounded

import (
	"fmt"

	"github.com/pivot-playground/pivot/pkg/pivot"
	"github.com/pivot-playground/pivot/pkg/pivot/format"
)

// Text refuses to hold more than could be read again.
type Text struct {
	Bytes  []byte
	Advice string // what to do instead
}

func (t *Text) Write(data []byte) (int, error) {
	if len(t.Bytes)+len(data) > format.MaxBytes {
		return 0, &pivot.LimitError{Message: fmt.Sprintf("written out, this problem passes the limit of %d MB; %s", format.MaxBytes>>20, t.Advice)}
	}
	t.Bytes = append(t.Bytes, data...)
	return len(data), nil
}
