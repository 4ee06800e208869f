package copies_test

import (
	"context"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"
)

// A subject is a public package. Each of its functions, and each method of a sample,
// is called with every choice among the samples of the right types.
type subject struct {
	name      string
	functions []any
	samples   []func() any
}

func TestTheAPISharesNoMemoryWithItsCaller(t *testing.T) {
	for _, s := range subjects() {
		t.Run(s.name, func(t *testing.T) {
			calls, samples := s.calls()
			for _, name := range exported(t, s.name) {
				if _, ok := calls[name]; !ok {
					t.Errorf("%s is not tested: list it, or a sample of its receiver", name)
				}
			}
			for name, f := range calls {
				answered := false
				for _, choice := range choices(f.Type(), samples) {
					ok, fault := try(f, choice)
					if answered = answered || ok; fault != "" {
						t.Errorf("%s%v: %s", name, arguments(choice), fault)
						break
					}
				}
				if !answered {
					t.Errorf("%s accepts none of the samples", name)
				}
			}
		})
	}
}

type sample func() any

func (s subject) calls() (map[string]reflect.Value, map[reflect.Type][]sample) {
	calls := map[string]reflect.Value{}
	samples := map[reflect.Type][]sample{reflect.TypeFor[context.Context](): {func() any { return context.Background() }}}
	for _, f := range s.functions {
		v := reflect.ValueOf(f)
		calls[filepath.Ext(runtime.FuncForPC(v.Pointer()).Name())[1:]] = v
	}
	for _, build := range s.samples {
		typ := reflect.TypeOf(build())
		samples[typ] = append(samples[typ], build)
		if name, ours := strings.CutPrefix(strings.TrimPrefix(typ.String(), "*"), s.name+"."); ours {
			for method := range typ.Methods() {
				calls[name+"."+method.Name] = method.Func
			}
		}
	}
	return calls, samples
}

// exported lists the functions and methods in the source of a package, but for String.
func exported(t *testing.T, name string) (names []string) {
	for _, path := range must(filepath.Glob(filepath.Join("..", "..", name, "*.go"))) {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		for _, declaration := range must(parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)).Decls {
			f, ok := declaration.(*ast.FuncDecl)
			if !ok || !f.Name.IsExported() || f.Name.Name == "String" {
				continue
			}
			if f.Recv == nil {
				names = append(names, f.Name.Name)
				continue
			}
			for node := range ast.Preorder(f.Recv.List[0].Type) {
				if receiver, ok := node.(*ast.Ident); ok && receiver.IsExported() {
					names = append(names, receiver.Name+"."+f.Name.Name)
				}
			}
		}
	}
	if len(names) == 0 {
		t.Fatal("found no source")
	}
	return names
}

func choices(f reflect.Type, samples map[reflect.Type][]sample) [][]sample {
	all := [][]sample{nil}
	for in := range f.Ins() {
		var longer [][]sample
		for _, choice := range all {
			for _, s := range samples[in] {
				longer = append(longer, append(slices.Clip(choice), s))
			}
		}
		all = longer
	}
	return all
}

func arguments(choice []sample) (values []any) {
	for _, build := range choice {
		values = append(values, build())
	}
	return values
}

func reflected(values []any) (list []reflect.Value) {
	for _, x := range values {
		list = append(list, reflect.ValueOf(x))
	}
	return list
}

// call returns the results, and the steps as they were heard. It hands each step to listen.
func call(f reflect.Value, args []reflect.Value, listen func(step []reflect.Value)) (results []reflect.Value, steps string) {
	args = slices.Clone(args)
	var heard strings.Builder
	hear := func(step []reflect.Value) []reflect.Value {
		heard.WriteString(describe(step))
		listen(step)
		return nil
	}
	for i, arg := range args {
		if arg.Kind() == reflect.Func {
			args[i] = reflect.MakeFunc(arg.Type(), hear)
		} else if arg.Type().Name() == "Options" {
			args[i] = reflect.New(arg.Type()).Elem()
			args[i].Set(arg)
			trace := args[i].FieldByName("Trace")
			if !arg.FieldByName("Method").IsZero() {
				trace.Set(reflect.MakeFunc(trace.Type(), hear))
			}
		}
	}
	if f.Type().IsVariadic() {
		results = f.CallSlice(args)
	} else {
		results = f.Call(args)
	}
	return results, heard.String()
}

// try asks one question three times, of the same immutable values, and scribbles in between.
func try(f reflect.Value, choice []sample) (answered bool, fault string) {
	defer func() {
		// An index out of range is a refusal too, unless scribbling brought it about.
		if r := recover(); r != nil && answered {
			fault = fmt.Sprint("panic: ", r)
		}
	}()
	args, ignore := reflected(arguments(choice)), func([]reflect.Value) {}
	asked := describe(args)
	results, steps := call(f, args, ignore)
	if _, refused := results[len(results)-1].Interface().(error); refused {
		return false, ""
	}
	answered = true
	answer := describe(results)
	if !scribblerOf(results).scribble() {
		return true, "two parts of the result are one"
	}
	if describe(args) != asked {
		return true, "the call, or a change to its result, changed an argument"
	}
	apart := true
	results, again := call(f, args, func(step []reflect.Value) { apart = scribblerOf(step).scribble() && apart })
	switch {
	case !apart:
		return true, "two parts of a step are one"
	case describe(results) != answer || again != steps || describe(args) != asked:
		return true, "changing a result or a step changed the next answer"
	}
	if scribblerOf(args).scribble(); describe(results) != answer {
		return true, "changing an argument changed the result"
	}
	for i, fresh := range reflected(arguments(choice)) {
		if fresh.Kind() != reflect.Pointer || !strings.Contains(fresh.Type().Elem().PkgPath(), "/algebra/") {
			args[i] = fresh
		}
	}
	if results, _ = call(f, args, ignore); describe(results) != answer {
		return true, "changing an argument changed the next answer"
	}
	return true, ""
}
