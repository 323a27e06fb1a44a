package model

import (
	"strconv"
)

// lineIDs numbers the lines that have no ID, around those that have one.
type lineIDs struct {
	taken map[string]bool
	next  int
}

// NewLineIDs starts numbering around the IDs that these lines have.
func NewLineIDs(lines []Line) *lineIDs {
	ids := new(lineIDs)
	for i := range lines {
		if id := lines[i].ID; id != "" {
			if ids.taken == nil {
				ids.taken = map[string]bool{}
			}
			ids.taken[id] = true
		}
	}
	return ids
}

// Assign returns the ID of the line at a place: its own, or else the next free number.
func (ids *lineIDs) Assign(i int, id string) string {
	if id != "" {
		return id
	}
	for ids.next = max(ids.next, i) + 1; ; ids.next++ {
		id = strconv.Itoa(ids.next)
		if !ids.taken[id] {
			return id
		}
	}
}
