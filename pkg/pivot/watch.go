package pivot

import (
	"context"
	"time"
)

// watch notices cancellation and paces progress reports from inside a busy loop.
type watch struct {
	ctx      context.Context
	report   func()
	reported time.Time
}

const reportEvery = 100 * time.Millisecond

// poll returns the context's error. It reads the clock itself, because under
// WebAssembly no timer fires while the solver holds the only thread.
func (w *watch) poll() error {
	if err := w.ctx.Err(); err != nil {
		return err
	}
	now := time.Now()
	if deadline, ok := w.ctx.Deadline(); ok && !now.Before(deadline) {
		return context.DeadlineExceeded
	}
	if w.reported.IsZero() {
		w.reported = now
	} else if w.report != nil && now.Sub(w.reported) >= reportEvery {
		w.reported = now
		w.report()
	}
	return nil
}
