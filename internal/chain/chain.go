// Package chain is a list that never changes, and is cheap to add to.
package chain

// A List is a list that never changes. It shares its earlier values with the
// chains that it came from, so adding one costs the same however many there
// are. The nil chain is empty.
type List[T any] struct {
	earlier *List[T]
	last    T
	length  int
}

// Len returns the number of values.
func (c *List[T]) Len() int {
	if c == nil {
		return 0
	}
	return c.length
}

// Add returns a longer list, and leaves this one as it is.
func (c *List[T]) Add(values ...T) *List[T] {
	for i := range values {
		c = &List[T]{c, values[i], c.Len() + 1}
	}
	return c
}

// Of returns a list of the values.
func Of[T any](values []T) *List[T] { return (*List[T])(nil).Add(values...) }

// Slice returns a copy of the values.
func (c *List[T]) Slice() []T { return c.After([]T{}) }

// After returns a slice with this list's values behind it, and leaves the given slice
// alone.
func (c *List[T]) After(list []T) []T {
	if c == nil {
		return list
	}
	all := make([]T, len(list)+c.length)
	copy(all, list)
	for ; c != nil; c = c.earlier {
		all[len(list)+c.length-1] = c.last
	}
	return all
}
