package textfile

import (
	"strings"
	"testing"
)

func TestDecode(t *testing.T) {
	const want = "é = x²\n1"
	for name, data := range map[string]string{
		"UTF-8":               want,
		"with a mark":         "\xef\xbb\xbf" + want,
		"CRLF":                "é = x²\r\n1",
		"CR":                  "é = x²\r1",
		"Windows-1252":        "\xe9 = x\xb2\n1",
		"UTF-16LE":            "\xff\xfe\xe9\x00 \x00=\x00 \x00x\x00\xb2\x00\n\x001\x00",
		"UTF-16BE, unmarked":  "\x00\xe9\x00 \x00=\x00 \x00x\x00\xb2\x00\n\x001",
		"with a final Ctrl-Z": want + "\x1a",
	} {
		if got, err := Decode([]byte(data)); got != want || err != nil {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestDecodeNamesTheCause(t *testing.T) {
	for data, want := range map[string]string{"x − 1\n\xe9": "line 2", "\xff\xfex\x00y": "cut off", "\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00": "not text"} {
		if _, err := Decode([]byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", data, err, want)
		}
	}
}
