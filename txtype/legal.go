package txtype

import (
	"iter"
	"strings"
)

// Conflict is a rule that a combination breaks.
type Conflict struct {
	Rule string // the official rule ID
	// Type cannot be combined with any type in With. If Type is zero, the
	// combination must have one of the types in With, and has none.
	Type, With Type
}

// String says what clashes or is missing.
func (c Conflict) String() string {
	with := strings.Join(c.With.Names(), " or ")
	if c.Type == 0 {
		return "the transaction type needs " + with
	}
	return strings.Join(c.Type.Names(), " and ") + " cannot be combined with " + with
}

const margins = ProfitMargin | ProfitMarginSelfInvoice

var exclusions = [...]Conflict{
	{"CL-03-OM-1", FullTax, Simplified},
	{"IBR-138-OM", SelfBilled, ThirdParty | Export | ImportOfServices | margins | ImportOfGoods},
	{"IBR-139-OM", ThirdParty, SelfBilled},
	{"IBR-140-OM", Summary, ContinuousSupply | Export | margins | ImportOfGoods},
	{"IBR-141-OM", ContinuousSupply, Summary | DeemedSupply | margins | ImportOfGoods},
	{"IBR-142-OM", Export, SelfBilled | Summary | DeemedSupply | ImportOfServices | margins | ImportOfGoods},
	{"IBR-143-OM", DeemedSupply, ContinuousSupply | Export | margins},
	{"IBR-144-OM", ImportOfServices, Export | margins | ImportOfGoods | SelfBilled},
	{"IBR-145-OM", ProfitMargin, Summary | ContinuousSupply | Export | DeemedSupply | ImportOfServices | ImportOfGoods | SelfBilled},
	{"IBR-146-OM", ProfitMarginSelfInvoice, Summary | ContinuousSupply | Export | DeemedSupply | ImportOfServices | ProfitMargin | ImportOfGoods | SelfBilled},
	{"IBR-147-OM", ImportOfGoods, Summary | ContinuousSupply | Export | ImportOfServices | margins | ECommerce | SelfBilled},
	{"IBR-148-OM", ECommerce, ProfitMarginSelfInvoice},
	{"IBR-149-OM", Simplified, SelfBilled | Summary | Export | ImportOfServices | margins | ImportOfGoods},
	{"IBR-176-OM", Prepayment, Summary | DeemedSupply | ProfitMarginSelfInvoice},
}

// Conflicts returns the rules that forbid t, or nil if t is legal.
func (t Type) Conflicts() []Conflict {
	var found []Conflict
	if !t.HasAny(FullTax | Simplified) {
		found = append(found, Conflict{Rule: "IBR-043-OM", With: FullTax | Simplified})
	}
	for _, e := range exclusions {
		if t.HasAny(e.Type) && t.HasAny(e.With) {
			found = append(found, Conflict{e.Rule, e.Type, t & e.With})
		}
	}
	return found
}

// IsLegal reports whether a document may carry t.
func (t Type) IsLegal() bool { return t>>positions == 0 && t.Conflicts() == nil }

// IssuedByBuyer reports whether t is one of the four types that the
// self-billing profile is for.
func (t Type) IssuedByBuyer() bool {
	return t.HasAny(SelfBilled | ImportOfServices | ImportOfGoods | ProfitMarginSelfInvoice)
}

// Legal yields every legal combination of the fifteen types.
func Legal() iter.Seq[Type] {
	return func(yield func(Type) bool) {
		for t := range Prepayment << 1 {
			if t.IsLegal() && !yield(t) {
				return
			}
		}
	}
}
