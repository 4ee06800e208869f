package jupyter

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/go-zeromq/zmq4"

	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
	"github.com/gbkernel/gbkernel/kernel/internal/wire"
	"github.com/gbkernel/gbkernel/kernel/internal/wire/wiretest"
)

// A puppet does what each word of a cell says. Any other word is its result.
type puppet struct{ resume chan struct{} }

func (p puppet) Evaluate(ctx context.Context, code string, out *transcript.Transcript, progress func(string)) *transcript.Failure {
	show := func(result bool, text string) {
		_ = out.Display(ctx, result, func(context.Context) (transcript.Bundle, error) { return transcript.Bundle{"text/plain": text}, nil })
	}
	for word := range strings.FieldsSeq(code) {
		switch word {
		case "print":
			fmt.Fprintln(out.Stdout(), "text")
		case "flood":
			for i := range 100_000 {
				fmt.Fprintln(out.Stdout(), i)
			}
			for range 5000 {
				show(false, "value")
			}
		case "report":
			progress("half way")
		case "wait":
			select {
			case <-p.resume:
			case <-ctx.Done():
				return &transcript.Failure{Kind: "Interrupted", Report: "Interrupted"}
			}
		case "fail":
			return &transcript.Failure{Kind: "NameError", Message: "no", Report: "NameError: no\n^^^^\n"}
		case "panic":
			panic("oops")
		default:
			show(true, word)
		}
	}
	return nil
}

func (puppet) Complete(code string, cursor int) ([]Completion, int, int) {
	if code == "panic" {
		panic("oops")
	}
	if code == "quit" {
		return []Completion{{"quit", "variable"}}, 0, cursor
	}
	if code == "" {
		return nil, 0, 0
	}
	return []Completion{{"apery", "function"}}, 1, cursor
}

func (puppet) Inspect(_ context.Context, code string, _ int) (transcript.Bundle, error) {
	if code == "" {
		return nil, nil
	}
	return transcript.Bundle{"text/plain": "help"}, nil
}

func (puppet) IsComplete(code string) (string, string) { return code, "  " }

type kernel struct {
	*wiretest.Client
	puppet
	connection wire.Connection
	ended      chan struct{}
}

func launch(t *testing.T) *kernel {
	k := &kernel{puppet: puppet{make(chan struct{})}, connection: wiretest.NewConnection(t, "127.0.0.1"), ended: make(chan struct{})}
	go func() {
		defer close(k.ended)
		if err := Serve(t.Context(), k.connection, k.puppet); err != nil {
			t.Error(err)
		}
	}()
	t.Cleanup(func() { <-k.ended })
	return k
}

func start(t *testing.T) *kernel {
	k := launch(t)
	k.Client = wiretest.Connect(t, k.connection)
	return k
}

// begin starts a cell and waits until it runs.
func (k *kernel) begin(code string) (id string) {
	id = k.Shell.Send("execute_request", object{"code": code})
	k.Await(id, "execute_input")
	return id
}

func (k *kernel) awaitEnd(t *testing.T) {
	t.Helper()
	select {
	case <-k.ended:
	case <-time.After(wiretest.Timeout):
		t.Fatal("the kernel is still running")
	}
}

// expect compares a value with JSON in which ' stands for ".
func expect(t *testing.T, value any, want string) {
	t.Helper()
	text, err := json.Marshal(value)
	wiretest.Must(t, err)
	if got := strings.ReplaceAll(string(text), `"`, "'"); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func types(messages []wiretest.Message) string {
	var names []string
	for _, m := range messages {
		names = append(names, m.Type)
	}
	return strings.Join(names, " ")
}

func TestTheFirstResultWaitsForASubscriber(t *testing.T) {
	k := launch(t)
	shell := wiretest.Dial(t, k.connection, k.connection.ShellPort, zmq4.Dealer, "")
	id := shell.Send("execute_request", object{"code": "first"})
	time.Sleep(50 * time.Millisecond)
	k.Client = &wiretest.Client{IOPub: wiretest.Subscribe(t, k.connection, "")}
	expect(t, k.IOPub.Receive().Content, "{'execution_state':'starting'}")
	expect(t, types(k.UntilIdle(id)), "'status execute_input execute_result'")
}

func TestAClientThatNeverSubscribesIsAnswered(t *testing.T) {
	t.Parallel()
	k := launch(t)
	shell := wiretest.Dial(t, k.connection, k.connection.ShellPort, zmq4.Dealer, "")
	shell.Send("kernel_info_request", object{})
	expect(t, shell.Receive().Type, "'kernel_info_reply'")
}

func TestRepliesHoldNoNull(t *testing.T) {
	k := start(t)
	for _, test := range []struct {
		kind    string
		content object
		want    string
	}{
		{"complete", object{"code": "", "cursor_pos": 0},
			"{'cursor_end':0,'cursor_start':0,'matches':[],'metadata':{'_jupyter_types_experimental':[]},'status':'ok'}"},
		{"complete", object{"code": "𝔽ap", "cursor_pos": 99, "unknown": true},
			"{'cursor_end':3,'cursor_start':1,'matches':['apery'],'metadata':{'_jupyter_types_experimental':[{'end':3,'start':1,'text':'apery','type':'function'}]},'status':'ok'}"},
		{"inspect", object{"code": ""}, "{'data':{},'found':false,'metadata':{},'status':'ok'}"},
		{"inspect", object{"code": "a", "cursor_pos": -1}, "{'data':{'text/plain':'help'},'found':true,'metadata':{},'status':'ok'}"},
		{"is_complete", object{"code": "complete"}, "{'status':'complete'}"},
		{"is_complete", object{"code": "incomplete"}, "{'indent':'  ','status':'incomplete'}"},
		{"history", object{"hist_access_type": "tail", "n": 5}, "{'history':[],'status':'ok'}"},
		{"comm_info", object{}, "{'comms':{},'status':'ok'}"},
		{"execute", object{"code": ""}, "{'execution_count':0,'payload':[],'status':'ok','user_expressions':{}}"},
	} {
		reply, _ := k.Ask(k.Shell, test.kind, test.content)
		expect(t, reply, test.want)
	}
	for _, channel := range []*wiretest.Socket{k.Shell, k.Control} {
		info, _ := k.Ask(channel, "kernel_info", object{})
		language := info["language_info"].(object)
		expect(t, []any{info["protocol_version"], info["supported_features"], info["help_links"]}, "['5.5',[],[]]")
		expect(t, []any{language["name"], language["file_extension"], language["codemirror_mode"], language["pygments_lexer"]}, "['gb','.gb','python','python']")
	}
}

func TestStrangeRequestsAreSurvived(t *testing.T) {
	k := start(t)
	expect(t, types(k.UntilIdle(k.Shell.Send("future_request", object{}))), "'status'")
	expect(t, types(k.UntilIdle(k.Control.Send("debug_request", object{}))), "'status'")
	closed := k.Await(k.Shell.Send("comm_open", object{"comm_id": "c", "target_name": "widget"}), "comm_close")
	expect(t, closed.Content, "{'comm_id':'c','data':{}}")
	reply, _ := k.Ask(k.Shell, "execute", object{"code": 5})
	expect(t, []any{reply["ename"], reply["execution_count"]}, "['RequestError',0]")
	reply, _ = k.Ask(k.Shell, "complete", object{"code": "panic"})
	expect(t, reply["ename"], "'InternalError'")
	reply, published := k.Execute("print panic")
	expect(t, []any{reply["ename"], types(published)}, "['InternalError','execute_input stream error']")
	reply, _ = k.Execute("alive")
	expect(t, reply["status"], "'ok'")
}

func TestExecute(t *testing.T) {
	k := start(t)
	_, published := k.Execute("print a")
	expect(t, published[0].Content, "{'code':'print a','execution_count':1}")
	expect(t, published[1].Content, `{'name':'stdout','text':'text\n'}`)
	expect(t, published[2].Content, "{'data':{'text/plain':'a'},'execution_count':1,'metadata':{}}")

	reply, published := k.Ask(k.Shell, "execute", object{"code": "print b", "silent": true, "user_expressions": object{"x": "print c", "y": "fail"}})
	expect(t, []any{reply["execution_count"], types(published)}, "[1,'']")
	expect(t, reply["user_expressions"], "{'x':{'data':{'text/plain':'c'},'metadata':{},'status':'ok'},"+
		"'y':{'ename':'NameError','evalue':'no','status':'error','traceback':['NameError: no','^^^^']}}")

	reply, published = k.Ask(k.Shell, "execute", object{"code": "d", "store_history": false})
	expect(t, []any{reply["execution_count"], types(published)}, "[1,'execute_input execute_result']")

	reply, published = k.Execute("fail")
	expect(t, reply, "{'ename':'NameError','evalue':'no','execution_count':2,'status':'error','traceback':['NameError: no','^^^^']}")
	expect(t, types(published), "'execute_input error'")
}

func TestExitAsksTheConsoleToLeave(t *testing.T) {
	k := start(t)
	const leave, stay = "[[{'keepkernel':false,'source':'ask_exit'}],'execute_input']", "[[],'execute_input execute_result']"
	// The puppet has a variable called quit.
	for code, want := range map[string]string{"exit": leave, "exit()\n": leave, "quit": stay, "exits": stay} {
		reply, published := k.Execute(code)
		expect(t, []any{reply["payload"], types(published)}, want)
	}
}

func TestHistory(t *testing.T) {
	k := start(t)
	for _, code := range []string{"a1", "b.", "a2", "a1"} {
		k.Execute(code)
	}
	for want, request := range map[string]object{
		"[[1,3,'a2'],[1,4,'a1']]":            {"hist_access_type": "tail", "n": 2},
		"[[1,4,['a1',null]]]":                {"hist_access_type": "tail", "n": 1, "output": true},
		"[[1,2,'b.']]":                       {"hist_access_type": "range", "session": 1, "start": 2, "stop": 3},
		"[[1,1,'a1'],[1,3,'a2'],[1,4,'a1']]": {"hist_access_type": "search", "pattern": "a?"},
		"[[1,4,'a1']]":                       {"hist_access_type": "search", "pattern": "*1", "unique": true},
		"[]":                                 {"hist_access_type": "search", "pattern": "a."},
	} {
		reply, _ := k.Ask(k.Shell, "history", request)
		expect(t, reply["history"], want)
	}
}

func TestAnErrorAbortsTheQueuedCells(t *testing.T) {
	for stop, want := range map[bool]string{true: "['error','aborted','ok','aborted']", false: "['error','ok','ok','ok']"} {
		k := start(t)
		k.Shell.Send("execute_request", object{"code": "wait fail", "stop_on_error": stop})
		k.Shell.Send("execute_request", object{"code": "a"})
		k.Shell.Send("kernel_info_request", object{})
		k.Shell.Send("execute_request", object{"code": "b"})
		// Frames are read in order, so the PONG means that all four are queued.
		wiretest.Must(t, k.Shell.SendCmd(zmq4.CmdPing, []byte{0, 0}))
		_, err := k.Shell.RecvCmd()
		wiretest.Must(t, err)
		k.resume <- struct{}{}
		var statuses []any
		for range 4 {
			statuses = append(statuses, k.Shell.Receive().Content["status"])
		}
		expect(t, statuses, want)
		reply, _ := k.Execute("after")
		expect(t, reply["status"], "'ok'")
	}
}

func TestInterruptsAndHeartbeatsReachABusyKernel(t *testing.T) {
	k := start(t)
	k.Ask(k.Control, "interrupt", object{})
	k.begin("wait")
	k.resume <- struct{}{}
	expect(t, k.Shell.Receive().Content["status"], "'ok'")

	k.begin("wait")
	wiretest.Dial(t, k.connection, k.connection.StdinPort, zmq4.Dealer, "client")
	heart := wiretest.Dial(t, k.connection, k.connection.HeartbeatPort, zmq4.Req, "")
	heart.SendFrames(nil, []byte("ping"))
	beat, err := heart.RecvMsg()
	wiretest.Must(t, err)
	expect(t, fmt.Sprintf("%s", beat.Frames), "'[ ping]'")
	reply, _ := k.Ask(k.Control, "interrupt", object{})
	expect(t, reply, "{'status':'ok'}")
	expect(t, k.Shell.Receive().Content["ename"], "'Interrupted'")
}

func TestShutdownStopsTheCellAndEchoesRestart(t *testing.T) {
	k := start(t)
	k.begin("wait")
	reply, _ := k.Ask(k.Control, "shutdown", object{"restart": true})
	expect(t, reply, "{'restart':true,'status':'ok'}")
	k.awaitEnd(t)
}

func TestAFloodIsBatchedAndCut(t *testing.T) {
	k := start(t)
	_, published := k.Execute("flood result")
	text, _ := json.Marshal(published)
	if len(published) > 1500 || len(text) > 1e6 {
		t.Errorf("%d messages and %d bytes were sent", len(published), len(text))
	}
	if !strings.Contains(string(text), "89990 lines of printed text, 4501 displayed values") {
		t.Error("nothing says what was cut")
	}
	if shown := saved(published); !strings.HasSuffix(shown, "execute_result") {
		t.Errorf("the result is not last, but %s", shown[max(0, len(shown)-40):])
	}
}

// saved is what a front end shows after these messages.
func saved(messages []wiretest.Message) string {
	var held []wiretest.Message
	for _, m := range messages {
		if m.Type == "clear_output" {
			held = nil
		} else if m.Type != "update_display_data" {
			held = append(held, m)
		} else if fmt.Sprint(m.Content["data"]) == "map[text/plain:]" {
			held = slices.DeleteFunc(held, func(line wiretest.Message) bool { return line.Type == "display_data" })
		}
	}
	return types(held)
}

func TestTheProgressLineLeavesNothingBehind(t *testing.T) {
	for code, want := range map[string]string{
		"report wait":         "''",
		"report wait a":       "'execute_result'",
		"print report wait a": "'execute_result'",
	} {
		t.Run(code, func(t *testing.T) {
			t.Parallel()
			k := start(t)
			id := k.begin(code)
			line := k.Await(id, "display_data")
			update := k.Await(id, "update_display_data")
			if text := fmt.Sprint(update.Content["data"]); !strings.HasSuffix(text, "s: half way]") {
				t.Errorf("the line is %s", text)
			}
			if fmt.Sprint(line.Content["transient"]) != fmt.Sprint(update.Content["transient"]) {
				t.Error("the line is not updated in place")
			}
			k.resume <- struct{}{}
			rest := k.UntilIdle(id)
			expect(t, saved(append([]wiretest.Message{line}, rest...)), want)
			if strings.HasPrefix(code, "print") && strings.Contains(types(rest), "clear_output") {
				t.Error("what was printed before the line is cleared with it")
			}
		})
	}
}
