package calc

import (
	"slices"

	"github.com/pint-om/pintom/codelists"
)

// A Pool is the sum of the lines of one treatment.
type Pool struct {
	Treatment
	Exact
}

// Pools is a document's lines, summed by treatment in order of first use.
type Pools []Pool

// Add counts one line.
func (ps *Pools) Add(t Treatment, amount Exact) {
	i := slices.IndexFunc(*ps, func(p Pool) bool { return p.Treatment == t })
	if i < 0 {
		*ps = append(*ps, Pool{t, amount})
		return
	}
	(*ps)[i].Exact = (*ps)[i].Plus(amount)
}

// Category adds up the pools of one category. Its treatment is that of the
// largest, and empty if there is none.
func (ps Pools) Category(id codelists.VATCategory) (sum Pool) {
	var largest *Pool
	for i := range ps {
		if p := &ps[i]; p.Category == id {
			sum.Exact = sum.Plus(p.Exact)
			if largest == nil || p.Net.GreaterThan(largest.Net) {
				largest, sum.Treatment = p, p.Treatment
			}
		}
	}
	return sum
}

func (ps Pools) sum() (all Exact) {
	for _, p := range ps {
		all = all.Plus(p.Exact)
	}
	return all
}

// categories lists the categories of the lines and then of the parts, each once.
func (ps Pools) categories(parts []Part) (ids []codelists.VATCategory) {
	add := func(t Treatment) {
		if !slices.Contains(ids, t.Category) {
			ids = append(ids, t.Category)
		}
	}
	for _, p := range ps {
		add(p.Treatment)
	}
	for i := range parts {
		add(parts[i].Treatment)
	}
	return ids
}

func (ps Pools) of(t Treatment) Exact {
	for _, p := range ps {
		if p.Treatment == t {
			return p.Exact
		}
	}
	return Exact{}
}
