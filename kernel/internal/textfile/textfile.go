// Package textfile reads text as people's editors and spreadsheets save it.
package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Decode returns a file's text, with "\n" ending its lines. It reads UTF-8,
// UTF-16 and UTF-32, and takes anything else for Windows-1252.
func Decode(data []byte) (string, error) {
	from, err := detect(data)
	if err != nil {
		return "", err
	}
	if from != nil {
		if data, err = from.NewDecoder().Bytes(data); err != nil {
			return "", fmt.Errorf("the file's encoding is damaged: %w", err)
		}
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("the file is not text: it holds zero bytes")
	}
	text := strings.TrimSuffix(strings.TrimLeft(string(data), "\ufeff"), "\x1a") // DOS ends a file with Ctrl-Z
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n"), nil
}

// DecodeUnicode is [Decode] for a file that will be written back, where a wrong
// guess of the code page would spoil it for good.
func DecodeUnicode(data []byte) (string, error) {
	if IsGuessed(data) {
		return "", errors.New("it is not in UTF-8 or UTF-16; save it again as UTF-8")
	}
	return Decode(data)
}

// IsGuessed reports whether [Decode] takes data for Windows-1252, which any bytes could be.
func IsGuessed(data []byte) bool {
	from, _ := detect(data)
	return from == charmap.Windows1252
}

// detect returns the encoding of data, or nil for UTF-8.
func detect(data []byte) (encoding.Encoding, error) {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	var zeros [2]int // at even and odd offsets; ASCII in UTF-16 has them on one side
	for i, b := range data[:min(len(data), 4096)] {
		if b == 0 {
			zeros[i%2]++
		}
	}
	most := min(len(data), 4096) / 4
	switch {
	case starts("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), nil
	case starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), nil
	case starts("\xff\xfe") || zeros[1] > most && zeros[0] <= most/4:
		return utf16(data, unicode.LittleEndian)
	case starts("\xfe\xff") || zeros[0] > most && zeros[1] <= most/4:
		return utf16(data, unicode.BigEndian)
	case utf8.Valid(data):
		return nil, nil
	}
	// Windows-1252 text next to never holds a well-formed sequence of three bytes.
	line, badLine, unicodeSeen := 1, 0, false
	for rest := data; len(rest) > 0; {
		c, size := utf8.DecodeRune(rest)
		switch {
		case c == '\n':
			line++
		case c == utf8.RuneError && size == 1 && badLine == 0:
			badLine = line
		case size >= 3:
			unicodeSeen = true
		}
		rest = rest[size:]
	}
	if unicodeSeen {
		return nil, fmt.Errorf("the file mixes encodings: it is UTF-8, except on line %d; save it again as UTF-8", badLine)
	}
	return charmap.Windows1252, nil
}

func utf16(data []byte, order unicode.Endianness) (encoding.Encoding, error) {
	if len(data)%2 != 0 {
		return nil, errors.New("the file is UTF-16, but is cut off in the middle of a character")
	}
	return unicode.UTF16(order, unicode.IgnoreBOM), nil
}
