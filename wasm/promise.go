//go:build js && wasm

package main

import (
	"errors"
	"fmt"
	"syscall/js"

	"github.com/pivot-playground/pivot/pkg/pivot/format"
)

// promising wraps a Go function as one that returns a promise, which rejects with an Error.
func promising(run func(args []js.Value) (any, error)) js.Func {
	promise, newError := js.Global().Get("Promise"), js.Global().Get("Error").New
	return js.FuncOf(func(_ js.Value, args []js.Value) (settled any) {
		defer func() {
			if fault := recover(); fault != nil {
				failure := newError(fmt.Sprint(fault))
				failure.Set("crashed", true)
				settled = promise.Call("reject", failure)
			}
		}()
		result, err := run(args)
		if err == nil {
			return promise.Call("resolve", result)
		}
		failure := newError(err.Error())
		if d, ok := errors.AsType[*format.Diagnostic](err); ok {
			failure.Set("line", d.Line)
			failure.Set("column", d.Column)
		}
		return promise.Call("reject", failure)
	})
}
