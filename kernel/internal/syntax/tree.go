package syntax

import "github.com/gbkernel/gbkernel/algebra/field"

// A Node is a statement or an expression.
type Node interface{ Where() Span }

// An Expr is one of the expression nodes below.
type Expr = Node

// A Stmt is one of the statement nodes below.
type Stmt = Node

// A Constant is a keyword that is a value.
type Constant uint8

// The constants.
const (
	None Constant = iota
	True
	False
	Infinity
)

// Expressions.
type (
	// Name is a variable.
	Name struct {
		Span
		Name string
	}
	// Number is a numeral, read exactly.
	Number struct {
		Span
		Value field.Element
	}
	// String is a string literal.
	String struct {
		Span
		Value string
	}
	// Keyword is a constant such as True.
	Keyword struct {
		Span
		Value Constant
	}
	// Group is an expression in parentheses.
	Group struct {
		Span
		Inner Expr
	}
	// Sequence is a tuple, a list, {…} or ⟨…⟩, by its opening Bracket.
	Sequence struct {
		Span
		Bracket string
		Items   []Expr
	}
	// Pair is Key: Value, between braces.
	Pair struct {
		Span
		Key, Value Expr
	}
	// Spread is *Entries, between brackets.
	Spread struct {
		Span
		Entries Expr
	}
	// Template is an f-string.
	Template struct {
		Span
		Parts []Field
	}
	// Comprehension is [Item for … in … if …], or the same between Braces.
	Comprehension struct {
		Span
		Item    Expr
		Clauses []Clause
		Locals  []string
		Braces  bool
	}
	// Unary is a sign or "not".
	Unary struct {
		Span
		Op      string
		Operand Expr
	}
	// Power is Base^Exponent.
	Power struct {
		Span
		Base, Exponent Expr
	}
	// Chain is operands joined by operators of one precedence. It is flat, so that
	// a polynomial of a million terms is no deep tree.
	Chain struct {
		Span
		Level Level
		First Expr
		Links []Link
	}
	// Conditional is Then if Condition else Else.
	Conditional struct {
		Span
		Condition, Then, Else Expr
	}
	// Call is Callee(Args), which is a product if Callee turns out to be no
	// function. With a Receiver it is Receiver.Callee(Args).
	Call struct {
		Span
		Receiver, Callee Expr
		Args             []Arg
		TrailingComma    bool
	}
	// Index is Target[Index].
	Index struct {
		Span
		Target, Index Expr
	}
	// Slice is Target[From:To:Step], whose parts may be nil.
	Slice struct {
		Span
		Target, From, To, Step Expr
	}
	// Function is a lambda, or what a def binds.
	Function struct {
		Span
		Name    string
		Params  []Param
		Body    []Stmt
		Locals  []string // the parameters first
		Globals []string
	}
	// Question is Subject followed by a question mark.
	Question struct {
		Span
		Subject Expr
	}
)

// A Level is a precedence of operators, loosest first.
type Level uint8

// The levels that form chains.
const (
	Or Level = iota
	And
	Comparison
	Union
	Intersection
	Sum
	Product
)

// A Link is an operator with its right operand.
type Link struct {
	Op        string
	Operand   Expr
	Unwritten bool // the * between one factor and the next
}

// A Field is Text and then a Value in its Format. Those two may be nil.
type Field struct {
	Text   string
	Value  Expr
	Format *Template
}

// A Handler is "except Kinds as Name"; the name may be nil.
type Handler struct {
	Kinds []string
	Name  *Name
	Body  []Stmt
}

// A Clause is "for Target in Expr", or "if Expr" when Target is nil.
type Clause struct{ Target, Expr Expr }

// An Arg is Value, Keyword=Value, or *Value.
type Arg struct {
	Keyword string
	Spread  bool
	Value   Expr
}

// A Param is a parameter, with its default or nil.
type Param struct {
	Name    string
	Default Expr
}

// Statements.
type (
	// Show is an expression on its own. It is Quiet when a semicolon ends it.
	Show struct {
		Span
		Value Expr
		Quiet bool
	}
	// Assign binds each of Targets; with an Op it updates its one target. A def is one too.
	Assign struct {
		Span
		Targets []Expr
		Op      string
		Value   Expr
	}
	// If runs the first body whose condition holds; the condition of else is nil.
	If struct {
		Span
		Conditions []Expr
		Bodies     [][]Stmt
	}
	// Loop is "for Target in Expr", or "while Expr" when Target is nil.
	Loop struct {
		Span
		Clause
		Body []Stmt
	}
	// Jump is break, continue, pass, or return with its Value or nil.
	Jump struct {
		Span
		Keyword string
		Value   Expr
	}
	// Try runs the first handler that takes an error of Body, or Else if there is no error.
	Try struct {
		Span
		Body, Else, Finally []Stmt
		Handlers            []Handler
	}
	// Raise fails with an error of the Kind, whose message is Value. Without a Kind, Value is
	// an error that was caught, or a message; without both, the error being handled goes on.
	Raise struct {
		Span
		Kind  string
		Value Expr
	}
	// Delete removes names and entries.
	Delete struct {
		Span
		Targets []Expr
	}
	// Assert fails, with its Message if there is one, unless Condition holds.
	Assert struct {
		Span
		Condition, Message Expr
	}
)
