package jupyter

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// History is bounded, so that a kernel's memory does not grow with its age.
const (
	historyCells = 1000
	historyBytes = 8 << 20
)

// thisSession numbers the only session that history knows.
const thisSession = 1

type history struct {
	cells []pastCell
	bytes int
}

type pastCell struct {
	count int
	code  string
}

type historyRequest struct {
	Access               string `json:"hist_access_type"`
	Output, Unique       bool
	Session, Start, Stop int
	N                    *int
	Pattern              string
}

func (h *history) add(count int, code string) {
	h.cells = append(h.cells, pastCell{count, code})
	h.bytes += len(code)
	for len(h.cells) > historyCells || h.bytes > historyBytes {
		h.bytes -= len(h.cells[0].code)
		h.cells[0] = pastCell{}
		h.cells = h.cells[1:]
	}
}

func (h *history) answer(request historyRequest) (object, error) {
	wanted, err := request.filter()
	if err != nil {
		return nil, err
	}
	entries, seen := [][]any{}, map[string]bool{}
	for _, cell := range slices.Backward(h.cells) {
		if request.Access != "range" && request.N != nil && len(entries) >= *request.N {
			break
		}
		if !wanted(cell) || request.Unique && seen[cell.code] {
			continue
		}
		seen[cell.code] = true
		var text any = cell.code
		if request.Output {
			text = []any{cell.code, nil} // outputs are not kept
		}
		entries = append(entries, []any{thisSession, cell.count, text})
	}
	slices.Reverse(entries)
	return object{"status": "ok", "history": entries}, nil
}

func (r historyRequest) filter() (func(pastCell) bool, error) {
	switch {
	case r.Access == "range":
		return func(cell pastCell) bool {
			return (r.Session == 0 || r.Session == thisSession) && cell.count >= r.Start && (r.Stop == 0 || cell.count < r.Stop)
		}, nil
	case r.Access == "search" && r.Pattern != "":
		glob := strings.NewReplacer(`\*`, ".*", `\?`, ".").Replace(regexp.QuoteMeta(r.Pattern))
		pattern, err := regexp.Compile("(?s)^" + glob + "$")
		if err != nil {
			return nil, fmt.Errorf("cannot search the history: %w", err)
		}
		return func(cell pastCell) bool { return pattern.MatchString(cell.code) }, nil
	}
	return func(pastCell) bool { return true }, nil
}
