package invoice

import (
	"strconv"

	"github.com/pint-om/pintom/rules"
)

// lineIDs numbers the lines that have no ID, around those that have one.
type lineIDs struct {
	taken map[string]bool // the value says whether the ID has been seen in this build
	next  int
}

func newLineIDs(lines []lineFacts) *lineIDs {
	ids := new(lineIDs)
	for i := range lines {
		if id := lines[i].ID; id != "" {
			if ids.taken == nil {
				ids.taken = map[string]bool{}
			}
			ids.taken[id] = false
		}
	}
	return ids
}

func (ids *lineIDs) assign(i int, id string, p *problems) string {
	if id != "" {
		if ids.taken[id] {
			p.advise(rules.RuleInput, indexed("Lines", i)+".ID", "another line has the ID "+id+", so a credit note cannot tell them apart")
		}
		ids.taken[id] = true
		return id
	}
	for ids.next = max(ids.next, i) + 1; ; ids.next++ {
		id = strconv.Itoa(ids.next)
		if _, taken := ids.taken[id]; !taken {
			return id
		}
	}
}
