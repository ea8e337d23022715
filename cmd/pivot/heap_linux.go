package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"slices"
	"syscall"
)

// ballast is never touched, so it takes no memory. It puts off the first collection.
var ballast []byte

// A run on a file of some size spends up to half of its time on page faults, one for each 4 KB of new heap.
// So this asks for huge pages on a stretch of the heap, then frees it for the run to allocate from.
// That costs a collection, which a small problem would not win back.
func init() {
	const worthwhile = 256 << 10
	if !slices.ContainsFunc(os.Args[1:], func(arg string) bool {
		info, err := os.Stat(arg)
		return err == nil && info.Size() >= worthwhile
	}) {
		return
	}
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	ballast = make([]byte, 16<<20)
	_ = syscall.Madvise(make([]byte, 32<<20), syscall.MADV_HUGEPAGE) // only advice
	runtime.GC()
	runtime.KeepAlive(ballast)
}
