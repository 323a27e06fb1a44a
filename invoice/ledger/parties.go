package ledger

import (
	"cmp"
	"strings"

	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/txtype"
)

// A party has a VATIN, or else a name.
type party struct{ vatin, name string }

func partyOf(details invoice.PartyDetails) party {
	if details.VATIN != "" {
		return party{vatin: spelling.Compact(details.VATIN)}
	}
	return party{name: strings.Join(strings.Fields(details.Name), " ")}
}

func (p party) String() string { return cmp.Or(p.vatin, p.name, "an unnamed party") }

// id is the same for the same party on different documents, whatever the letter case and invisible marks of its name.
func (p party) id() string { return cmp.Or(p.vatin, spelling.Code(p.name)) }

// parties is who takes part in a document, and in what way.
type parties struct {
	seller, buyer, issuer party
	transaction           txtype.Type
}

// onlyPurchases are no sale of anyone who accounts for Oman's VAT.
const onlyPurchases = txtype.ImportOfGoods | txtype.ImportOfServices | txtype.ProfitMarginSelfInvoice

func partiesOf(inv *invoice.Invoice) parties {
	p := parties{seller: partyOf(inv.Seller()), buyer: partyOf(inv.Buyer()), transaction: inv.Transaction()}
	switch agent := partyOf(inv.ThirdParty()); {
	case inv.TypeCode().IsSelfBilled(), p.transaction.HasAny(txtype.SelfBilled | txtype.ProfitMarginSelfInvoice):
		p.issuer = p.buyer
	case p.transaction.HasAny(txtype.ThirdParty) && agent != party{}:
		p.issuer = agent
	default:
		p.issuer = p.seller
	}
	return p
}

// sideOf reports false if the document is neither a sale nor a purchase of the taxpayer.
func (p parties) sideOf(vatin string) (Side, bool) {
	switch {
	case vatin == "":
	case p.seller.vatin == vatin && !p.transaction.HasAny(onlyPurchases):
		return Sales, true
	case p.buyer.vatin == vatin:
		return Purchases, true
	}
	return "", false
}

func (p parties) whyNotOf(vatin string) string {
	switch vatin {
	case p.seller.vatin:
		return "an import or a profit-margin self-invoice counts only for its buyer, " + p.buyer.String()
	case p.issuer.vatin:
		return "the taxpayer only issued it, for the seller " + p.seller.String()
	}
	return "it is from " + p.seller.String() + " to " + p.buyer.String()
}

// toOneself reports whether the seller is the buyer, where the transaction type gives no reason for that.
func (p parties) toOneself() bool {
	return p.seller == p.buyer && !p.transaction.HasAny(onlyPurchases|txtype.DeemedSupply)
}

func kindOf(t txtype.Type) Kind {
	switch {
	case t.HasAny(txtype.ImportOfGoods):
		return ImportOfGoods
	case t.HasAny(txtype.ImportOfServices):
		return ImportOfServices
	case t.HasAny(txtype.ProfitMargin | txtype.ProfitMarginSelfInvoice):
		return Margin
	case t.HasAny(txtype.Export):
		return Export
	}
	return Domestic
}
