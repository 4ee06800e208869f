package filesystem

import (
	"context"
	"io/fs"
	"maps"
	"path"
	"slices"
	"sync"
)

// Memory is a file system that lasts as long as the program. Every folder exists in it.
// The zero value is empty, and any goroutine may use it.
type Memory struct {
	mu    sync.Mutex
	files map[string][]byte // by clean path
}

// ReadFile returns a copy of a file.
func (m *Memory) ReadFile(ctx context.Context, name string) ([]byte, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	data, ok := m.files[path.Clean(name)]
	if !ok {
		return nil, &fs.PathError{Op: "read", Path: name, Err: fs.ErrNotExist}
	}
	if err := Reserve(ctx, name, int64(len(data))); err != nil {
		return nil, err
	}
	return slices.Clone(data), nil
}

// WriteFile keeps a copy of data.
func (m *Memory) WriteFile(name string, data []byte) error {
	if err := CheckName(name); err != nil {
		return err
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.files == nil {
		m.files = map[string][]byte{}
	}
	m.files[path.Clean(name)] = slices.Clone(data)
	return nil
}

// Paths lists the files, sorted.
func (m *Memory) Paths() []string {
	m.mu.Lock()
	defer m.mu.Unlock()
	return slices.Sorted(maps.Keys(m.files))
}
