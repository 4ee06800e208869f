package main

import (
	"encoding/json"
	"image/png"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func readKernelspec(t *testing.T, path string) (spec map[string]any, argv []any) {
	t.Helper()
	must(t, json.Unmarshal([]byte(read(t, path)), &spec))
	return spec, spec["argv"].([]any)
}

func TestInstallWritesTheRootKernelspec(t *testing.T) {
	want, wantArgv := readKernelspec(t, "../../kernel.json")
	t.Chdir(t.TempDir())
	folder := filepath.Join("p", "share", "jupyter", "kernels", "gbkernel")
	expect(t, "", words("install", "--prefix", "p"), 0, "Installed …"+folder+"\n…")

	got, argv := readKernelspec(t, filepath.Join(folder, "kernel.json"))
	binary := argv[0].(string)
	if !filepath.IsAbs(binary) || !strings.HasSuffix(filepath.Dir(binary), folder) {
		t.Errorf("the kernel is %s", binary)
	}
	if argv[0] = wantArgv[0]; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if logo, err := png.DecodeConfig(strings.NewReader(read(t, filepath.Join(folder, "logo-64x64.png")))); err != nil || logo.Width != 64 {
		t.Errorf("the logo is %v, %v", logo, err)
	}

	// The copy runs, and can install over itself.
	again := prepare(t, "install", "--prefix", "p", "--memory-limit", "2G")
	again.Path = binary
	must(t, again.Run())
	if _, argv := readKernelspec(t, filepath.Join(folder, "kernel.json")); !slices.Equal(argv[3:], []any{"--memory-limit", "2G"}) {
		t.Errorf("got %v", argv)
	}

	expect(t, "", words("uninstall", "--prefix", "p"), 0, "Removed …")
	if left, err := os.ReadDir(filepath.Dir(folder)); err != nil || len(left) != 0 {
		t.Errorf("%v is left, %v", left, err)
	}
	expect(t, "", words("uninstall", "--prefix", "p"), 0, "No kernel …")
}

func TestDataFolder(t *testing.T) {
	for _, test := range []struct {
		system string
		env    map[string]string
		want   string
	}{
		{"linux", map[string]string{"HOME": "/h"}, "/h/.local/share/jupyter"},
		{"linux", map[string]string{"HOME": "/h", "XDG_DATA_HOME": "/x"}, "/x/jupyter"},
		{"linux", nil, ""},
		{"darwin", map[string]string{"HOME": "/h", "XDG_DATA_HOME": "/x"}, "/h/Library/Jupyter"},
		{"darwin", map[string]string{"HOME": "/h", "JUPYTER_DATA_DIR": "/j"}, "/j"},
		{"windows", map[string]string{"HOME": "/h", "APPDATA": "/a"}, "/a/jupyter"},
		{"windows", map[string]string{"APPDATA": "/a", "LOCALAPPDATA": "/l", "JUPYTER_PLATFORM_DIRS": "1"}, "/l/Jupyter"},
		{"darwin", map[string]string{"HOME": "/h", "JUPYTER_PLATFORM_DIRS": "yes"}, "/h/Library/Application Support/Jupyter"},
		{"darwin", map[string]string{"HOME": "/h", "JUPYTER_PLATFORM_DIRS": "Off"}, "/h/Library/Jupyter"},
		{"darwin", map[string]string{"HOME": "/h", "JUPYTER_PLATFORM_DIRS": "1", "JUPYTER_DATA_DIR": "/j"}, "/j"},
		{"linux", map[string]string{"HOME": "/h", "JUPYTER_PLATFORM_DIRS": "1"}, "/h/.local/share/jupyter"},
	} {
		if got := dataFolder(test.system, func(name string) string { return test.env[name] }); filepath.ToSlash(got) != test.want {
			t.Errorf("%v: got %q", test, got)
		}
	}
}
