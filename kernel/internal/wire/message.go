package wire

import (
	"bytes"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/google/uuid"

	"github.com/gbkernel/gbkernel/internal/release"
)

const delimiter = "<IDS|MSG>"

// remembered is how many signatures, at least, are kept to detect replays.
const remembered = 1 << 16

// A Request is a message from a client whose signature has been checked.
type Request struct {
	Type     string
	Content  json.RawMessage
	Received time.Time

	header []byte   // echoed untouched, so that unknown fields survive
	route  [][]byte // the frames before the delimiter
	socket *socket
	sender string
}

// A codec signs outgoing messages and checks incoming ones.
type codec struct {
	key     []byte
	session string

	mu            sync.Mutex
	recent, older map[[16]byte]bool
}

func newCodec(key string) *codec {
	return &codec{key: []byte(key), session: uuid.NewString(), recent: map[[16]byte]bool{}}
}

func (c *codec) sign(parts [][]byte) []byte {
	if len(c.key) == 0 {
		return []byte{}
	}
	mac := hmac.New(sha256.New, c.key)
	for _, part := range parts {
		mac.Write(part)
	}
	return hex.AppendEncode(nil, mac.Sum(nil))
}

// firstUse records a valid signature, and reports whether it is new.
func (c *codec) firstUse(signature []byte) bool {
	digest := sha256.Sum256(signature)
	key := [16]byte(digest[:])
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.recent[key] || c.older[key] {
		return false
	}
	if len(c.recent) == remembered {
		c.older, c.recent = c.recent, map[[16]byte]bool{}
	}
	c.recent[key] = true
	return true
}

func (c *codec) decode(frames [][]byte) (*Request, error) {
	at := slices.IndexFunc(frames, func(frame []byte) bool { return string(frame) == delimiter })
	if at < 0 || len(frames) < at+6 {
		return nil, errors.New("frames are missing")
	}
	signature, parts := frames[at+1], frames[at+2:at+6]
	if len(c.key) > 0 && (!hmac.Equal(signature, c.sign(parts)) || !c.firstUse(signature)) {
		return nil, errors.New("the signature is wrong or was used before")
	}
	var header struct {
		Type string `json:"msg_type"`
	}
	if err := json.Unmarshal(parts[0], &header); err != nil || header.Type == "" {
		return nil, errors.New("the header names no message type")
	}
	return &Request{Type: header.Type, Content: parts[3], Received: time.Now(), header: parts[0], route: frames[:at]}, nil
}

// encode frames a message. Its parent may be nil.
func (c *codec) encode(route [][]byte, parent *Request, kind string, content map[string]any) [][]byte {
	header := map[string]any{
		"msg_id":   uuid.NewString(),
		"msg_type": kind,
		"session":  c.session,
		"username": release.KernelName,
		"date":     time.Now().UTC().Format("2006-01-02T15:04:05.000000Z"),
		"version":  release.Protocol,
	}
	parts := [][]byte{marshal(header), []byte("{}"), []byte("{}"), marshal(content)}
	if parent != nil {
		parts[1] = parent.header
	}
	return slices.Concat(route, [][]byte{[]byte(delimiter), c.sign(parts)}, parts)
}

// marshal panics on a value that JSON cannot hold, which is the caller's fault.
func marshal(value map[string]any) []byte {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		panic(err)
	}
	return bytes.TrimSpace(text.Bytes())
}
