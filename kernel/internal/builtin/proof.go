package builtin

import (
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// takeProof takes out proof=, which every built-in accepts, unless it may be the name of a variable.
func (c *Call) takeProof(f *function) error {
	i := slices.IndexFunc(c.Args.Keywords, func(k interp.Keyword) bool { return k.Name == "proof" })
	if i < 0 || f.IsLazy() || slices.ContainsFunc(f.forms(), (*Declared).takesAnyName) {
		return nil
	}
	switch v := c.Args.Keywords[i].Value.(type) {
	case bool:
		c.SetProof(v)
	case interp.None:
	default:
		return interp.Errorf(interp.TypeError, "%s expects True or False for proof, found %s", c.Name, render.Describe(v))
	}
	c.Args.Keywords = slices.Delete(slices.Clone(c.Args.Keywords), i, i+1)
	return nil
}

func (f *Declared) takesAnyName() bool {
	return len(f.Params) > 0 && f.Params[len(f.Params)-1].Stars == 2
}

// SetProof demands or forgoes a proof for the rest of the call.
func (c *Call) SetProof(always bool) {
	level := work.NeverProve
	if always {
		level = work.AlwaysProve
	}
	c.policy = work.WithProof(c.Thread, level)
}

// Value is that of the thread's context, with the call's own level of proof.
func (c *Call) Value(key any) any {
	if c.policy != nil {
		return c.policy.Value(key)
	}
	return c.Thread.Value(key)
}
