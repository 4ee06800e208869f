package wire

import (
	"bytes"
	"io"
	"net"
	"slices"
	"testing"
	"time"

	"github.com/go-zeromq/zmq4"
)

// A recording is a connection whose peer has already said everything.
type recording struct {
	net.Conn
	said io.Reader
}

func (r recording) Read(p []byte) (int, error) { return r.said.Read(p) }
func (recording) Write(p []byte) (int, error)  { return len(p), nil }
func (recording) Close() error                 { return nil }
func (recording) SetDeadline(time.Time) error  { return nil }

// Greeting and Ready are a dealer's half of the handshake.
var (
	Greeting = "\xff" + string(make([]byte, 8)) + "\x7f\x03\x00NULL" + string(make([]byte, 48))
	Ready    = "\x04\x1c\x05READY\x0bSocket-Type\x00\x00\x00\x06DEALER"
)

// No bytes make a peer panic, deliver more than it was sent, or pass for signed.
func FuzzFrames(f *testing.F) {
	message := "\x01\x09<IDS|MSG>\x01\x01s\x01\x10{\"msg_type\":\"a\"}\x01\x02{}\x01\x02{}\x00\x02{}"
	for _, seed := range []string{
		Ready + message, Ready + "\x04\x09\x04PING\x00\x00hi" + message, Ready + "\x02\x00\x00\x00\x00\x00\x00\x00\x01x",
		Ready + "\x02\x00\x00\xff\xff\xff\xff\xff\xff", Ready[:20], "\x04\x08\x05READY\x0bS",
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		p := newPeer(recording{said: bytes.NewReader(append([]byte(Greeting), data...))}, standardPatience)
		if p.shakeHands(zmq4.Router) != nil {
			return
		}
		delivered := 0
		for {
			message, err := p.conn.RecvMsg()
			if err != nil {
				break
			}
			delivered += len(slices.Concat(message.Frames...))
			if _, err := newCodec("key").decode(message.Frames); err == nil {
				t.Errorf("%q passed for signed", message.Frames)
			}
			if request, err := newCodec("").decode(message.Frames); err == nil && request.Type == "" {
				t.Errorf("%q has no type", message.Frames)
			}
		}
		if delivered > len(data) {
			t.Errorf("%d bytes came out of %d", delivered, len(data))
		}
	})
}
