// Package optional handles values that may be absent: nil pointers, empty lists and zero values.
package optional

// ErrorOf returns only the error of a call that has two results.
func ErrorOf[T any](_ T, err error) error { return err }

// Value is what p points to, or the zero value.
func Value[T any](p *T) (v T) {
	if p != nil {
		v = *p
	}
	return v
}

// First is a pointer to the first of a list, or nil.
func First[T any](list []T) *T {
	if len(list) == 0 {
		return nil
	}
	return &list[0]
}

// OrBlank returns p, or else a pointer to a new zero value.
func OrBlank[T any](p *T) *T {
	if p == nil {
		return new(T)
	}
	return p
}

// FirstOrBlank returns the first of a list, or else a pointer to a new zero value.
func FirstOrBlank[T any](list []T) *T { return OrBlank(First(list)) }

// ListIf is a list of one value, or an empty list.
func ListIf[T any](there bool, value T) []T {
	if !there {
		return nil
	}
	return []T{value}
}

// PointerIf is a pointer to the value, or nil.
func PointerIf[T any](there bool, value T) *T {
	if !there {
		return nil
	}
	p := new(T)
	*p = value
	return p
}

// Pointer is a pointer to the value, or nil if it is empty.
func Pointer[T comparable](value T) *T {
	var zero T
	return PointerIf(value != zero, value)
}

// List is a list of the value, or an empty list if it is empty.
func List[T comparable](value T) []T {
	var zero T
	return ListIf(value != zero, value)
}

// Take returns what p points to and empties it. A nil p gives the zero value.
func Take[T any](p *T) (v T) {
	if p != nil {
		v, *p = *p, v
	}
	return v
}
