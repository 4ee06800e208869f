package render

import (
	"fmt"
	"strings"
)

// The measures of a table on a page of LaTeX, in digits.
const (
	pageWidth   = 98
	columnGap   = 2.4
	leastColumn = 22 // a wider column may be wrapped down to this
	tallestCell = 30 // lines; TeX cannot break a row across pages
)

// needLines has TeX start a new page if only a few lines are left, so that a title is not stranded.
// A penalty would not do, since longtable makes its own decision after the title is set.
const needLines = `\par\smallskip\penalty-100 \ifdim\dimexpr\pagegoal-\pagetotal\relax<7\baselineskip\newpage\fi`

// A column has the width that it wants, the least that it needs, and the one that it gets.
type column struct {
	index              int
	wants, needs, gets float64
}

// longTable sets a table that may run over pages. Wide columns share the line
// and wrap, and columns that do not fit beside each other follow in blocks.
func (p *Printer) longTable(t *Table) string {
	var parts []string
	if t.Title != nil || len(t.Header) > 0 {
		parts = append(parts, needLines)
	}
	if t.Title != nil {
		parts = append(parts, `{\bfseries `+p.inCell(t.Title)+`\par}`)
	}
	var tables []string
	for _, block := range blocks(p.measure(t), len(t.Header) > 0) {
		if !share(block) {
			tables = p.records(t)
			break
		}
		tables = append(tables, p.block(t, block))
	}
	parts = append(parts, tables...)
	for _, note := range t.Notes {
		parts = append(parts, p.paragraph(note))
	}
	return strings.Join(parts, "\n\n")
}

func (p *Printer) inCell(cell any) string {
	return strings.NewReplacer("\n\n", " ", nextEntry, " ").Replace(p.paragraph(cell))
}

func (p *Printer) measure(t *Table) []column {
	columns := make([]column, t.columns())
	for _, row := range append([][]any{t.Header}, t.Rows...) {
		for j := 0; j < len(columns) && !p.Done(); j++ {
			latex := p.cell(cellAt(row, j))
			width, least := visibleWidth(latex), float64(leastColumn)
			if strings.Contains(latex, `\begin{array}`) {
				least = lineWidth
			}
			columns[j] = column{index: j, wants: max(columns[j].wants, width), needs: max(columns[j].needs, min(width, least))}
		}
	}
	return columns
}

// blocks groups the columns into what fits across a page. In a labelled table a narrow first one is repeated.
func blocks(columns []column, labelled bool) (groups [][]column) {
	room := 0.0
	for _, c := range columns {
		if room < c.needs+columnGap {
			groups, room = append(groups, nil), pageWidth
			if first := columns[0]; c.index > 0 && labelled && first.wants < leastColumn/2 {
				groups[len(groups)-1], room = []column{first}, room-first.needs-columnGap
			}
		}
		groups[len(groups)-1], room = append(groups[len(groups)-1], c), room-c.needs-columnGap
	}
	return groups
}

// share widens the columns evenly until the page is full, and reports whether every cell is then low enough.
func share(block []column) bool {
	total := func(level float64) (sum float64) {
		for i, c := range block {
			block[i].gets = max(c.needs, min(c.wants, level))
			sum += block[i].gets + columnGap
		}
		return sum
	}
	level := float64(pageWidth)
	for total(level) > pageWidth && level > 0 {
		level--
	}
	for _, c := range block {
		if c.wants > tallestCell*c.gets {
			return false
		}
	}
	return true
}

func (p *Printer) block(t *Table, block []column) string {
	right, spec := t.flushRight(), ""
	for _, c := range block {
		switch {
		case c.gets < c.wants:
			spec += fmt.Sprintf(`>{\raggedright\arraybackslash\lineskip=3pt\lineskiplimit=3pt}p{%.1fem}`, c.gets/2)
		case right[c.index]:
			spec += "r"
		default:
			spec += "l"
		}
	}
	row := func(cells []any) string {
		texts := make([]string, len(block))
		for j, c := range block {
			texts[j] = p.inCell(cellAt(cells, c.index))
		}
		return "{}" + strings.Join(texts, " & ") + ` \\`
	}
	lines := []string{`\begin{longtable}[l]{` + spec + "}"}
	if len(t.Header) > 0 {
		// A heading repeated on each page would line up only after a second run of TeX.
		// The rule is no \hline, at which a page may end.
		lines = append(lines, row(t.Header)+fmt.Sprintf(`* \multispan{%d}\hrulefill\cr\noalign{\nobreak}`, len(block)))
	}
	for i := 0; i < len(t.Rows) && !p.Done(); i++ {
		line := row(t.Rows[i])
		if i == len(t.Rows)-2 {
			line += "*" // the last row is not left alone on a page
		}
		if strings.Contains(line, `\begin{array}`) {
			line += ` \noalign{\smallskip}` // or the brackets of two matrices would join
		}
		lines = append(lines, line)
	}
	return strings.Join(append(lines, `\end{longtable}`), "\n")
}

// records sets each cell as a paragraph, after its heading.
func (p *Printer) records(t *Table) (paragraphs []string) {
	for i := 0; i < len(t.Rows) && !p.Done(); i++ {
		paragraphs = append(paragraphs, `\smallskip\hrule`)
		for j, cell := range t.Rows[i] {
			if heading := cellAt(t.Header, j); cell != nil && heading != nil {
				paragraphs = append(paragraphs, `\textit{`+p.inCell(heading)+":} "+p.paragraph(cell))
			} else if cell != nil {
				paragraphs = append(paragraphs, p.paragraph(cell))
			}
		}
	}
	return append(paragraphs, `\smallskip\hrule`)
}
