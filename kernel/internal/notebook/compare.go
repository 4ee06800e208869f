package notebook

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

const excerptRunes = 60

// A form is one text of one output: all that a reader can see of it.
type form struct{ name, text string }

// difference describes the first visible difference between two lists of
// outputs. How text is split into lines and messages does not count.
func difference(saved, fresh []any) string {
	was, is := forms(saved), forms(fresh)
	for i := range max(len(was), len(is)) {
		switch {
		case i == len(was):
			return fmt.Sprintf("its %s is not in the saved outputs", is[i].name)
		case i == len(is):
			return fmt.Sprintf("the saved %s no longer appears", was[i].name)
		case was[i].name != is[i].name:
			return fmt.Sprintf("%s was saved where there is now %s", was[i].name, is[i].name)
		case was[i].text != is[i].text:
			a, b := []rune(was[i].text), []rune(is[i].text)
			at := 0
			for at < min(len(a), len(b)) && a[at] == b[at] {
				at++
			}
			return fmt.Sprintf("its %s was %q and is now %q", is[i].name, excerpt(a, at), excerpt(b, at))
		}
	}
	return ""
}

func forms(outputs []any) []form {
	var all []form
	for _, value := range outputs {
		output, _ := value.(object)
		kind, _ := output["output_type"].(string)
		switch kind {
		case "stream":
			name, _ := output["name"].(string)
			text, _ := joinLines(output["text"])
			if n := len(all); n > 0 && all[n-1].name == name {
				all[n-1].text += text
			} else {
				all = append(all, form{name, text})
			}
		case "error":
			all = append(all, form{kind, fmt.Sprint(output["ename"], ": ", output["evalue"], " ", output["traceback"])})
		default:
			// A blanked progress line shows nothing.
			if shown := bundleForms(kind, output["data"]); len(shown) > 1 || shown[0] != (form{"display", ""}) {
				all = append(all, shown...)
			}
		}
	}
	return all
}

// bundleForms puts plain text first, where a difference is easiest to read.
func bundleForms(kind string, value any) []form {
	data, _ := value.(object)
	noun := "display"
	if kind == "execute_result" {
		noun = "result"
	}
	plain, _ := joinLines(data["text/plain"])
	all := []form{{noun, plain}}
	for _, mime := range slices.Sorted(maps.Keys(data)) {
		// A figure's PDF only repeats its SVG, and its bytes depend on the compressor.
		if mime != "text/plain" && mime != "application/pdf" {
			text, _ := joinLines(data[mime])
			all = append(all, form{noun + " in " + mime, text})
		}
	}
	return all
}

// excerpt is the text around a position.
func excerpt(text []rune, at int) string {
	start := max(0, at-excerptRunes/2)
	end := min(len(text), start+excerptRunes)
	var part strings.Builder
	if start > 0 {
		part.WriteString("…")
	}
	part.WriteString(string(text[start:end]))
	if end < len(text) {
		part.WriteString("…")
	}
	return part.String()
}
