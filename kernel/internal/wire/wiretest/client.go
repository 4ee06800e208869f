// Package wiretest is a Jupyter client for tests. It does its own framing and
// signing, so that it does not share the kernel's mistakes.
package wiretest

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"net"
	"os"
	"slices"
	"strconv"
	"sync/atomic"
	"testing"
	"time"

	"github.com/go-zeromq/zmq4"
	"github.com/go-zeromq/zmq4/security/null"
	"github.com/google/uuid"

	"github.com/gbkernel/gbkernel/kernel/internal/wire"
)

// Timeout ends a test that waits for something that never comes.
const Timeout = time.Minute

// NewConnection describes five free ports on a loopback address.
func NewConnection(t testing.TB, ip string) wire.Connection {
	t.Helper()
	c := wire.Connection{Transport: "tcp", IP: ip, Key: uuid.NewString(), SignatureScheme: "hmac-sha256"}
	for _, port := range []*int{&c.ShellPort, &c.ControlPort, &c.IOPubPort, &c.StdinPort, &c.HeartbeatPort} {
		*port = freePort(t, ip)
	}
	return c
}

var portsTried atomic.Int64

// freePort counts through ports below those that the system hands out, which a
// test running alongside could be given before the kernel binds them.
func freePort(t testing.TB, ip string) int {
	t.Helper()
	for range 100 {
		port := 10000 + (os.Getpid()%50*400+int(portsTried.Add(1)))%20000
		if listener, err := net.Listen("tcp", net.JoinHostPort(ip, strconv.Itoa(port))); err == nil {
			listener.Close()
			return port
		}
	}
	t.Skipf("cannot listen on %s", ip)
	return 0
}

// DialRaw connects to a port, waiting for it to open.
func DialRaw(t testing.TB, c wire.Connection, port int) net.Conn {
	t.Helper()
	for deadline := time.Now().Add(Timeout); ; time.Sleep(2 * time.Millisecond) {
		raw, err := net.Dial(c.Address(port))
		if err == nil {
			t.Cleanup(func() { raw.Close() })
			Must(t, raw.SetDeadline(time.Now().Add(Timeout)))
			return raw
		}
		if time.Now().After(deadline) {
			t.Fatal(err)
		}
	}
}

// Must ends the test on an error.
func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// A Socket is one end of a channel.
type Socket struct {
	*zmq4.Conn
	Raw net.Conn
	t   testing.TB
	key string
}

// Dial connects a socket of the given kind.
func Dial(t testing.TB, c wire.Connection, port int, kind zmq4.SocketType, identity string) *Socket {
	t.Helper()
	raw := DialRaw(t, c, port)
	conn, err := zmq4.Open(raw, null.Security(), kind, zmq4.SocketIdentity(identity), false, nil)
	Must(t, err)
	return &Socket{Conn: conn, Raw: raw, t: t, key: c.Key}
}

// Subscribe connects to iopub and waits for the welcome.
func Subscribe(t testing.TB, c wire.Connection, topic string) *Socket {
	t.Helper()
	s := Dial(t, c, c.IOPubPort, zmq4.Sub, "")
	s.SendFrames([]byte("\x01" + topic))
	if m := s.Receive(); m.Type != "iopub_welcome" || m.Content["subscription"] != topic || len(m.Parent) != 0 {
		t.Fatalf("got %+v, want a welcome", m)
	}
	return s
}

// A Message is what a kernel sent.
type Message struct {
	Route           [][]byte
	Type            string
	Parent, Content map[string]any
}

func (s *Socket) sign(parts [][]byte) []byte {
	if s.key == "" {
		return nil
	}
	mac := hmac.New(sha256.New, []byte(s.key))
	mac.Write(slices.Concat(parts...))
	return []byte(hex.EncodeToString(mac.Sum(nil)))
}

// Frames builds a signed message.
func (s *Socket) Frames(kind string, content any) (id string, frames [][]byte) {
	s.t.Helper()
	id = uuid.NewString()
	header, err := json.Marshal(map[string]any{"msg_id": id, "msg_type": kind, "version": "5.5", "unknown": 1})
	Must(s.t, err)
	body, err := json.Marshal(content)
	Must(s.t, err)
	parts := [][]byte{header, []byte("{}"), []byte("{}"), body}
	return id, append([][]byte{[]byte("<IDS|MSG>"), s.sign(parts)}, parts...)
}

// SendFrames sends frames as they are.
func (s *Socket) SendFrames(frames ...[]byte) {
	s.t.Helper()
	Must(s.t, s.SendMsg(zmq4.NewMsgFrom(frames...)))
}

// Send sends a message and returns its id.
func (s *Socket) Send(kind string, content any) string {
	s.t.Helper()
	id, frames := s.Frames(kind, content)
	s.SendFrames(frames...)
	return id
}

// Receive reads a message and checks its signature.
func (s *Socket) Receive() Message {
	s.t.Helper()
	Must(s.t, s.Raw.SetDeadline(time.Now().Add(Timeout)))
	raw, err := s.RecvMsg()
	Must(s.t, err)
	return s.Parse(raw.Frames)
}

// Parse checks and decodes a message's frames.
func (s *Socket) Parse(frames [][]byte) Message {
	s.t.Helper()
	at := len(frames) - 6
	if at < 0 || string(frames[at]) != "<IDS|MSG>" || string(frames[at+1]) != string(s.sign(frames[at+2:])) {
		s.t.Fatalf("not a signed message: %q", frames)
	}
	var header map[string]string
	m := Message{Route: frames[:at]}
	Must(s.t, json.Unmarshal(frames[at+2], &header))
	Must(s.t, json.Unmarshal(frames[at+3], &m.Parent))
	Must(s.t, json.Unmarshal(frames[at+5], &m.Content))
	m.Type = header["msg_type"]
	return m
}

// A Client is connected to a kernel's shell, control and iopub channels.
type Client struct{ Shell, Control, IOPub *Socket }

// Connect joins a kernel that has just been started.
func Connect(t testing.TB, c wire.Connection) *Client {
	t.Helper()
	return &Client{
		IOPub:   Subscribe(t, c, ""),
		Shell:   Dial(t, c, c.ShellPort, zmq4.Dealer, "client"),
		Control: Dial(t, c, c.ControlPort, zmq4.Dealer, "client"),
	}
}

// Await reads iopub up to the first message of a kind that a request caused.
func (c *Client) Await(id, kind string) Message {
	c.IOPub.t.Helper()
	for {
		if m := c.IOPub.Receive(); m.Parent["msg_id"] == id && m.Type == kind {
			return m
		}
	}
}

// UntilIdle returns what a request publishes before its idle status.
func (c *Client) UntilIdle(id string) []Message {
	c.IOPub.t.Helper()
	var published []Message
	for {
		m := c.IOPub.Receive()
		if m.Parent["msg_id"] != id {
			continue
		}
		if m.Content["execution_state"] == "idle" {
			return published
		}
		published = append(published, m)
	}
}

// Ask sends a request, and returns its reply and what was published between busy and idle.
func (c *Client) Ask(on *Socket, kind string, content any) (reply map[string]any, published []Message) {
	on.t.Helper()
	id := on.Send(kind+"_request", content)
	m := on.Receive()
	if m.Type != kind+"_reply" || m.Parent["msg_id"] != id {
		on.t.Fatalf("got %+v in reply to %s", m, kind)
	}
	published = c.UntilIdle(id)
	if len(published) == 0 || published[0].Content["execution_state"] != "busy" {
		on.t.Fatalf("%s did not begin with busy: %+v", kind, published)
	}
	return m.Content, published[1:]
}

// Execute runs a cell.
func (c *Client) Execute(code string) (reply map[string]any, published []Message) {
	c.Shell.t.Helper()
	return c.Ask(c.Shell, "execute", map[string]any{"code": code})
}
