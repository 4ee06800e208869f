package transcript

import "strings"

// An Output is printed text, a value or a failure.
type Output struct {
	Stream string // "stdout" or "stderr", for Text
	Text   string

	Data   Bundle
	Result bool // Data is the value of the cell's last expression

	Failure *Failure
}

// A Failure is the error that ended a cell.
type Failure struct {
	Kind, Message string
	Report        string // all that the user is shown
}

func (f *Failure) Error() string { return f.Report }

// Content gives the fields of an error message or output.
func (f *Failure) Content() map[string]any {
	traceback := strings.Split(strings.TrimRight(f.Report, "\n"), "\n")
	return map[string]any{"ename": f.Kind, "evalue": f.Message, "traceback": traceback}
}

// Content gives the output's type and fields, which are the same in a message
// and in a notebook file.
func (o Output) Content(executionCount int) (kind string, content map[string]any) {
	switch {
	case o.Stream != "":
		return "stream", map[string]any{"name": o.Stream, "text": o.Text}
	case o.Failure != nil:
		return "error", o.Failure.Content()
	case o.Result:
		return "execute_result", map[string]any{"data": o.Data, "metadata": map[string]any{}, "execution_count": executionCount}
	}
	return "display_data", map[string]any{"data": o.Data, "metadata": map[string]any{}}
}
