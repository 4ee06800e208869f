package wire_test

import (
	"encoding/binary"
	"errors"
	"io"
	"net"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/go-zeromq/zmq4"

	"github.com/gbkernel/gbkernel/kernel/internal/wire"
	"github.com/gbkernel/gbkernel/kernel/internal/wire/wiretest"
)

type object = map[string]any

const (
	never    = time.Hour
	shortly  = 300 * time.Millisecond
	spacious = 1 << 30
)

var bulk = strings.Repeat("x", 1<<18)

type kernel struct {
	*wire.Channels
	wire.Connection
	t     *testing.T
	close func()
}

func start(t *testing.T) *kernel {
	return startWith(t, wiretest.NewConnection(t, "127.0.0.1"), never, never, spacious)
}

func startWith(t *testing.T, c wire.Connection, handshake, write time.Duration, queueBytes int) *kernel {
	channels, err := wire.ListenWith(c, handshake, write, queueBytes)
	wiretest.Must(t, err)
	k := &kernel{channels, c, t, sync.OnceFunc(channels.Close)}
	t.Cleanup(k.close)
	return k
}

func (k *kernel) dealer(identity string) *wiretest.Socket {
	return wiretest.Dial(k.t, k.Connection, k.ShellPort, zmq4.Dealer, identity)
}

func (k *kernel) request() *wire.Request {
	k.t.Helper()
	select {
	case request := <-k.Shell:
		return request
	case <-time.After(wiretest.Timeout):
		k.t.Fatal("no request arrived")
		return nil
	}
}

// answers checks that the next request to arrive is a new one from this client,
// and that the next reply it gets is to that request.
func (k *kernel) answers(client *wiretest.Socket) {
	k.t.Helper()
	id := client.Send("probe_request", object{})
	k.Reply(k.request(), "probe_reply", object{})
	if reply := client.Receive(); reply.Parent["msg_id"] != id || reply.Parent["unknown"] != 1.0 {
		k.t.Fatalf("got %+v", reply)
	}
}

func (k *kernel) awaitPeers(n int) {
	k.t.Helper()
	for deadline := time.Now().Add(wiretest.Timeout); k.Peers() != n; time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			k.t.Fatalf("%d peers are connected, want %d", k.Peers(), n)
		}
	}
}

func awaitHangUp(t *testing.T, raw net.Conn) {
	t.Helper()
	if _, err := io.Copy(io.Discard, raw); errors.Is(err, os.ErrDeadlineExceeded) {
		t.Fatal("the connection stayed open")
	}
}

func TestSubscribersAreWelcomedAndFiltered(t *testing.T) {
	k := start(t)
	select {
	case <-k.Subscribed:
		t.Fatal("subscribed with no subscriber")
	default:
	}
	all, other := wiretest.Subscribe(t, k.Connection, ""), wiretest.Subscribe(t, k.Connection, "other")
	<-k.Subscribed
	k.Publish(nil, "news", object{})
	k.close()
	if m := all.Receive(); m.Type != "news" {
		t.Errorf("got %+v", m)
	}
	if m, err := other.RecvMsg(); err == nil {
		t.Errorf("another topic's subscriber got %q", m.Frames)
	}
}

func TestAStuckSubscriberBlocksNobodyAndIsDropped(t *testing.T) {
	for name, limits := range map[string]struct {
		write time.Duration
		queue int
	}{"by its deadline": {2 * time.Second, spacious}, "by its queue": {never, 1 << 20}} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			k := startWith(t, wiretest.NewConnection(t, "127.0.0.1"), never, limits.write, limits.queue)
			wiretest.Subscribe(t, k.Connection, "")
			reader := wiretest.Subscribe(t, k.Connection, "")
			for range 48 {
				k.Publish(nil, "stream", object{"text": bulk})
				_, err := reader.RecvMsg()
				wiretest.Must(t, err)
			}
			k.awaitPeers(1)
		})
	}
}

func TestAStuckShellClientBlocksNobody(t *testing.T) {
	k := start(t)
	k.dealer("stuck").Send("big_request", object{})
	request := k.request()
	for range 48 {
		k.Reply(request, "big_reply", object{"text": bulk})
	}
	k.answers(k.dealer("other"))
}

func TestABurstIsNeitherThinnedNorCutOffByClose(t *testing.T) {
	k := start(t)
	subscriber := wiretest.Subscribe(t, k.Connection, "")
	const burst = 3000
	for i := range burst {
		k.Publish(nil, "stream", object{"i": i, "text": bulk[:2000]})
	}
	go k.close()
	for i := range burst {
		if m := subscriber.Receive(); m.Content["i"] != float64(i) {
			t.Fatalf("got message %v in place of %d", m.Content["i"], i)
		}
	}
	awaitHangUp(t, subscriber.Raw)
}

func TestSilentAndForeignConnectionsStallNothing(t *testing.T) {
	connect := func(k *kernel) (silent, foreign net.Conn) {
		silent, foreign = wiretest.DialRaw(t, k.Connection, k.ShellPort), wiretest.DialRaw(t, k.Connection, k.ShellPort)
		_, err := io.WriteString(foreign, "GET / HTTP/1.1\r\n\r\n")
		wiretest.Must(t, err)
		return silent, foreign
	}
	k := start(t)
	connect(k)
	k.answers(k.dealer(""))
	k.close()

	silent, foreign := connect(startWith(t, wiretest.NewConnection(t, "127.0.0.1"), shortly, never, spacious))
	awaitHangUp(t, silent)
	awaitHangUp(t, foreign)
}

func TestMalformedFramesCostOnlyTheirConnection(t *testing.T) {
	long := func(flags byte, size uint64) string {
		return string(binary.BigEndian.AppendUint64([]byte{flags | 2}, size))
	}
	k := start(t)
	bystander := k.dealer("")
	for _, bytes := range []string{
		long(4, 1<<50),
		long(0, 1<<20),
		"\x04\x08\x05READY\x0bS",
		"\x04\x13\x05READY\x0bSocket-Type\x00",
		strings.Replace(wire.Ready, "DEALER", "WHEELS", 1),
		wire.Ready + long(0, 1<<50),
		wire.Ready + long(0, 1<<64-1),
		wire.Ready + long(4, 1<<30),
		wire.Ready + "\x01\x01x" + long(0, wire.MaxMessageBytes),
		wire.Ready + strings.Repeat("\x01\x00", 2000),
	} {
		raw := wiretest.DialRaw(t, k.Connection, k.ShellPort)
		_, err := io.WriteString(raw, wire.Greeting+bytes)
		wiretest.Must(t, err)
		awaitHangUp(t, raw)
		k.answers(bystander)
	}
}

func TestPingsAreAnsweredBetweenMessages(t *testing.T) {
	k := start(t)
	subscriber := wiretest.Subscribe(t, k.Connection, "")
	const n = 200
	go func() {
		for range n {
			k.Publish(nil, "stream", object{"text": bulk[:10000]})
		}
	}()
	for range n {
		wiretest.Must(t, subscriber.SendCmd(zmq4.CmdPing, []byte("\x00\x10echo")))
	}
	for pongs, messages := 0, 0; pongs < n || messages < n; {
		m, err := subscriber.RecvMsg()
		wiretest.Must(t, err)
		if m.Type == zmq4.CmdMsg && string(m.Bytes()) == "echo" {
			pongs++
		} else if subscriber.Parse(m.Frames).Type == "stream" {
			messages++
		}
	}
}

func TestTheNewestPeerOfAnIdentityGetsTheReply(t *testing.T) {
	k := start(t)
	older := k.dealer("twin")
	k.answers(older)
	newer := k.dealer("twin")
	k.answers(newer)
	newer.Close()
	k.awaitPeers(1)
	k.answers(older)
}

func TestRoutingFramesAreEchoed(t *testing.T) {
	k := start(t)
	client := k.dealer("")
	_, frames := client.Frames("a_request", object{})
	client.SendFrames(append([][]byte{[]byte("proxy"), {}}, append(frames, []byte("a buffer"))...)...)
	k.Reply(k.request(), "a_reply", object{})
	if route := client.Receive().Route; len(route) != 2 || string(route[0]) != "proxy" {
		t.Errorf("got the route %q", route)
	}
}

func TestBadAndReplayedSignaturesAreDropped(t *testing.T) {
	k := start(t)
	client := k.dealer("")
	_, frames := client.Frames("first_request", object{})
	client.SendFrames(frames...)
	k.request()
	client.SendFrames(frames...)
	client.SendFrames(frames[:4]...)
	for i := 1; i < len(frames); i++ {
		_, forged := client.Frames("forged_request", object{})
		forged[i] = append(forged[i], ' ')
		client.SendFrames(forged...)
	}
	_, unsigned := client.Frames("unsigned_request", object{})
	unsigned[1] = nil
	client.SendFrames(unsigned...)
	k.answers(client)
}

func TestAnEmptyKeyTurnsSigningOff(t *testing.T) {
	c := wiretest.NewConnection(t, "127.0.0.1")
	c.Key = ""
	k := startWith(t, c, never, never, spacious)
	client := k.dealer("")
	k.answers(client)
	k.answers(client)
}

func TestIPv6(t *testing.T) {
	k := startWith(t, wiretest.NewConnection(t, "::1"), never, never, spacious)
	k.answers(k.dealer(""))
}

func TestAStaleIPCFileIsReplaced(t *testing.T) {
	t.Chdir(t.TempDir())
	stale, err := net.ListenUnix("unix", &net.UnixAddr{Name: "k-1"})
	wiretest.Must(t, err)
	stale.SetUnlinkOnClose(false)
	stale.Close()
	c := wire.Connection{Transport: "ipc", IP: "k", ShellPort: 1, ControlPort: 2, IOPubPort: 3, StdinPort: 4, HeartbeatPort: 5}
	k := startWith(t, c, never, never, spacious)
	k.answers(k.dealer(""))
	k.close()
	if left, _ := filepath.Glob("k-*"); left != nil {
		t.Errorf("%v were left behind", left)
	}
}

func TestATakenPortIsAnError(t *testing.T) {
	c := wiretest.NewConnection(t, "127.0.0.1")
	c.HeartbeatPort = c.ShellPort
	if _, err := wire.Listen(c); err == nil || !strings.Contains(err.Error(), "heartbeat") {
		t.Errorf("got %v", err)
	}
}

func TestReadConnection(t *testing.T) {
	const ports = `"ip": "127.0.0.1", "shell_port": 1, "control_port": 2, "iopub_port": 3, "stdin_port": 4, "hb_port": 5`
	for text, want := range map[string]string{
		`{"kernel_name": "x", ` + ports + `}`: "",
		`{"transport": "udp", ` + ports + `}`: "udp",
		`{"ip": "127.0.0.1"}`:                 "five ports",
		`x = 1`:                               "not a connection file",
		`{"key": "k", "signature_scheme": "hmac-md5", ` + ports + `}`: "hmac-md5",
	} {
		path := filepath.Join(t.TempDir(), "c.json")
		wiretest.Must(t, os.WriteFile(path, []byte(text), 0o600))
		if _, err := wire.ReadConnection(path); (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}
