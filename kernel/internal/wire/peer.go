package wire

import (
	"bufio"
	"io"
	"net"
	"sync"
	"time"

	"github.com/go-zeromq/zmq4"
	"github.com/go-zeromq/zmq4/security/null"

	"github.com/gbkernel/gbkernel/internal/work"
)

// patience is how much of a peer's slowness a socket bears.
type patience struct {
	handshake, write, drain time.Duration
	queueBytes              int
}

var standardPatience = patience{
	handshake:  10 * time.Second,
	write:      time.Minute,
	drain:      time.Second,
	queueBytes: 64 << 20,
}

// A link is a peer's connection as zmq4 sees it.
type link struct {
	net.Conn
	in  io.Reader
	out io.Writer
}

func (l *link) Read(p []byte) (int, error)  { return l.in.Read(p) }
func (l *link) Write(p []byte) (int, error) { return l.out.Write(p) }

// A parcel is a message to send or, with no frames, a PONG.
type parcel struct {
	frames [][]byte
	echo   []byte
}

func (p parcel) size() int {
	n := 64
	for _, frame := range p.frames {
		n += len(frame)
	}
	return n
}

// A peer is one connection. Sending to it never blocks and never skips a
// message: a peer that falls too far behind is disconnected.
type peer struct {
	patience
	raw    net.Conn
	conn   *zmq4.Conn
	buffer *bufio.Writer

	// Guarded by the socket's lock.
	identity string
	topics   map[string]bool

	mu       sync.Mutex
	changed  sync.Cond
	queue    []parcel
	queued   int // bytes not yet written
	finished bool
}

func newPeer(raw net.Conn, limits patience) *peer {
	p := &peer{patience: limits, raw: raw, buffer: bufio.NewWriter(raw), topics: map[string]bool{}}
	p.changed.L = &p.mu
	return p
}

func (p *peer) shakeHands(kind zmq4.SocketType) error {
	guard := &frameGuard{source: bufio.NewReader(p.raw), onPing: func(echo []byte) { p.send(parcel{echo: echo}) }}
	guarded := &link{Conn: p.raw, in: guard, out: p.raw}
	if err := p.raw.SetDeadline(time.Now().Add(p.handshake)); err != nil {
		return err
	}
	// zmq4 panics on a malformed READY and on an unknown socket type.
	err := work.Guard(func() (err error) {
		p.conn, err = zmq4.Open(guarded, null.Security(), kind, nil, true, nil)
		return err
	})
	if err != nil {
		return err
	}
	guarded.out = p.buffer
	return p.raw.SetDeadline(time.Time{})
}

// read hands over each message until the connection fails.
func (p *peer) read(receive func(frames [][]byte)) error {
	return work.Guard(func() error {
		for {
			message, err := p.conn.RecvMsg()
			if err != nil {
				return err
			}
			receive(message.Frames)
		}
	})
}

func (p *peer) send(item parcel) {
	p.mu.Lock()
	defer p.mu.Unlock()
	switch {
	case p.finished:
	case p.queued > p.queueBytes:
		p.queue, p.finished = nil, true
		p.raw.Close()
	default:
		p.queue = append(p.queue, item)
		p.queued += item.size()
	}
	p.changed.Signal()
}

// finish has the writer hang up once the queue is empty.
func (p *peer) finish() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.finished = true
	p.changed.Signal()
}

// next waits for parcels, and returns none when the peer is finished.
func (p *peer) next(written int) []parcel {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.queued -= written
	for len(p.queue) == 0 && !p.finished {
		p.changed.Wait()
	}
	batch := p.queue
	p.queue = nil
	return batch
}

// write is the only writer after the handshake.
func (p *peer) write() {
	defer p.raw.Close()
	for batch := p.next(0); len(batch) > 0; {
		written := 0
		for _, item := range batch {
			if p.writeParcel(item) != nil {
				return
			}
			written += item.size()
		}
		if p.buffer.Flush() != nil {
			return
		}
		batch = p.next(written)
	}
}

func (p *peer) writeParcel(item parcel) error {
	if err := p.raw.SetWriteDeadline(time.Now().Add(p.patience.write)); err != nil {
		return err
	}
	if item.frames == nil {
		return p.conn.SendCmd(zmq4.CmdPong, item.echo)
	}
	return p.conn.SendMsg(zmq4.NewMsgFrom(item.frames...))
}
