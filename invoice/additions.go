package invoice

// What adders add is kept in chains, and joins the facts' lists only when those
// are needed. A copy of the list at each addition would take quadratic time.

type additions struct {
	adjustmentAdditions
	preceding   *chain[Preceding]
	documents   *chain[Document]
	payments    *chain[Payment]
	terms       *chain[Terms]
	setOffs     *chain[SetOff]
	retentions  *chain[Retention]
	prepayments *chain[Prepayment]
}

func (a *additions) applyTo(f *facts) {
	if a == nil {
		return
	}
	f.Allowances, f.Charges = a.allowances.after(f.Allowances), a.charges.after(f.Charges)
	f.Preceding = a.preceding.after(f.Preceding)
	f.Documents = a.documents.after(f.Documents)
	f.Payments = a.payments.after(f.Payments)
	f.Terms = a.terms.after(f.Terms)
	f.SetOffs = a.setOffs.after(f.SetOffs)
	f.Retentions = a.retentions.after(f.Retentions)
	f.Prepayments = a.prepayments.after(f.Prepayments)
}

type lineAdditions struct {
	adjustmentAdditions
	classifications *chain[Classification]
	properties      *chain[Property]
}

func (a *lineAdditions) applyTo(f *lineFacts) {
	f.Allowances, f.Charges = a.allowances.after(f.Allowances), a.charges.after(f.Charges)
	f.Classifications = a.classifications.after(f.Classifications)
	f.Properties = a.properties.after(f.Properties)
}

type adjustmentAdditions struct{ allowances, charges *chain[adjustmentFacts] }

func (a *adjustmentAdditions) adjust(adjustments []Adjustment) {
	for _, adjustment := range adjustments {
		if adjustment.f.Charge {
			a.charges = a.charges.add(adjustment.f.adjustmentFacts)
		} else {
			a.allowances = a.allowances.add(adjustment.f.adjustmentFacts)
		}
	}
}
