package wire

import (
	"errors"
	"net"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/go-zeromq/zmq4"
	"github.com/google/uuid"
)

const (
	acceptRetry   = 50 * time.Millisecond
	maxTopics     = 64
	maxTopicBytes = 255
)

// A socket accepts peers and hands their messages to receive, which is called
// on each peer's own goroutine.
type socket struct {
	patience
	kind     zmq4.SocketType
	listener net.Listener
	receive  func(from *peer, frames [][]byte)
	running  sync.WaitGroup

	mu     sync.Mutex
	peers  []*peer // oldest first
	closed bool
}

func (s *socket) accept() {
	for {
		raw, err := s.listener.Accept()
		if errors.Is(err, net.ErrClosed) {
			return
		}
		if err != nil {
			// Descriptors may have run out; the handshake's deadline frees some.
			time.Sleep(acceptRetry)
			continue
		}
		p := newPeer(raw, s.patience)
		s.mu.Lock()
		if s.closed {
			raw.Close()
		}
		s.peers = append(s.peers, p)
		s.mu.Unlock()
		s.running.Go(func() { s.serve(p) })
	}
}

func (s *socket) serve(p *peer) {
	defer func() {
		p.raw.Close()
		p.finish()
		s.mu.Lock()
		defer s.mu.Unlock()
		s.peers = slices.DeleteFunc(s.peers, func(q *peer) bool { return q == p })
	}()
	if p.shakeHands(s.kind) != nil {
		return
	}
	identity := p.conn.Peer.Meta["Identity"]
	if identity == "" {
		identity = "\x00" + uuid.NewString()
	}
	s.mu.Lock()
	p.identity = identity
	s.mu.Unlock()
	written := make(chan struct{})
	s.running.Go(func() { p.write(); close(written) })
	// However the connection ends, a ZeroMQ peer that wants more reconnects.
	_ = p.read(func(frames [][]byte) { s.receive(p, frames) })
	p.finish()
	select {
	case <-written:
	case <-time.After(s.drain):
	}
}

// route sends frames to the newest peer with the given identity.
func (s *socket) route(identity string, frames [][]byte) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, p := range slices.Backward(s.peers) {
		if p.identity == identity {
			p.send(parcel{frames: frames})
			return
		}
	}
}

// publish sends frames to every peer that has subscribed to a prefix of the first.
func (s *socket) publish(frames [][]byte) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, p := range s.peers {
		for topic := range p.topics {
			if strings.HasPrefix(string(frames[0]), topic) {
				p.send(parcel{frames: frames})
				break
			}
		}
	}
}

// subscribe acts on a subscriber's message. A new subscription gets its welcome
// before anything else, and is reported.
func (s *socket) subscribe(p *peer, request []byte, welcome func(topic string) [][]byte) bool {
	if len(request) == 0 || len(request) > 1+maxTopicBytes {
		return false
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	topic := string(request[1:])
	switch {
	case request[0] == 0:
		delete(p.topics, topic)
	case request[0] == 1 && len(p.topics) < maxTopics:
		p.topics[topic] = true
		p.send(parcel{frames: welcome(topic)})
		return true
	}
	return false
}

// close gives the peers a moment to take what is queued for them, then hangs up.
func (s *socket) close() {
	s.listener.Close()
	s.mu.Lock()
	s.closed = true
	peers := slices.Clone(s.peers)
	for _, p := range peers {
		p.finish()
		if p.identity == "" {
			p.raw.Close()
		}
	}
	s.mu.Unlock()
	hangUp := time.AfterFunc(s.drain, func() {
		for _, p := range peers {
			p.raw.Close()
		}
	})
	defer hangUp.Stop()
	s.running.Wait()
}
