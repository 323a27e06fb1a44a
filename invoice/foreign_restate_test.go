package invoice_test

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
)

func TestImportRestatesNegativeAmounts(t *testing.T) {
	pump := billed("Pump", "4", "250")
	var documents [][]byte
	for name, c := range map[string]struct {
		bill         bill
		want, advice string
	}{
		"quantity":             {billOf(billed("Old pump", "-2", "40"), pump), "1 lines 1000 -80 +0 = 920", "Allowances[0]"},
		"price":                {billOf(pump, billed("Old pump", "2", "-40")), "1 lines 1000 -80 +0 = 920", "Allowances[0]"},
		"both":                 {billOf(pump, billed("Hose", "-2", "-40")), "2 lines 1080 -0 +0 = 1080", ""},
		"net amount alone":     {billOf(pump, billLine{name: "Old pump", quantity: "2", price: "40", net: "-80"}), "1 lines 1000 -80 +0 = 920", "Source.Lines[1]"},
		"allowance over line":  {billOf(pump, billLine{name: "Hose", quantity: "1", price: "10", allowance: "25"}), "1 lines 1000 -15 +0 = 985", "Allowances[0]"},
		"line allowance":       {billOf(billed("Old pump", "-1", "1"), billLine{name: "Pump", quantity: "1", price: "10", allowance: "-3"}), "1 lines 13 -1 +0 = 12", "Lines[0]"},
		"return with a fee":    {billOf(pump, billLine{name: "Hose", quantity: "-1", price: "10", allowance: "-25"}), "2 lines 1015 -0 +0 = 1015", "Lines[1].Quantity"},
		"free return":          {billOf(pump, billed("Pallet", "-3", "0")), "2 lines 1000 -0 +0 = 1000", "Lines[1].Quantity"},
		"document allowance":   {bill{number: "1", lines: []billLine{pump}, allowances: []string{"-30"}}, "1 lines 1000 -0 +30 = 1030", "Charges[0]"},
		"document charge":      {bill{number: "1", lines: []billLine{pump}, charges: []string{"-30"}}, "1 lines 1000 -30 +0 = 970", "Allowances[0]"},
		"only a charge":        {bill{number: "1", lines: []billLine{billed("Hose", "-1", "10")}, charges: []string{"30"}}, "1 lines 0 -10 +30 = 20", "Lines[0]"},
		"nothing left":         {billOf(pump, billed("Paid before", "-1", "1000")), "1 lines 1000 -1000 +0 = 0", "Allowances[0]"},
		"three decimals":       {billOf(billed("Pump", "1", "10.004"), billed("Bonus", "-1", "1.006")), "1 lines 10 -1 +0 = 9", "Allowances[0].Amount"},
		"three-decimal charge": {bill{number: "1", lines: []billLine{billed("Pump", "1", "10.004")}, charges: []string{"1.004"}}, "1 lines 10 -0 +1.01 = 11.01", "Charges[1]"},
	} {
		inv := c.bill.imported(t)
		totals := inv.Totals()
		assert.Equal(t, c.want, fmt.Sprintf("%d lines %s -%s +%s = %s", len(totals.Lines), totals.LineNet, totals.Allowances, totals.Charges, totals.Net), name)
		if c.advice != "" {
			assert.Contains(t, where(inv.Findings()), "PINTOM-ADJUSTED "+c.advice, name)
		}
		documents = append(documents, xmlOf(t, inv))
	}
	t.Run("official", func(t *testing.T) { testenv.OfficialAccepts(t, documents) })
}

func TestNegativeLineKeepsItsNameAndFollowsItsItem(t *testing.T) {
	returned := billOf(billed("Rice", "-2", "10"), billed("Pump", "1", "100"), billed("Rice", "10", "10"))
	inv := returned.imported(t, 1)
	assert.Equal(t, []string{"Rice"}, inv.UBL().AllowanceCharges[0].Reasons)
	assert.Equal(t, "3", inv.Totals().Lines[1].ID)
	assert.Equal(t, "180 + 5", netAndVAT(inv))
	assert.Equal(t, "180 + 4", netAndVAT(returned.imported(t, 0)))

	// An allowance about no line, or about one that cannot bear it, is shared.
	assert.Equal(t, "180 + 4.5", netAndVAT(billOf(billed("Bonus", "-1", "20"), billed("Pump", "1", "100"), billed("Rice", "10", "10")).imported(t, 1)))
	assert.Equal(t, "80 + 2", netAndVAT(billOf(billed("Rice", "-12", "10"), billed("Pump", "1", "100"), billed("Rice", "10", "10")).imported(t, 1)))
}

func TestImportAsksForOmansHSCode(t *testing.T) {
	pump := billed("Pump", "1", "100")
	pump.item = `<cac:CommodityClassification><cbc:ItemClassificationCode listID="HS" listVersionID="2022">8413.70.21</cbc:ItemClassificationCode></cac:CommodityClassification>`
	draft := billOf(billed("Bonus", "-1", "5"), pump).draft(t)
	goods := asImport(draft).EditLines(func(_ int, l invoice.Line) invoice.Line { return l.HSCode("") })

	stored, err := json.Marshal(goods)
	require.NoError(t, err)
	restored := invoice.New()
	require.NoError(t, json.Unmarshal(stored, restored))
	for _, b := range []*invoice.Builder{goods, restored} {
		asked := refusal(t, b).Of("error")
		require.Equal(t, []string{"IBR-079-OM Lines[0].HSCode"}, where(asked))
		assert.Contains(t, asked[0].Message, `"8413.70.21"`)
		assert.Contains(t, asked[0].Message, "841370000001")
	}

	services := draft.ImportOfServices().Number("1").IssuedAt(invoicetest.Now()).ExchangeRate(d("0.45")).Buyer(invoicetest.Buyer()).
		EditSeller(func(p invoice.Party) invoice.Party {
			return p.Phone("+49 30 0000").CompleteAddress(invoice.Address{Line1: "1", Line2: "2", Line3: "3", City: "City", PostalCode: "100"})
		})
	for _, b := range []*invoice.Builder{services, asImport(draft)} {
		inv := invoicetest.Build(t, b)
		assert.Contains(t, where(inv.Findings()), "PINTOM-ADJUSTED Lines[0].HSCode")
		assert.Equal(t, "8413.70.21", inv.UBL().Lines[0].Item.Properties[0].Value)
	}
}

func TestImportFitsForeignDetailsToOman(t *testing.T) {
	const card = `<cac:PaymentMeans><cbc:PaymentMeansCode>48</cbc:PaymentMeansCode><cac:CardAccount><cbc:PrimaryAccountNumberID>1234</cbc:PrimaryAccountNumberID><cbc:NetworkID>NA</cbc:NetworkID></cac:CardAccount></cac:PaymentMeans>`
	id := func(scheme, value string) string {
		return `<cac:PartyIdentification><cbc:ID schemeID="` + scheme + `">` + value + `</cbc:ID></cac:PartyIdentification>`
	}
	period := func(start, end string) string {
		return "<cac:InvoicePeriod><cbc:StartDate>2026-" + start + "</cbc:StartDate><cbc:EndDate>2026-" + end + "</cbc:EndDate></cac:InvoicePeriod>"
	}
	var documents [][]byte
	for _, c := range []struct {
		advice string
		edits  []string
	}{
		{"Seller.Identifiers[1].Scheme", []string{"<!--ids-->", id("CRN", "1010")}},
		{"Seller.Identifiers[1].Scheme", []string{"<!--ids-->", id("0184", "12345678")}},
		{"Payee", []string{"<!--payment-->", "<cac:PayeeParty>" + id("SEPA", "DE00ZZZ1") + "</cac:PayeeParty>"}},
		{"Payee.Identifiers", []string{"<!--payment-->", "<cac:PayeeParty>" + id("0060", "1") + id("0060", "2") + "<cac:PartyName><cbc:Name>Factor</cbc:Name></cac:PartyName></cac:PayeeParty>"}},
		{"Payments[0].Means", []string{"<!--payment-->", "<cac:PaymentMeans><cbc:PaymentMeansCode>GIRO</cbc:PaymentMeansCode></cac:PaymentMeans>"}},
		{"Payments[1].Card", []string{"<!--payment-->", card + card}},
		{"Terms[0].Amount", []string{"<!--payment-->", `<cac:PaymentTerms><cbc:Amount currencyID="EUR">-5</cbc:Amount></cac:PaymentTerms>`}},
		{"Period", []string{"<!--references-->", period("07-01", "07-31"), "<!--line-->", period("06-01", "07-31")}},
		{"Lines[0].Period", []string{"<!--line-->", period("07-31", "07-01")}},
		{"References.Despatch", []string{"<!--despatch-->", "<cac:DespatchDocumentReference><cbc:ID>D1</cbc:ID></cac:DespatchDocumentReference>",
			"<!--line-->", "<cac:DespatchLineReference><cbc:LineID>4</cbc:LineID><cac:DocumentReference><cbc:ID>D2</cbc:ID></cac:DocumentReference></cac:DespatchLineReference>"}},
		{"Lines[0].Unit", []string{`"H87"`, `"PCE"`}},
		{"Lines[0].Unit", []string{` unitCode="H87"`, ""}},
		{"Lines[0].Quantity", []string{`<cbc:InvoicedQuantity unitCode="H87">1</cbc:InvoicedQuantity>`, ""}},
		{"Lines[0].Price", []string{`<cac:Price><cbc:PriceAmount currencyID="EUR">100</cbc:PriceAmount><!--price--></cac:Price>`, ""}},
		{"Lines[0].Price", []string{"<!--price-->", billAdjustment(true, "3")}},
		{"Lines[0].PricePer", []string{"<!--price-->", "<cbc:BaseQuantity>0</cbc:BaseQuantity>"}},
		{"Lines[0]", []string{">100</cbc:PriceAmount", ">100.0000000000000000000001</cbc:PriceAmount"}},
		{"Lines[0].Name", []string{"<cbc:Name>Pump</cbc:Name>", "<cbc:Description>Pump</cbc:Description>"}},
		{"Lines[0].ItemIDs.Standard", []string{"</cac:Item>", `<cac:StandardItemIdentification><cbc:ID schemeID="GTIN">4000001</cbc:ID></cac:StandardItemIdentification></cac:Item>`}},
		{"Lines[0].Properties", []string{"</cac:Item>", "<cac:AdditionalItemProperty><cbc:Name>Colour</cbc:Name></cac:AdditionalItemProperty></cac:Item>"}},
		{"Charges[0]", []string{">FC<", ">4<"}},
		{"Source.Lines[0]", []string{"urn:peppol:pint:billing-1@eu-1", "urn:cen.eu:en16931:2017", ">100</cbc:PriceAmount", ">1200</cbc:PriceAmount"}},
	} {
		inv := bill{number: "1", lines: []billLine{billed("Pump", "1", "100")}, charges: []string{"20"}, edits: c.edits}.imported(t)
		assert.Equal(t, "120 + 6", netAndVAT(inv), c.advice)
		assert.Contains(t, fmt.Sprint(where(inv.Findings())), " "+c.advice)
		documents = append(documents, xmlOf(t, inv))
	}
	t.Run("official", func(t *testing.T) { testenv.OfficialAccepts(t, documents) })
}

func TestImportJoinsNotesAndTakesARoundedPrice(t *testing.T) {
	inv := billOf(billLine{name: "Pencil", quantity: "100", price: "0.83", net: "83.45"}).
		edited("<!--notes-->", "<cbc:Note>One</cbc:Note><cbc:Note>Two</cbc:Note>", `"H87"`, `"PCE"`).imported(t)
	assert.Equal(t, []string{"One\nTwo"}, inv.UBL().Notes)
	assert.Equal(t, codelists.UnitPiece, inv.UBL().Lines[0].Quantity.Unit)
	assert.Equal(t, "83.45", inv.Totals().Net.String())

	_, err := invoice.FromForeign(billOf(billLine{name: "Pencil", quantity: "100", price: "0.83", net: "83.55"}).document(t))
	assert.ErrorContains(t, err, "line 1 states 83.55")
}
