package pivot

import "fmt"

// The limits on a problem. They are the same everywhere, so what runs natively also runs in a tab.
const (
	MaxVariables = 100_000   // in a network, hidden ones included
	MaxValues    = 100_000   // in a domain, and so tuples in a constraint on three or more variables
	MaxMemory    = 512 << 20 // bytes for a network and what a filter or a search adds to it
)

// LimitError says that a problem, or a run on it, passes one of the limits.
type LimitError struct{ Message string }

func (e *LimitError) Error() string { return e.Message }

// budget counts the bytes in use, so that a refusal comes before the allocation.
type budget int64

func (b *budget) reserve(bytes int64, what string) error {
	if bytes < 0 || bytes > MaxMemory-int64(*b) {
		return &LimitError{fmt.Sprintf("%s needs more than the memory limit of %d MB", what, MaxMemory>>20)}
	}
	*b += budget(bytes)
	return nil
}
