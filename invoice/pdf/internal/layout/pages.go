package layout

// A table repeats its heading on each page.
type table struct {
	Box           // the heading above the body
	heading, body Box
}

// Table puts a heading above a body, and again wherever the body goes on.
func Table(heading, body Box) Box {
	if body == nil {
		return nil
	}
	return &table{Stack(heading, body), heading, body}
}

func (t *table) cut(room float64) (Box, Box) {
	head, tail := fit(t.body, room-t.heading.Height())
	return Table(t.heading, head), Table(t.heading, tail)
}

// Pages cuts a box into pages of at most that height. If the last page would
// have less on it than leastOnLast, it takes over the end of the page before.
func Pages(b Box, height, leastOnLast float64) (pages []Box) {
	for b != nil {
		head, tail := fit(b, height)
		if head == nil { // no part of it fits on any page
			return append(pages, b)
		}
		const step = 4 * MM
		for room := height - step; tail != nil && tail.Height() < leastOnLast && room > height/2; room -= step {
			if shorter, longer := fit(b, room); Height(shorter) >= leastOnLast && Height(longer) <= height {
				head, tail = shorter, longer
			}
		}
		pages, b = append(pages, head), tail
	}
	return pages
}
