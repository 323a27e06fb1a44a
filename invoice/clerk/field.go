package clerk

import (
	"strconv"
	"strings"
)

// A location is a field as a clerk sees it: the parts of the form that it is in, and its name there.
type location struct {
	parts []phrase // such as "line 2" and "discount 1"
	name  phrase
	key   string // of the name, in the table of names
}

// locate reads a field such as Lines[1].Allowances[0].Amount. The keys of JSON differ only in letter case, and so do too.
func locate(field string) location {
	if field == "" {
		return location{name: phrase{"the document", "المستند"}}
	}
	var at location
	var outer string
	steps := strings.Split(strings.ToLower(field), ".")
	for i, step := range steps {
		key, index, isEntry := strings.Cut(step, "[")
		at.key = key
		if _, known := names[outer+"."+key]; known {
			at.key = outer + "." + key
		}
		at.name, outer = names[at.key], key
		part, isPart := parts[key]
		switch place, err := strconv.Atoi(strings.TrimSuffix(index, "]")); {
		case isPart && isEntry && err == nil:
			number := " " + strconv.Itoa(place+1)
			at.parts, at.name = append(at.parts, phrase{part.english + number, part.arabic + number}), entries[key]
		case isPart && i < len(steps)-1:
			at.parts = append(at.parts, part)
		}
	}
	if at.name == (phrase{}) {
		at.name = details
	}
	return at
}

func (at location) place(l Language) string {
	words := make([]string, len(at.parts))
	for i, part := range at.parts {
		words[i] = part.in(l)
	}
	return strings.Join(words, phrase{", ", "، "}.in(l))
}

func (at location) isDate() bool {
	return strings.HasSuffix(at.key, "date") && at.key != "mandate" || at.key == "start" || at.key == "end" || at.key == "receivedon"
}
