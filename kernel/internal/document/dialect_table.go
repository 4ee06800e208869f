package document

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	source "github.com/yuin/goldmark/text"
)

// tables makes a table of the end of a paragraph, from the line above a ruler such as |---|--:|.
type tables struct{}

func (tables) Transform(paragraph *ast.Paragraph, reader source.Reader, _ parser.Context) {
	file, lines := reader.Source(), paragraph.Lines()
	for i := 1; i < lines.Len(); i++ {
		aligns := alignments(file, lines.At(i))
		if aligns == nil || len(aligns) != len(cellsIn(file, lines.At(i-1))) {
			continue
		}
		parent, table := paragraph.Parent(), &taggedBlock{tag: tag{name: "table"}}
		appendRow(appendTagged(table, tag{name: "thead"}), "th", cellsIn(file, lines.At(i-1)), aligns)
		body := appendTagged(table, tag{name: "tbody"})
		for _, line := range lines.Sliced(i+1, lines.Len()) {
			appendRow(body, "td", cellsIn(file, line), aligns)
		}
		parent.InsertAfter(parent, paragraph, table)
		if lines.SetSliced(0, i-1); i == 1 {
			parent.RemoveChild(parent, paragraph)
		} else {
			last := lines.At(i - 2)
			lines.Set(i-2, last.TrimRightSpace(file))
		}
		return
	}
}

func appendTagged(parent ast.Node, t tag) ast.Node {
	child := &taggedBlock{tag: t}
	parent.AppendChild(parent, child)
	return child
}

// appendRow fills a short row with empty cells, and cuts a long one, as Jupyter does.
func appendRow(section ast.Node, name string, cells []source.Segment, aligns []string) {
	row := appendTagged(section, tag{name: "tr"})
	for j, align := range aligns {
		if cell := appendTagged(row, tag{name, ` align="` + align + `"`}); j < len(cells) {
			cell.Lines().Append(cells[j])
		}
	}
}

// cellsIn divides a line at the bars that are not escaped. A bar at either end divides nothing.
func cellsIn(file []byte, line source.Segment) (cells []source.Segment) {
	trim := func(s source.Segment) source.Segment {
		s = s.TrimLeftSpace(file)
		return s.TrimRightSpace(file)
	}
	line = trim(line)
	start := line.Start
	for i := start; i < line.Stop; i++ {
		switch file[i] {
		case '\\':
			i++
		case '|':
			if i > line.Start {
				cells = append(cells, trim(source.NewSegment(start, i)))
			}
			start = i + 1
		}
	}
	if start < line.Stop {
		cells = append(cells, trim(source.NewSegment(start, line.Stop)))
	}
	return cells
}

// alignments reads a ruler, and gives nil for any other line.
func alignments(file []byte, line source.Segment) (aligns []string) {
	if !bytes.ContainsAny(line.Value(file), "|:") { // it underlines a heading
		return nil
	}
	for _, cell := range cellsIn(file, line) {
		dashes, left := bytes.CutPrefix(cell.Value(file), []byte(":"))
		dashes, right := bytes.CutSuffix(dashes, []byte(":"))
		if len(dashes) == 0 || len(bytes.Trim(dashes, "-")) > 0 {
			return nil
		}
		aligns = append(aligns, map[[2]bool]string{{true, false}: "left", {false, true}: "right", {true, true}: "center"}[[2]bool{left, right}])
	}
	return aligns
}
