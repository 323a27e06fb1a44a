package invoice

// deref is what p points to, or the zero value.
func deref[T any](p *T) (v T) {
	if p != nil {
		v = *p
	}
	return v
}

// firstOrNil is a pointer to the first of a list, or nil.
func firstOrNil[T any](list []T) *T {
	if len(list) == 0 {
		return nil
	}
	return &list[0]
}

// orBlank returns p, or a blank to take nothing from.
func orBlank[T any](p *T) *T {
	if p == nil {
		return new(T)
	}
	return p
}

// firstOrBlank returns the first of a list, or a blank to take nothing from.
func firstOrBlank[T any](list []T) *T { return orBlank(firstOrNil(list)) }

// listIf is a list of one value, or an empty list.
func listIf[T any](there bool, value T) []T {
	if !there {
		return nil
	}
	return []T{value}
}

// pointerIf is a pointer to the value, or nil.
func pointerIf[T any](there bool, value T) *T {
	if !there {
		return nil
	}
	p := new(T)
	*p = value
	return p
}

// optional is a pointer to the value, or nil if it is empty.
func optional[T comparable](value T) *T {
	var zero T
	return pointerIf(value != zero, value)
}

// listed is a list of the value, or an empty list if it is empty.
func listed[T comparable](value T) []T {
	var zero T
	return listIf(value != zero, value)
}
