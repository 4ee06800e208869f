package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"

	"github.com/peterh/liner"

	"github.com/gbkernel/gbkernel/internal/atomicfile"
	"github.com/gbkernel/gbkernel/internal/release"
)

// An editor reads lines. The terminal is raw only while it does.
type editor struct {
	*liner.State
	cooked, raw liner.ModeApplier
	historyFile string
}

// openEditor works without a history file, and on a terminal without modes.
func openEditor(complete liner.WordCompleter) *editor {
	e := new(editor)
	cooked, err := liner.TerminalMode()
	e.State = liner.NewLiner()
	if raw, rawErr := liner.TerminalMode(); err == nil && rawErr == nil {
		e.cooked, e.raw = cooked, raw
	}
	e.SetCtrlCAborts(true)
	e.SetMultiLineMode(true)
	e.SetTabCompletionStyle(liner.TabPrints)
	e.SetWordCompleter(complete)
	if cache, err := os.UserCacheDir(); err == nil {
		e.historyFile = filepath.Join(cache, release.KernelName, "history")
		history, _ := os.ReadFile(e.historyFile)
		_, _ = e.ReadHistory(bytes.NewReader(history))
	}
	return e
}

func (e *editor) readLine(prompt string) (string, error) {
	if e.raw != nil && e.raw.ApplyMode() == nil {
		defer func() { _ = e.cooked.ApplyMode() }()
	}
	line, err := e.Prompt(prompt)
	if strings.TrimSpace(line) != "" {
		e.AppendHistory(line)
	}
	return line, err
}

func (e *editor) close() {
	e.Close()
	var history bytes.Buffer
	if _, err := e.WriteHistory(&history); err == nil && e.historyFile != "" && os.MkdirAll(filepath.Dir(e.historyFile), 0o700) == nil {
		_ = atomicfile.Write(e.historyFile, history.Bytes(), 0o600)
	}
}
