package document

import (
	"strings"
	"testing"
)

func TestJupytersDialect(t *testing.T) {
	link := func(address string) string { return `<a href="` + address + `">` + address + "</a>" }
	for source, want := range map[string]string{
		"Text\na | *b*\n:-:|--:\n1\n2 | 3 | 4\n\nAfter": `<p>Text</p><table><thead><tr><th align="center">a</th><th align="right"><em>b</em></th></tr></thead><tbody>` +
			`<tr><td align="center">1</td><td align="right"></td></tr><tr><td align="center">2</td><td align="right">3</td></tr></tbody></table><p>After</p>`,
		"> | | a \\| `b \\| c` |\n> |-|-|": "<blockquote><table><thead><tr><th></th><th>a | <code>b | c</code></th></tr></thead><tbody></tbody></table></blockquote>",
		"a | b\n|-|":                       "<p>a | b|-|</p>",
		"a | b\n--":                        `<h2 id="section-a-|-b">a | b</h2>`,
		"~~a *b*~~ ~c~ ~~d":                "<p><del>a <em>b</em></del> ~c~ ~~d</p>",
		"- [x] a [ ] b\n- [ ] c":           "<ul><li>✓ a [ ] b</li><li>□ c</li></ul>",
		"http://a.example/b_(c), (https://d.example).": "<p>" + link("http://a.example/b_(c)") + ", (" + link("https://d.example") + ").</p>",
		"[see http://a.example](b.html)":               `<p><a href="b.html">see http://a.example</a></p>`,
	} {
		got := strings.ReplaceAll(NewReader(t.Context()).MarkdownHTML(source, nil), "\n", "")
		if got != `<div class="prose">`+want+"</div>" {
			t.Errorf("%q gave\n%s, want\n%s", source, got, want)
		}
	}
}
