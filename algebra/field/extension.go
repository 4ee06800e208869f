package field

import (
	"runtime"
	"sync"
	"weak"
)

// An Extension is the arithmetic of a field larger than its prime field, such as
// a number field or a field of rational functions.
//
// The elements of the prime field keep their form, and all others have a
// [Value]. An operation is given at least one of the latter. It must return a
// result that lies in the prime field as such, and any other by [Field.Wrap].
type Extension interface {
	// String names the field. Extensions with one name are one field.
	String() string
	PrimeField() Field
	Add(k Field, a, b Element) Element
	Mul(k Field, a, b Element) Element
	Inv(k Field, a Element) Element
}

// A Value is an immutable element of an [Extension], outside its prime field.
type Value interface {
	Equal(Value) bool
	BitLen() int // its size
	String() string
}

// A generated extension has named generators.
type generated interface {
	Names() []string
	Generator(k Field, i int) Element
}

// Names lists the names of the generators of k over its prime field. An
// [Extension] has them if it has the methods Names and Generator(k, i).
func (k Field) Names() []string {
	if e, ok := k.Extension().(generated); ok {
		return e.Names()
	}
	return nil
}

// Generators returns the elements that [Field.Names] names.
func (k Field) Generators() (generators []Element) {
	for i := range k.Names() {
		generators = append(generators, k.Extension().(generated).Generator(k, i))
	}
	return generators
}

// Extend returns the field whose arithmetic is e.
func Extend(e Extension) Field {
	return intern(&identity{name: e.String(), prime: e.PrimeField().PrimeField(), extension: e})
}

// Extension returns the arithmetic of k, or nil for QQ and GF(p).
func (k Field) Extension() Extension {
	if k.tag == nil {
		return nil
	}
	return k.tag.field.extension
}

// Wrap returns v as an element of k, which must be an extension.
func (k Field) Wrap(v Value) Element {
	if !k.extended() {
		panic("field: " + k.String() + " has no elements outside its prime field")
	}
	return Element{detail: &detail{field: k.tag.field, value: v}}
}

// Value returns what [Field.Wrap] made a from, or nil if a lies in a prime field.
func (a Element) Value() Value {
	if a.isWord() {
		return nil
	}
	return a.detail.value
}

// extend applies an operation in the prime field if it can, and else in the extension.
func (k Field) extend(a, b Element, within func(Field, Element, Element) Element, beyond func(Extension, Field, Element, Element) Element) Element {
	if a, b = k.must(a), k.must(b); a.Value() == nil && b.Value() == nil {
		return within(k.PrimeField(), a, b)
	}
	return beyond(k.Extension(), k, a, b)
}

// An identity is what makes a field other than QQ that field.
type identity struct {
	name      string
	p         uint64
	prime     Field // of an extension
	extension Extension
	self      Field
}

// fields holds the tags in use by name, so that equal fields are ==. They are
// held weakly, since lifting goes through primes without end.
var fields = struct {
	sync.Mutex
	tags map[string]weak.Pointer[detail]
}{tags: map[string]weak.Pointer[detail]{}}

func intern(id *identity) Field {
	fields.Lock()
	defer fields.Unlock()
	if tag := fields.tags[id.name].Value(); tag != nil {
		return tag.field.self
	}
	tag := &detail{field: id}
	id.self, fields.tags[id.name] = Field{id.p, tag}, weak.Make(tag)
	runtime.AddCleanup(tag, forget, id.name)
	return id.self
}

func forget(name string) {
	fields.Lock()
	defer fields.Unlock()
	if fields.tags[name].Value() == nil {
		delete(fields.tags, name)
	}
}
