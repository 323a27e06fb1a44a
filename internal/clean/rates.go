package clean

import (
	"cmp"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
	"github.com/pint-om/pintom/rules"
)

// completeRates gives every standard-rated amount its rate. A document has only
// one: the first that a treatment states, or else the draft's.
func completeRates(d *model.Draft, p *problems.List) {
	var stated calc.Rate
	d.EachVAT(func(v *model.VAT, field func() string) {
		given := optional.Take(&v.Rate)
		if given == "" {
			return
		}
		refuse := func(message string) {
			p.RefuseValue(rules.RuleInput, field()+".Rate", message, problems.Values{Found: string(given)})
		}
		switch rate, ok := parseRate(given); {
		case !v.IsStandard():
			refuse("only a standard-rated amount has a rate; leave it out")
		case !ok:
			refuse("give the rate in percent, above 0 and below 100, or leave it out")
		case stated != "" && rate != stated:
			refuse("a document has one standard rate, and an earlier amount is at " + string(stated) + "%; issue a document for each rate")
		default:
			stated = rate
		}
	})
	d.StandardRate = cmp.Or(stated, d.StandardRate)
	d.EachVAT(func(v *model.VAT, _ func() string) {
		if v.IsStandard() {
			v.Rate = d.StandardRate
		}
	})
}

func parseRate(text calc.Rate) (calc.Rate, bool) {
	percent, ok := xsdvalue.Decimal(string(text))
	if !ok || !calc.InRange(percent) || !percent.IsPositive() || percent.GreaterThanOrEqual(decimal.New(100, 0)) {
		return "", false
	}
	return calc.RateOf(percent), true
}
