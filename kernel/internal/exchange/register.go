package exchange

import (
	"context"
	"reflect"

	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

var (
	definitions = map[reflect.Type]func(*Exporter, interp.Value) string{}
	drawings    = map[reflect.Type]func(context.Context, interp.Value) (*figure.Figure, error){}
)

// Register gives the values of the concrete type T their export. Call it from an
// init function. define returns the text for [Exporter.System], or hands a
// simpler value to [Exporter.Define], which serves every system that holds one:
//
//	exchange.Register(func(e *exchange.Exporter, q *Quotient) string {
//		if e.System() == "singular" {
//			return e.Define(q.Ideal()) + "\nqring Q = std(I);"
//		}
//		return e.Define(q.Ideal())
//	})
func Register[T any](define func(e *Exporter, v T) string) {
	claim[T](definitions, func(e *Exporter, v interp.Value) string { return define(e, v.(T)) })
}

// RegisterFigure says which figure stands for a value of the concrete type T in an .svg file.
func RegisterFigure[T any](draw func(context.Context, T) (*figure.Figure, error)) {
	claim[T](drawings, func(ctx context.Context, v interp.Value) (*figure.Figure, error) { return draw(ctx, v.(T)) })
}

func claim[T, F any](registry map[reflect.Type]F, f F) {
	t := reflect.TypeFor[T]()
	if _, taken := registry[t]; taken || t.Kind() == reflect.Interface {
		panic("exchange: " + t.String() + " is registered twice, or is an interface")
	}
	registry[t] = f
}

// Figure returns v if it is a figure, else the one that stands for it, else nil.
func Figure(ctx context.Context, v interp.Value) (*figure.Figure, error) {
	if draw, ok := drawings[reflect.TypeOf(v)]; ok {
		return draw(ctx, v)
	}
	picture, _ := v.(*figure.Figure)
	return picture, nil
}
