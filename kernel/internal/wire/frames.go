package wire

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
)

// The layout of ZMTP 3.
const (
	greetingBytes = 64
	flagMore      = 1
	flagLong      = 2
	flagCommand   = 4
	pingPrefix    = "\x04PING"
	pingTTLBytes  = 2
	pingMaxEcho   = 16
)

// Limits on what a peer may send.
const (
	maxCommandBytes = 64 << 10
	maxMessageBytes = 128 << 20
	maxFrames       = 1024
)

var errOversize = errors.New("the peer's message is too large")

// A frameGuard stands between a peer and zmq4, which allocates whatever length
// a frame announces. It passes on a frame only when all of it has arrived
// within the limits. It keeps the commands that follow the handshake, since
// zmq4 would answer a PING in the middle of another goroutine's message.
type frameGuard struct {
	source  *bufio.Reader
	onPing  func(echo []byte)
	checked bytes.Buffer

	greeted, ready bool
	frames, bytes  uint64 // of the message under way
}

func (g *frameGuard) Read(p []byte) (int, error) {
	for g.checked.Len() == 0 {
		if err := g.fill(); err != nil {
			g.checked.Reset()
			return 0, err
		}
	}
	n, err := g.checked.Read(p)
	if g.checked.Len() == 0 && g.checked.Cap() > maxCommandBytes {
		g.checked = bytes.Buffer{}
	}
	return n, err
}

func (g *frameGuard) take(n uint64) error {
	_, err := io.CopyN(&g.checked, g.source, int64(n))
	return err
}

// fill checks the greeting or the next frame.
func (g *frameGuard) fill() error {
	if !g.greeted {
		g.greeted = true
		return g.take(greetingBytes)
	}
	flags, size, err := g.header()
	if err != nil {
		return err
	}
	if !g.ready || flags&flagCommand != 0 {
		return g.command(flags, size)
	}
	g.frames++
	if g.frames > maxFrames || size > maxMessageBytes-g.bytes {
		return errOversize
	}
	g.bytes += size
	if flags&flagMore == 0 {
		g.frames, g.bytes = 0, 0
	}
	return g.take(size)
}

func (g *frameGuard) header() (flags byte, size uint64, err error) {
	if err := g.take(2); err != nil {
		return 0, 0, err
	}
	flags = g.checked.Bytes()[0]
	if flags&flagLong == 0 {
		return flags, uint64(g.checked.Bytes()[1]), nil
	}
	if err := g.take(7); err != nil {
		return 0, 0, err
	}
	return flags, binary.BigEndian.Uint64(g.checked.Bytes()[1:]), nil
}

func (g *frameGuard) command(flags byte, size uint64) error {
	if size > maxCommandBytes || flags&flagMore != 0 {
		return errOversize
	}
	header := g.checked.Len()
	if err := g.take(size); err != nil {
		return err
	}
	if !g.ready {
		g.ready = true
		return nil
	}
	body, isPing := bytes.CutPrefix(g.checked.Bytes()[header:], []byte(pingPrefix))
	if isPing && len(body) >= pingTTLBytes {
		echo := body[pingTTLBytes:]
		g.onPing(bytes.Clone(echo[:min(len(echo), pingMaxEcho)]))
	}
	g.checked.Reset()
	return nil
}
