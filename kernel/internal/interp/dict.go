package interp

import (
	"iter"
	"math/bits"
	"reflect"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

// A Dict is a dictionary: its keys are found by ==, and keep the order in which they came.
// The zero Dict is empty.
type Dict struct {
	entries []entry
	// slots is a hash table that is probed in sequence. The low bits of a slot hold a position in
	// entries plus 1, and the spare ones more of its hash, so that few other entries are read.
	slots   []uint32
	classes []class // nil while all keys are plain
	length  int
}

type entry struct {
	key, value Value // nil once deleted
	hash       uint64
}

// A class lists the positions of the keys whose [digest] names one type.
type class struct {
	of        reflect.Type
	positions []int32
}

// Len is the number of keys.
func (d *Dict) Len() int { return d.length }

// All yields the keys and their values. The dictionary must not change meanwhile.
func (d *Dict) All() iter.Seq2[Value, Value] {
	return func(yield func(key, value Value) bool) {
		for _, e := range d.entries {
			if e.key != nil && !yield(e.key, e.value) {
				return
			}
		}
	}
}

// List returns a new list with an entry for each key and its value.
func (d *Dict) List(t *Thread, item func(key, value Value) Value) (*List, error) {
	next := -1
	items, err := Generate(t, d.length, func(int) (Value, error) {
		for next++; d.entries[next].key == nil; {
			next++
		}
		return item(d.entries[next].key, d.entries[next].value), nil
	})
	return NewList(items), err
}

// find returns the position of a key, or -1.
func (d *Dict) find(t *Thread, key Value) (position int, sought digest, err error) {
	n, isSmall := small(key)
	if sought.hash = mix(0, uint64(n)); !isSmall {
		sought, err = t.digest(key, 0)
	}
	if err != nil || d.length == 0 {
		return -1, sought, err
	}
	mask := uint32(len(d.slots) - 1)
	for slot := uint32(sought.hash) & mask; d.slots[slot] != 0; slot = (slot + 1) & mask {
		if (d.slots[slot]^uint32(sought.hash))&^mask != 0 {
			continue
		}
		i := int(d.slots[slot]&mask - 1)
		if e := &d.entries[i]; e.hash == sought.hash && e.key != nil {
			if m, ok := small(e.key); ok && isSmall && m == n {
				return i, sought, nil
			}
			if same, err := t.equal(key, e.key, 0); same || err != nil {
				return i, sought, err
			}
		}
	}
	if sought.class == nil && d.classes == nil {
		return -1, sought, nil
	}
	position, err = d.findInOtherClasses(t, key, sought.class)
	return position, sought, err
}

func (d *Dict) findInOtherClasses(t *Thread, key Value, own reflect.Type) (int, error) {
	d.classify()
	for _, c := range d.classes {
		if c.of == own {
			continue
		}
		for _, i := range c.positions {
			if other := d.entries[i].key; other != nil {
				// Values of two kinds that refuse to be compared are two keys.
				if same, err := t.equal(key, other, 0); same || t.isFatal(err) {
					return int(i), err
				}
			}
		}
	}
	return -1, nil
}

// classify starts the classes, with that of the plain keys.
func (d *Dict) classify() {
	if d.classes == nil {
		d.classes = []class{{positions: make([]int32, len(d.entries))}}
		for i := range d.entries {
			d.classes[0].positions[i] = int32(i)
		}
	}
}

// Get returns the value of a key, or nil.
func (d *Dict) Get(t *Thread, key Value) (Value, error) {
	i, _, err := d.find(t, key)
	if i < 0 || err != nil {
		return nil, err
	}
	return d.entries[i].value, nil
}

// Set gives a key its value. A list in a new key is copied, so that the key cannot change.
func (d *Dict) Set(t *Thread, key, value Value) error {
	i, sought, err := d.find(t, key)
	if err != nil {
		return err
	}
	if t.Changes(d); i >= 0 {
		d.entries[i].value = value
		return nil
	}
	if sought.class == reflect.TypeOf(d) {
		return Errorf(TypeError, "a dictionary cannot be a key; tuple(items(d)) can")
	}
	if sought.hasLists {
		if key, err = snapshot(key, true, 0); err != nil {
			return err
		}
	}
	return d.insert(t, key, value, sought)
}

// Update sets all keys of another dictionary.
func (d *Dict) Update(t *Thread, other *Dict) error {
	for key, value := range other.All() {
		if err := d.Set(t, key, value); err != nil {
			return err
		}
	}
	return nil
}

// Delete removes a key, and returns its value, or nil if it had none.
func (d *Dict) Delete(t *Thread, key Value) (Value, error) {
	i, _, err := d.find(t, key)
	if i < 0 || err != nil {
		return nil, err
	}
	t.Changes(d)
	value := d.entries[i].value
	d.entries[i] = entry{}
	d.length--
	return value, nil
}

func (d *Dict) insert(t *Thread, key, value Value, of digest) error {
	if err := t.tick(); err != nil {
		return err
	}
	if len(d.entries) == cap(d.entries) {
		if err := d.grow(t); err != nil {
			return err
		}
	}
	if of.class != nil || d.classes != nil {
		d.classify()
		i := slices.IndexFunc(d.classes, func(c class) bool { return c.of == of.class })
		if i < 0 {
			i, d.classes = len(d.classes), append(d.classes, class{of: of.class})
		}
		d.classes[i].positions = append(d.classes[i].positions, int32(len(d.entries)))
	}
	d.place(entry{key, value, of.hash})
	return nil
}

func (d *Dict) place(e entry) {
	mask := uint32(len(d.slots) - 1)
	slot := uint32(e.hash) & mask
	for d.slots[slot] != 0 {
		slot = (slot + 1) & mask
	}
	d.entries = append(d.entries, e)
	d.slots[slot] = uint32(e.hash)&^mask | uint32(len(d.entries))
	d.length++
}

// grow drops the deleted entries, and makes room for as many keys again. The slots stay half empty.
func (d *Dict) grow(t *Thread) error {
	const keyBytes = 48 // an entry and two slots
	room := 1 << bits.Len(uint(max(d.length*3/2, 3)))
	if d.length >= work.MaxList {
		return work.Limit("the dictionary or set", "%d entries", work.MaxList)
	}
	if err := work.Reserve(t, "the dictionary or set", float64(room)*keyBytes); err != nil {
		return err
	}
	entries, err := work.Make[entry](t, room)
	if err != nil {
		return err
	}
	grown := Dict{entries: entries[:0:min(room, work.MaxList)], slots: make([]uint32, 2*room)}
	var moved []int32
	for _, e := range d.entries {
		if d.classes != nil {
			moved = append(moved, int32(len(grown.entries)))
		}
		if e.key != nil {
			grown.place(e)
		}
		if err := t.tick(); err != nil {
			return err
		}
	}
	for _, c := range d.classes {
		kept := class{of: c.of}
		for _, i := range c.positions {
			if d.entries[i].key != nil {
				kept.positions = append(kept.positions, moved[i])
			}
		}
		grown.classes = append(grown.classes, kept)
	}
	*d = grown
	return nil
}

// MissingKey is the error for a key that a dictionary lacks.
func (t *Thread) MissingKey(key Value) error {
	return Errorf(KeyError, "the dictionary has no key %.60s; d.get(key, default) gives a default instead", t.quote(key))
}

// quote writes a value for a message.
func (t *Thread) quote(v Value) string {
	if s, ok := v.(string); ok {
		return `"` + s + `"`
	}
	if text, err := t.Text(v); err == nil {
		return text
	}
	return t.Library.Describe(v)
}
