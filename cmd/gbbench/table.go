package main

import (
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"time"
)

// Peak memory should stay within a multiple of the peer's, or be small anyway.
const (
	memoryFactor = 2
	smallMemory  = 100e6
	aloneMemory  = 200e6 // without a peer
)

func writeTable(w io.Writer, races []*race) error {
	var text strings.Builder
	text.WriteString("| workload | answer | peer | our time | its time | ratio | past start-up | target | our memory | its memory | ratio | result |\n")
	text.WriteString("| --- | --- | --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | --- |\n")
	for _, r := range races {
		target := strconv.FormatFloat(r.target, 'f', -1, 64)
		figures := []string{"", "", "", "", target, "", "", ""}
		if r.skipped == "" && r.failure == nil {
			figures = []string{
				formatTime(r.us.wall), formatTime(r.them.wall), formatRatio(float64(r.us.wall), float64(r.them.wall)), r.pastStartUp(), target,
				formatMemory(r.us.memory), formatMemory(r.them.memory), formatRatio(float64(r.us.memory), float64(r.them.memory)),
			}
		}
		if r.alone {
			figures[1], figures[4], figures[6] = "", target+" s", ""
		}
		fmt.Fprintf(&text, "| %s | %s | %s | %s | %s |\n", r.title, r.agreed, r.rival, strings.Join(figures, " | "), r.verdict())
	}
	_, err := io.WriteString(w, text.String())
	return err
}

// pastStartUp is the ratio of times without the rival's start-up. Ours is not
// taken off, so it errs against us.
func (r *race) pastStartUp() string {
	switch {
	case r.startUp == 0:
		return ""
	case r.startUp >= r.them.wall:
		return "all start-up"
	}
	return formatRatio(float64(r.us.wall), float64(r.them.wall-r.startUp))
}

func (r *race) verdict() string {
	if r.skipped != "" {
		return "skipped: " + r.skipped
	}
	if r.failure != nil {
		return "**failed**"
	}
	var missed []string
	unit, memory := r.them.wall, max(memoryFactor*r.them.memory, smallMemory)
	if r.alone {
		unit, memory = time.Second, aloneMemory
	}
	if float64(r.us.wall) > r.target*float64(unit) {
		missed = append(missed, "time")
	}
	if r.us.memory > memory {
		missed = append(missed, "memory")
	}
	if missed != nil {
		return "missed: " + strings.Join(missed, ", ")
	}
	return "met"
}

// rounded writes a positive number with at least the given significant digits.
func rounded(x float64, digits int) string {
	if x <= 0 {
		return "0"
	}
	return strconv.FormatFloat(x, 'f', max(0, digits-1-int(math.Floor(math.Log10(x)))), 64)
}

func formatTime(d time.Duration) string { return rounded(d.Seconds(), 3) + " s" }

func formatMemory(bytes int64) string {
	if bytes == 0 {
		return "unknown"
	}
	return rounded(float64(bytes)/1e6, 2) + " MB"
}

func formatRatio(ours, theirs float64) string {
	if ours == 0 || theirs == 0 {
		return ""
	}
	return rounded(ours/theirs, 2)
}
