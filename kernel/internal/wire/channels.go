package wire

import (
	"fmt"
	"sync"

	"github.com/go-zeromq/zmq4"
)

// backlog is how many requests wait in memory; later ones wait in the network.
const backlog = 1024

// Channels are a kernel's five sockets. Heartbeats are echoed and subscribers
// welcomed without the kernel's help. No method blocks on a client.
type Channels struct {
	Shell, Control <-chan *Request
	// Subscribed is closed once some client listens to what is published.
	Subscribed <-chan struct{}

	codec   *codec
	iopub   *socket
	sockets []*socket
	closing chan struct{}
}

// Listen binds the sockets of a connection.
func Listen(connection Connection) (*Channels, error) {
	return listen(connection, standardPatience)
}

func listen(connection Connection, limits patience) (*Channels, error) {
	shell, control := make(chan *Request, backlog), make(chan *Request, backlog)
	subscribed := make(chan struct{})
	c := &Channels{
		Shell: shell, Control: control, Subscribed: subscribed,
		codec: newCodec(connection.Key), closing: make(chan struct{}),
	}
	c.iopub = c.publisher(sync.OnceFunc(func() { close(subscribed) }))
	for _, channel := range []struct {
		name   string
		port   int
		socket *socket
	}{
		{"iopub", connection.IOPubPort, c.iopub},
		{"shell", connection.ShellPort, c.router(shell)},
		{"control", connection.ControlPort, c.router(control)},
		{"stdin", connection.StdinPort, &socket{kind: zmq4.Router, receive: func(*peer, [][]byte) {}}},
		{"heartbeat", connection.HeartbeatPort, &socket{kind: zmq4.Rep, receive: echo}},
	} {
		listener, err := connection.listen(channel.port)
		if err != nil {
			c.Close()
			return nil, fmt.Errorf("cannot open the %s channel: %w", channel.name, err)
		}
		s := channel.socket
		s.patience, s.listener = limits, listener
		s.running.Go(s.accept)
		c.sockets = append(c.sockets, s)
	}
	return c, nil
}

func echo(from *peer, frames [][]byte) { from.send(parcel{frames: frames}) }

func (c *Channels) router(requests chan<- *Request) *socket {
	s := &socket{kind: zmq4.Router}
	s.receive = func(from *peer, frames [][]byte) {
		request, err := c.codec.decode(frames)
		if err != nil {
			return
		}
		request.socket, request.sender = s, from.identity
		select {
		case requests <- request:
		case <-c.closing:
		}
	}
	return s
}

func (c *Channels) publisher(onSubscription func()) *socket {
	welcome := func(topic string) [][]byte {
		return c.codec.encode([][]byte{[]byte(topic)}, nil, "iopub_welcome", map[string]any{"subscription": topic})
	}
	s := &socket{kind: zmq4.XPub}
	s.receive = func(from *peer, frames [][]byte) {
		if s.subscribe(from, frames[0], welcome) {
			onSubscription()
		}
	}
	return s
}

// Reply answers a request on the channel that it came by.
func (c *Channels) Reply(to *Request, kind string, content map[string]any) {
	to.socket.route(to.sender, c.codec.encode(to.route, to, kind, content))
}

// Publish sends a message to all subscribers. Its parent may be nil.
func (c *Channels) Publish(parent *Request, kind string, content map[string]any) {
	topic := []byte("kernel." + c.codec.session + "." + kind)
	c.iopub.publish(c.codec.encode([][]byte{topic}, parent, kind, content))
}

// Close sends what is queued, closes the sockets and waits for their goroutines.
func (c *Channels) Close() {
	close(c.closing)
	var closed sync.WaitGroup
	for _, s := range c.sockets {
		closed.Go(s.close)
	}
	closed.Wait()
}
