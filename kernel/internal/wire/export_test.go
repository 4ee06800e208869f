package wire

import "time"

const MaxMessageBytes = maxMessageBytes

// ListenWith is [Listen] with other deadlines and another bound on queues.
func ListenWith(c Connection, handshake, write time.Duration, queueBytes int) (*Channels, error) {
	return listen(c, patience{handshake: handshake, write: write, drain: time.Minute, queueBytes: queueBytes})
}

// Peers counts the open connections.
func (c *Channels) Peers() int {
	n := 0
	for _, s := range c.sockets {
		s.mu.Lock()
		n += len(s.peers)
		s.mu.Unlock()
	}
	return n
}
