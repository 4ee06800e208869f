// Package release names this program to its users and to Jupyter.
package release

// Version is the release that this source tree builds.
const Version = "0.1.0"

// The names in the kernelspec.
const (
	KernelName  = "gbkernel"
	DisplayName = "Gröbner (gbkernel)"
	Language    = "gb"
)

// Protocol is the version of Jupyter's messaging protocol that the kernel speaks.
const Protocol = "5.5"

// LanguageInfo describes the cell language. It borrows Python's highlighting,
// which every front end has.
func LanguageInfo() map[string]any {
	return map[string]any{
		"name":            Language,
		"version":         Version,
		"mimetype":        "text/x-python",
		"file_extension":  ".gb",
		"codemirror_mode": "python",
		"pygments_lexer":  "python",
	}
}

// Banner greets the user of a console.
const Banner = "gbkernel " + Version + ": Gröbner bases and semigroups. Type help() for a map of topics."
