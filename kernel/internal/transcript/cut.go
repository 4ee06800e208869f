package transcript

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"
)

// The end of a stream that was cut is still shown: the conclusion is often there.
const (
	tailLines = 10
	tailBytes = 2000
)

var newline = []byte("\n")

// A stream counts the text shown and the text left out.
type stream struct {
	lines, bytes       int
	cutLines, cutBytes int
	cut                bool
	tail               []byte
}

// admit returns the part of p to show now.
func (s *stream) admit(p []byte, hasRoom bool) []byte {
	n := 0
	for hasRoom && !s.cut && n < len(p) && s.lines < maxStreamLines && s.bytes+n < maxStreamBytes {
		if p[n] == '\n' {
			s.lines++
		}
		n++
	}
	for extra := 1; extra < utf8.UTFMax && !s.cut && n < len(p) && !utf8.RuneStart(p[n]); extra++ {
		n++
	}
	s.bytes += n
	if rest := p[n:]; len(rest) > 0 {
		s.cut = true
		s.cutLines += bytes.Count(rest, newline)
		s.cutBytes += len(rest)
		s.tail = append(s.tail, rest[max(0, len(rest)-tailBytes):]...)
		if len(s.tail) > 2*tailBytes {
			s.tail = append(s.tail[:0], s.tail[len(s.tail)-tailBytes:]...)
		}
	}
	return p[:n]
}

// settle returns the last lines of what was cut, and describes the rest.
func (s *stream) settle() (tail []byte, missing string) {
	tail = s.tail[max(0, len(s.tail)-tailBytes):]
	if _, whole, found := bytes.Cut(tail, newline); found && len(whole) > 0 && len(tail) < s.cutBytes {
		tail = whole
	}
	for bytes.Count(tail, newline) > tailLines {
		_, tail, _ = bytes.Cut(tail, newline)
	}
	for len(tail) > 0 && !utf8.RuneStart(tail[0]) {
		tail = tail[1:]
	}
	if lines := s.cutLines - bytes.Count(tail, newline); lines > 0 {
		missing = count(lines, "line")
	} else if size := s.cutBytes - len(tail); size > 0 {
		missing = count(size, "byte")
	}
	s.cutLines, s.cutBytes, s.tail = 0, 0, nil
	return tail, missing
}

// settle says what has been left out, and shows the ends of the streams.
func (t *Transcript) settle() {
	var missing []string
	printed, notPrinted := t.stdout.settle()
	if notPrinted != "" {
		missing = append(missing, notPrinted+" of printed text")
	}
	warned, notWarned := t.stderr.settle()
	if notWarned != "" {
		missing = append(missing, notWarned+" of warnings")
	}
	if t.displaysCut > 0 {
		missing = append(missing, count(t.displaysCut, "displayed value"))
		t.displaysCut = 0
	}
	if len(missing) > 0 {
		t.write("stderr", fmt.Appendf(nil,
			"… too much output for a notebook; left out here: %s. `gbkernel run FILE.gb` prints everything, and save(value, path) writes a value to a file.\n",
			strings.Join(missing, ", ")))
	}
	t.write("stdout", printed)
	t.write("stderr", warned)
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
