package render

import (
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	Register(Form[*interp.Dict]{Noun: "a dictionary", Pastes: true, Write: writeDictionary, Size: func(d *interp.Dict) string { return interp.Count(d.Len(), "key") }})
	Register(Form[*interp.Error]{Noun: "an error", Bundle: TextOnly[*interp.Error], Write: func(p *Printer, e *interp.Error) { p.Words(e.Message) }})
}

func writeDictionary(p *Printer, d *interp.Dict) {
	var pairs [][2]interp.Value
	for key, v := range d.All() {
		if pairs = append(pairs, [2]interp.Value{key, v}); p.limit > 0 && len(pairs) > p.limit {
			break
		}
	}
	p.Either("{", `\{`)
	p.Each(len(pairs), func(i int) {
		p.Value(pairs[i][0])
		p.Either(": ", `{:}\ `)
		p.Value(pairs[i][1])
	})
	p.Either("}", `\}`)
}

// saveSet writes what loads as a set again.
func saveSet(p *Printer, l *interp.List) {
	if l.Len() == 0 {
		p.Write("set()")
		return
	}
	p.Write("{")
	List(p, l.Items())
	p.Write("}")
}
