package main

import (
	"strconv"
	"strings"
)

// A workload is one row of the table. Both sides of it do the same work.
type workload struct {
	name, title  string
	rival        string
	alone        bool // there is no rival
	baseline     bool // the rival is another gbkernel
	ours, theirs job
	summary      func(answer) string

	known  string  // the summary of the right answer
	target float64 // the ratio of times to reach; without a rival, the seconds
}

// The fields of most rows: the peers' customary prime, and one just above 2^30.
const smallPrime, largePrime = 32003, 1073741827

// workloads are in the order of their files' names.
var workloads []workload

// register adds a row. Each file rows_*.go calls it from its init.
func register(name, known string, target float64, w workload) {
	w.name, w.known, w.target = name, known, target
	workloads = append(workloads, w)
}

// baselineTarget allows for the noise between two runs of one binary.
const baselineTarget = 1.1

// against gives the row to another gbkernel in place of its peer.
func (w workload) against(binary string) workload {
	w.theirs, w.rival, w.target, w.alone, w.baseline = w.ours, "`"+binary+"`", baselineTarget, false, true
	w.theirs.program = binary
	return w
}

// alone is a workload beyond the peers' reach, which is held to its known answer.
func alone(title, program string) workload {
	return workload{title: title, alone: true, summary: itself, ours: gbkernel(each("\n", vector), "%s", program)}
}

func count(noun string) func(answer) string {
	return func(a answer) string { return strconv.Itoa(len(a)) + " " + noun }
}

func itself(a answer) string { return strings.Join(a, "; ") }

func total(a answer) string {
	var sum int64
	terms, _ := integers(strings.Join(a, " ")) // they were read as integers
	for _, x := range terms {
		sum += x
	}
	return "sum " + strconv.FormatInt(sum, 10)
}
