package invoice

import "reflect"

// A chain is a list that never changes. It shares its earlier values with the
// chains that it came from, so adding one costs the same however many there
// are. The nil chain is empty.
type chain[T any] struct {
	earlier *chain[T]
	last    T
	length  int
}

func (c *chain[T]) len() int {
	if c == nil {
		return 0
	}
	return c.length
}

func (c *chain[T]) add(values ...T) *chain[T] {
	for i := range values {
		c = &chain[T]{c, values[i], c.len() + 1}
	}
	return c
}

func chainOf[T any](values []T) *chain[T] { return (*chain[T])(nil).add(values...) }

// slice returns a copy of the values.
func (c *chain[T]) slice() []T {
	values := make([]T, c.len())
	for ; c != nil; c = c.earlier {
		values[c.length-1] = c.last
	}
	return values
}

// each visits the values of a short chain in order.
func (c *chain[T]) each(visit func(T)) {
	if c != nil {
		c.earlier.each(visit)
		visit(c.last)
	}
}

// fewEntries is the length up to which a party's or a line's lists are copied at
// each addition. Such values then hold no functions, and reflect.DeepEqual can compare them.
const fewEntries = 32

// applyAdditions makes the additions to a struct of facts. An addition appends
// to one of the struct's lists. It is put off until the facts are needed, since
// a copy of the list at each one would take quadratic time.
func applyAdditions[T any](f *T, additions *chain[func(*T)]) {
	if additions == nil {
		return
	}
	fields := reflect.ValueOf(f).Elem()
	for i := range fields.NumField() {
		if list := fields.Field(i); list.Kind() == reflect.Slice {
			list.SetCap(list.Len()) // so that append leaves a shared list alone
		}
	}
	for _, add := range additions.slice() {
		add(f)
	}
}
