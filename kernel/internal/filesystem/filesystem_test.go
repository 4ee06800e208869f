package filesystem

import (
	"errors"
	"io/fs"
	"testing"

	"github.com/gbkernel/gbkernel/internal/work"
)

func TestBothSystemsKeepTheContract(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, files := range []FS{Disk{}, &Memory{}} {
		if _, err := files.ReadFile(t.Context(), "a"); !errors.Is(err, fs.ErrNotExist) {
			t.Errorf("%T: a missing file gave %v", files, err)
		}
		for _, text := range []string{"the first", "second", ""} {
			data := []byte(text)
			if err := files.WriteFile("a", data); err != nil {
				t.Fatal(err)
			}
			for range 2 {
				clear(data) // neither what was written nor what was read is shared
				var err error
				if data, err = files.ReadFile(t.Context(), "./a"); err != nil || string(data) != text {
					t.Errorf("%T: got %q, %v, want %q", files, data, err, text)
				}
			}
		}
		for _, folder := range []string{"", ".", "b/"} {
			_, err := files.ReadFile(t.Context(), folder)
			if err == nil || files.WriteFile(folder, []byte("x")) == nil {
				t.Errorf("%T took %q for a file", files, folder)
			}
		}
		const size = 8 << 20
		if err := files.WriteFile("large", make([]byte, size)); err != nil {
			t.Fatal(err)
		}
		if _, err := files.ReadFile(work.WithMemoryLimit(t.Context(), size), "large"); !errors.As(err, new(*work.LimitError)) {
			t.Errorf("%T: a file past the memory limit gave %v", files, err)
		}
	}
}
