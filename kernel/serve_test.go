package kernel_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel"
	"github.com/gbkernel/gbkernel/kernel/internal/wire/wiretest"
)

func serve(t *testing.T) *wiretest.Client {
	connection := wiretest.NewConnection(t, "127.0.0.1")
	// Unsigned, since the bounded record of signatures would pass for growth.
	connection.Key = ""
	text, err := json.Marshal(connection)
	wiretest.Must(t, err)
	file := filepath.Join(t.TempDir(), "connection.json")
	wiretest.Must(t, os.WriteFile(file, text, 0o600))
	ended := make(chan error)
	go func() { ended <- kernel.Serve(t.Context(), file) }()
	t.Cleanup(func() { wiretest.Must(t, <-ended) })
	return wiretest.Connect(t, connection)
}

func plainResult(t *testing.T, client *wiretest.Client, code string) any {
	t.Helper()
	reply, published := client.Execute(code)
	if reply["status"] != "ok" {
		t.Fatal(code, reply)
	}
	data, _ := published[len(published)-1].Content["data"].(map[string]any)
	return data["text/plain"]
}

func TestServeComputesCompletesAndHelps(t *testing.T) {
	client := serve(t)
	if got := plainResult(t, client, "ring QQ[x, y]\nmy_basis = groebner([x + y, x - y])\nmy_basis"); got != "[y, x]" {
		t.Errorf("got %v", got)
	}
	reply, _ := client.Ask(client.Shell, "complete", map[string]any{"code": `"𝔽"; my_b + 1`, "cursor_pos": 9})
	if !slices.Equal(reply["matches"].([]any), []any{"my_basis"}) || reply["cursor_start"] != 5.0 || reply["cursor_end"] != 9.0 {
		t.Errorf("got %v", reply)
	}
	reply, _ = client.Ask(client.Shell, "inspect", map[string]any{"code": "groebner(", "cursor_pos": 9})
	if !strings.Contains(fmt.Sprint(reply["data"]), "reduced") {
		t.Errorf("got %v", reply)
	}
	reply, _ = client.Execute("my_bases")
	if reply["ename"] != "NameError" || !strings.Contains(fmt.Sprint(reply["traceback"]), "my_basis") {
		t.Errorf("got %v", reply)
	}
}

func TestServeKeepsVariablesThroughAnInterrupt(t *testing.T) {
	client := serve(t)
	id := client.Shell.Send("execute_request", map[string]any{"code": "kept = 41\nprint(kept)\nwhile True:\n    n = 1"})
	client.Await(id, "stream")
	client.Ask(client.Control, "interrupt", map[string]any{})
	if reply := client.Shell.Receive().Content; reply["ename"] != "Interrupted" {
		t.Errorf("got %v", reply)
	}
	if got := plainResult(t, client, "kept + 1"); got != "42" {
		t.Errorf("got %v", got)
	}
}

func TestTenThousandCellsLeaveMemoryFlat(t *testing.T) {
	client := serve(t)
	plainResult(t, client, "ring QQ[x, y]")
	after := func(first, last int) (heap int64, goroutines int) {
		for i := first; i < last; i++ {
			plainResult(t, client, fmt.Sprintf("def f(a):\n    return a + %d\nI = <f(x), y^2>\ngroebner(I)", i))
		}
		runtime.GC()
		return int64(work.HeapBytes()), runtime.NumGoroutine()
	}
	heap, goroutines := after(0, 2000)
	laterHeap, laterGoroutines := after(2000, 10_000)
	if growth := laterHeap - heap; growth > 256<<10 || laterGoroutines > goroutines+2 {
		t.Errorf("8000 cells added %d bytes and %d goroutines", growth, laterGoroutines-goroutines)
	}
}
