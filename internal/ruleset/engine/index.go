package engine

import (
	"slices"

	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// An entry is one way in which a group can match an element of a given name.
type entry struct {
	pattern int
	plain   bool // the names of the element and its parent decide, without the path
	path    xmltree.Path
	group   *Group
}

// candidates is the entries for the elements of one name, in the order of the patterns.
type candidates struct {
	anywhere []*entry
	parents  []schema.Name // that some entry asks for
	byParent [][]*entry    // with those that apply anywhere
}

func (cs *candidates) below(parent Node) []*entry {
	if parent != nil {
		if i := slices.Index(cs.parents, parent.Name); i >= 0 {
			return cs.byParent[i]
		}
	}
	return cs.anywhere
}

func (cs *candidates) add(e *entry) {
	parents := parentsOf(e.path)
	if parents == nil {
		cs.anywhere = append(cs.anywhere, e)
		parents = cs.parents
	}
	for _, parent := range parents {
		i := slices.Index(cs.parents, parent)
		if i < 0 {
			i = len(cs.parents)
			cs.parents, cs.byParent = append(cs.parents, parent), append(cs.byParent, slices.Clone(cs.anywhere))
		}
		cs.byParent[i] = append(cs.byParent[i], e)
	}
}

func namesOf(p xmltree.Path) []schema.Name {
	name, other := p.Leaf()
	return slices.Compact([]schema.Name{name, other})
}

// parentsOf is the names that a match's parent may have, or nil for any.
func parentsOf(p xmltree.Path) []schema.Name {
	if len(p) < 2 {
		return nil
	}
	if names := namesOf(p[:len(p)-1]); names[0] != 0 {
		return names
	}
	return nil
}

func indexOf(patterns []Pattern) *[schema.Count]candidates {
	var byName [schema.Count]candidates
	for i, p := range patterns {
		for j := range p.Groups {
			g := &p.Groups[j]
			if g.on == nil {
				everywhere := &entry{pattern: i, plain: true, group: g}
				for name := range byName {
					byName[name].add(everywhere)
				}
			}
			for _, path := range g.on {
				e := &entry{pattern: i, plain: len(path) <= 2 && !path.Filters(), path: path, group: g}
				for _, name := range namesOf(path) {
					byName[name].add(e)
				}
			}
		}
	}
	return &byName
}
