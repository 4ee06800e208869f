//go:build js

package main

import (
	"context"
	"io/fs"
	"path"
	"syscall/js"

	"github.com/gbkernel/gbkernel/kernel/internal/filesystem"
)

// pageFiles are kept by the page, so they outlive a crash of the worker.
type pageFiles struct{}

// A refusal is the page's reason for giving no file. The evaluator may then look in another folder.
type refusal string

func (r refusal) Error() string      { return string(r) }
func (refusal) Is(target error) bool { return target == fs.ErrNotExist }

// ReadFile may wait for the reader to choose a file.
func (pageFiles) ReadFile(ctx context.Context, name string) ([]byte, error) {
	array, err := callPage(ctx, "read", name)
	if err != nil {
		return nil, err
	}
	size := array.Length()
	if err := filesystem.Reserve(ctx, name, int64(size)); err != nil {
		return nil, err
	}
	data := make([]byte, size)
	js.CopyBytesToGo(data, array)
	return data, nil
}

func (pageFiles) WriteFile(name string, data []byte) error {
	if err := filesystem.CheckName(name); err != nil {
		return err
	}
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	_, err := callPage(context.Background(), "write", name, array)
	return err
}

func callPage(ctx context.Context, operation, name string, args ...any) (js.Value, error) {
	replies := make(chan []js.Value, 1)
	var done js.Func
	done = callback(func(reply []js.Value) { replies <- reply; done.Release() })
	host.Call(operation, append(append([]any{path.Clean(name)}, args...), done)...)
	select {
	case <-ctx.Done():
		return js.Undefined(), ctx.Err()
	case reply := <-replies:
		if data, reason := reply[0], reply[1]; reason.IsUndefined() {
			return data, nil
		}
		return js.Undefined(), &fs.PathError{Op: operation, Path: name, Err: refusal(reply[1].String())}
	}
}
