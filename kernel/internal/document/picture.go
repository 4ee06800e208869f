package document

import (
	"encoding/base64"
	"net/url"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
)

const svgType = "image/svg+xml"

// pictureTypes lists the pictures that are shown, best first.
var pictureTypes = []string{svgType, "image/png", "image/jpeg", "image/gif", "image/webp"}

// A picture is always the source of an img element, where even SVG can neither run script nor load anything.
type picture struct {
	mime string
	data []byte
}

func (p picture) address() string {
	return "data:" + p.mime + ";base64," + base64.StdEncoding.EncodeToString(p.data)
}

func (p picture) element(alt string) *html.Node {
	n := with(element("img"), "src", p.address())
	n.Attr = append(n.Attr, html.Attribute{Key: "alt", Val: strings.Map(visible, alt)})
	return n
}

// pictureIn returns the picture of an output or an attachment. SVG may be text or base64.
func pictureIn(bundle transcript.Bundle) (picture, bool) {
	for _, mime := range pictureTypes {
		if mime == svgType && strings.Contains(bundle[mime], "<") {
			return picture{mime, []byte(bundle[mime])}, true
		}
		if data, err := base64.StdEncoding.DecodeString(strings.TrimSpace(bundle[mime])); err == nil && len(data) > 0 {
			return picture{mime, data}, true
		}
	}
	return picture{}, false
}

// pictureAt returns the picture that an address holds in itself.
func pictureAt(address string) (picture, bool) {
	mime, data, _ := strings.Cut(strings.TrimPrefix(address, "data:"), ";base64,")
	return pictureIn(transcript.Bundle{mime: data})
}

// image embeds a picture that the notebook holds. One that is elsewhere is not fetched, and becomes a link.
func (r *Reader) image(n *html.Node, alt string) *html.Node {
	source := attribute(n, "src")
	p, found := pictureAt(source)
	if name, attached := strings.CutPrefix(source, "attachment:"); attached {
		if plain, err := url.PathUnescape(name); err == nil && r.attachments[name] == nil {
			name = plain
		}
		p, found = pictureIn(r.attachments[name])
	}
	if !found {
		r.warn("the picture %.60q is not in the notebook, and is only named; attach it to the cell", source)
		if alt == "" {
			alt = source[:min(len(source), 60)]
		}
		return with(element("a", text("[picture: "+alt+"]")), "href", cleanLink(source))
	}
	img := p.element(alt)
	width := attribute(n, "width")
	if _, err := strconv.ParseUint(strings.TrimRight(width, "%px"), 10, 16); err == nil {
		with(img, "width", width)
	}
	return img
}

func inlineSVG(n *html.Node) *html.Node {
	if attribute(n, "xmlns") == "" {
		with(n, "xmlns", "http://www.w3.org/2000/svg")
	}
	var b strings.Builder
	_ = html.Render(&b, n) // at worst, the picture is broken
	return picture{svgType, []byte(b.String())}.element("")
}
