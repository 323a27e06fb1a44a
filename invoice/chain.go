package invoice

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
func (c *chain[T]) slice() []T { return c.after([]T{}) }

// after returns a list with the chain's values behind it, and leaves that list alone.
func (c *chain[T]) after(list []T) []T {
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
