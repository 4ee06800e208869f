package main

import "strings"

func init() {
	register("loop", "6666667", 1, sameProgram("a loop of 10^7 turns", `
def total():
    s = 0
    for i in range(10**7):
        if i % 3 == 0:
            s += i*i % 7
    return s
print(total())`))
	register("calls", "3524578", 1, sameProgram("Fibonacci number 33, by 11 million calls", `
def fibonacci(n):
    if n < 2:
        return n
    return fibonacci(n - 1) + fibonacci(n - 2)
print(fibonacci(33))`))
	register("comprehensions", "26800421", 1, sameProgram("60 comprehensions of 180,000 entries", `
def total():
    t = 0
    for k in range(30):
        L = [a*b + k for a in range(600) for b in range(600) if (a + b) % 2 == 0]
        t += sum([v % 11 for v in L])
    return t
print(total())`))
	register("dictionaries", "150003924285", 1, sameProgram("4 million updates of dictionaries, by integers and by pairs", `
def total():
    d = {}
    for i in range(3*10**6):
        k = i*7919 % 100003
        d[k] = d.get(k, 0) + 1
    e = {}
    for i in range(10**6):
        e[(i % 1000, i % 997)] = i
    return sum([k*v for k, v in d.items()]) + len(e)
print(total())`))
}

// sameProgram has a text that is both Python and the cell language.
func sameProgram(title, program string) workload {
	program = strings.TrimSpace(program)
	return workload{
		title: title, rival: "CPython", summary: itself,
		ours:   gbkernel(each("\n", vector), "%s", program),
		theirs: job{program: "python3", args: fixed("input.py"), file: "input.py", input: program + "\n", idle: "\n", read: each("\n", vector)},
	}
}
