// Package live writes a lesson as one page that holds its own evaluator. The page is
// readable as it stands; the script of web/src/live then makes its cells editable.
package live

import (
	"context"
	"crypto/sha256"
	"encoding/ascii85"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html"
	"io/fs"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/kernel/internal/document"
	"github.com/gbkernel/gbkernel/kernel/internal/notebook"
)

// parts are the files that `make web` builds.
type parts struct{ script, style, worker, module, licences string }

func readParts(folder fs.FS) (p parts, _ error) {
	for name, text := range map[string]*string{
		"live.js": &p.script, "live.css": &p.style, "worker.js": &p.worker, "evaluator.bin": &p.module, "LICENSES": &p.licences,
	} {
		data, err := fs.ReadFile(folder, name)
		if err != nil {
			return p, fmt.Errorf("the browser parts are not whole: %w", err)
		}
		*text = string(data)
	}
	return p, nil
}

// Page returns the live page of a notebook, which is downloaded from it under the given name.
func Page(ctx context.Context, n *notebook.Notebook, name string, folder fs.FS) (*document.Document, error) {
	p, err := readParts(folder)
	if err != nil {
		return nil, err
	}
	file, err := n.Bytes()
	if err != nil {
		return nil, err
	}
	cells := n.Cells()
	// Marshal escapes every "<", so nothing in the data can end its element.
	data, err := json.Marshal(map[string]any{"name": name, "digest": digest(name, cells), "notebook": json.RawMessage(file), "worker": p.worker})
	if err != nil {
		return nil, err
	}
	body, warnings := sections(ctx, cells)
	// The module comes last, so that the lesson is drawn while the rest of the file is read.
	text := `<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="` + policy(p.script) + `">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>` + html.EscapeString(name) + `</title>
<style>
` + document.Style + p.style + `</style>
</head>
<body>
<header><noscript>With JavaScript, the cells of this page can be edited and run.</noscript></header>
<main>
` + body + `</main>
<footer><details><summary>Computed on your device by gbkernel. Licences</summary><pre>` + html.EscapeString(p.licences) + `</pre></details></footer>
<script type="application/json" id="data">` + string(data) + `</script>
<script type="text/plain" id="module">` + asText(p.module) + `</script>
<script>` + p.script + `</script>
</body>
</html>
`
	return &document.Document{Text: text, Warnings: warnings}, ctx.Err()
}

// asText writes bytes in Ascii85, which is a sixteenth shorter than base64, with "~" for the "<" that could end an element.
func asText(data string) string {
	text := make([]byte, ascii85.MaxEncodedLen(len(data)))
	return strings.ReplaceAll(string(text[:ascii85.Encode(text, []byte(data))]), "<", "~")
}

// policy lets one script run and nothing be loaded, should cleaning ever miss something.
func policy(script string) string {
	sum := sha256.Sum256([]byte(script))
	return "default-src 'none'; script-src 'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "' 'wasm-unsafe-eval'; " +
		"worker-src blob:; img-src data:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'"
}

// digest names the reader's draft of a lesson. It leaves out the outputs, so a draft outlives a new export of the same text.
func digest(name string, cells []notebook.Cell) string {
	hash := sha256.New()
	fmt.Fprintf(hash, "%q", name)
	for _, cell := range cells {
		fmt.Fprintf(hash, "%q%q", cell.Type, cell.Source)
	}
	return fmt.Sprintf("%.12x", hash.Sum(nil))
}

// sections writes one section for each cell. Cleaning keeps neither of the two elements
// around a cell's HTML, so however that is nested, it cannot close them.
func sections(ctx context.Context, cells []notebook.Cell) (_ string, warnings []string) {
	var b strings.Builder
	reader := document.NewReader(ctx)
	for i, cell := range cells {
		known := len(reader.Warnings())
		source, input, shown := "<pre>\n"+html.EscapeString(cell.Source)+"</pre>", "", ""
		switch cell.Type {
		case notebook.Code:
			input = `<div class="input">` + source + "</div>"
			for _, output := range cell.Outputs {
				shown += reader.OutputHTML(output)
			}
		case notebook.Markdown:
			shown = reader.MarkdownHTML(cell.Source, cell.Attachments)
		default:
			shown = source
		}
		fmt.Fprintf(&b, "<section class=\"cell\">%s<cell-body class=\"shown\">%s</cell-body></section>\n", input, shown)
		for _, warning := range reader.Warnings()[known:] {
			warnings = append(warnings, fmt.Sprintf("cell %d: %s", i+1, warning))
		}
		if slices.ContainsFunc(cell.Tags, removesFromDocuments) {
			warnings = append(warnings, fmt.Sprintf("cell %d: a live page holds the whole notebook, and shows this cell despite its remove tag", i+1))
		}
	}
	return b.String(), warnings
}

func removesFromDocuments(tag string) bool {
	return strings.HasPrefix(tag, "remove-") || strings.HasPrefix(tag, "remove_")
}
