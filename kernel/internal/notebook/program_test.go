package notebook

import (
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

func TestAProgramIsDividedIntoCells(t *testing.T) {
	for program, want := range map[string]string{
		"#!/bin/gb\n# # Title\n#\n# Words.\n\n## Part\na = 1 # one\n# two\nb = 2\n\n\nc":  "markdown:# Title\n\nWords.\n\n## Part|code:a = 1 # one\n# two\nb = 2|code:c",
		"def f():\n    a = 1\n\n# inside\n    return a\n\n# After\nf()\n":                 "code:def f():\n    a = 1\n\n# inside\n    return a|markdown:After|code:f()",
		"ring R = QQ[x]\n\n# A\nif 1:\n    2\n\nelse:\n    3\n\n# B\nfor i in []:\n    4": "code:ring R = QQ[x]|markdown:A|code:if 1:\n    2\n\nelse:\n    3|markdown:B|code:for i in []:\n    4",
		"a = [1,\n\n# inside\n2]":   "code:a = [1,\n\n# inside\n2]",
		"ring QQ[x]\n\nx;\n\n(x)\n": "code:ring QQ[x]|code:x;|code:(x)",
		"# a\n\n1 +* 2":             "code:# a\n\n1 +* 2",
		"# ---\n# jupyter:\n# ---\n\n# %% [markdown]\n# Words\n\n# %%\n# note\na = 1\n\nb = 2\n# %% [md]\n# More\nc": "markdown:Words|code:# note\na = 1\n\nb = 2|markdown:More|code:c",
		"# -*- coding: utf-8 -*-\n# ---\n# jupyter:\n# ---\n\n# %%\n1":                                               "code:1",
		"# %% [markdown]\n# Words\n# %%\n1 +* 2":                                                                     "markdown:Words|code:1 +* 2",
		"":                                                                                                           "",
	} {
		n, err := FromProgram(t.Context(), &syntax.Source{Text: program})
		if err != nil {
			t.Fatal(err)
		}
		file, _ := n.Bytes()
		if n, err = Parse(file); err != nil {
			t.Fatal(err)
		}
		var cells []string
		for _, c := range n.Cells() {
			cells = append(cells, c.Type+":"+c.Source)
		}
		if got := strings.Join(cells, "|"); got != want {
			t.Errorf("%q gave %q, want %q", program, got, want)
		}
	}
}
