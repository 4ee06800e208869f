package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/gbkernel/gbkernel/internal/release"
)

func TestInstallCarriesThePartsOfALivePage(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("JUPYTER_DATA_DIR", "data")
	write(t, "a.gb", "1")
	export := words("export", "a.gb", "--live", "-o", "a.html")
	expect(t, "", export, exitFailure, "…release archive…make web…")

	// An installed copy of the program stands for an unpacked archive.
	expect(t, "", words("install", "--prefix", "archive"), 0, "Installed …")
	_, argv := readKernelspec(t, "archive/share/jupyter/kernels/gbkernel/kernel.json")
	parts := filepath.Join(filepath.Dir(argv[0].(string)), webPartsName)
	for _, name := range words("live.js", "live.css", "worker.js", "evaluator.bin", "LICENSES") {
		write(t, filepath.Join(parts, name), "")
	}
	write(t, filepath.Join(parts, "version"), release.Version+"\n")
	install := prepare(t, "install")
	install.Path = argv[0].(string)
	must(t, install.Run())
	must(t, os.RemoveAll("archive"))
	expect(t, "", export, 0, "")

	write(t, filepath.Join("data/kernels/gbkernel", webPartsName, "version"), "0.0.0")
	expect(t, "", export, exitFailure, "…of version 0.0.0…")
}
