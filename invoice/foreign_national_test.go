package invoice_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/ubl"
)

// These tests cover what the national formats of Saudi Arabia and Malaysia write differently from Peppol.

func pumpBill(edits ...string) bill { return billOf(billed("Pump", "10", "100")).edited(edits...) }

func TestTypeCodeTellsAChargeFromACredit(t *testing.T) {
	original := pumpBill().imported(t)
	for _, code := range strings.Fields("380 383 384 386 388 389 480 875 01 03 11 13") {
		source := pumpBill(">380<", ">"+code+"<")
		assert.Equal(t, "1000", source.imported(t).Totals().Transfer.String(), code)
		_, err := invoice.CreditFromForeign(source.document(t), original, codelists.CorrectionReturn)
		assert.ErrorContains(t, err, "give it to FromForeign", code)
	}
	for _, code := range strings.Fields("81 83 261 262 296 308 381 396 420 502 503 532 02 04 12 14") {
		source := pumpBill(">380<", "> "+code+" <")
		_, err := invoice.FromForeign(source.document(t))
		assert.ErrorContains(t, err, "give it to CreditFromForeign", code)
		assert.Equal(t, "0 for 0, in all 0", leftOf(t, original, invoicetest.Build(t, source.credit(t, original))), code)
	}
	for _, code := range strings.Fields("2 05 15 220 325 457 751 999 CN") {
		source := pumpBill(">380<", ">"+code+"<").document(t)
		_, err := invoice.FromForeign(source)
		assert.ErrorContains(t, err, `the type code "`+code+`" is not known`)
		_, err = invoice.CreditFromForeign(source, original, codelists.CorrectionReturn)
		assert.ErrorContains(t, err, `the type code "`+code+`" is not known`)
	}
	untyped := pumpBill("<cbc:InvoiceTypeCode>380</cbc:InvoiceTypeCode>", "").imported(t)
	assert.Contains(t, where(untyped.Findings()), "PINTOM-INPUT Source.TypeCode")
}

// elements writes pairs of a name and a text as XML. The names Line and Country get their wrappers.
func elements(pairs ...string) (xml string) {
	for i := 0; i < len(pairs); i += 2 {
		switch name, text := pairs[i], pairs[i+1]; name {
		case "Line":
			xml += "<cac:AddressLine><cbc:Line>" + text + "</cbc:Line></cac:AddressLine>"
		case "Country":
			xml += "<cac:Country>" + elements("IdentificationCode", text) + "</cac:Country>"
		default:
			xml += "<cbc:" + name + ">" + text + "</cbc:" + name + ">"
		}
	}
	return xml
}

func unusedPaths(inv *invoice.Invoice) (paths []string) {
	for _, f := range inv.Findings() {
		if f.Rule == "PINTOM-UNUSED" {
			paths = append(paths, f.Path[strings.LastIndex(f.Path, "/")+1:])
		}
	}
	return paths
}

func TestAddressPartsCarryOver(t *testing.T) {
	var documents [][]byte
	for address, want := range map[string]invoice.Address{
		elements("StreetName", "Palm Street", "BuildingNumber", "4100", "CitySubdivisionName", "Al Noor", "CityName", "Jubail", "PostalZone", "35514", "Country", "SA"): {
			Line1: "Palm Street", Line2: "Building 4100", Line3: "Al Noor", City: "Jubail", PostalCode: "35514", Country: "SA"},
		elements("Postbox", "12", "StreetName", "Palm Street", "AdditionalStreetName", "Gate 2", "BuildingNumber", "41B", "PlotIdentification", "7788",
			"CitySubdivisionName", "Al Noor", "CityName", "Jubail", "PostalZone", "35514", "CountrySubentity", "Eastern", "CountrySubentityCode", "04", "Country", "sau"): {
			Line1: "Palm Street", Line2: "Gate 2, 41B, Plot 7788, P.O. Box 12", Line3: "Al Noor", City: "Jubail", PostalCode: "35514", Region: "Eastern (04)", Country: "SA"},
		elements("CityName", "Klang", "PostalZone", "41000", "CountrySubentityCode", "10", "Line", "Lot 5", "Line", "Wisma Contoh", "Line", "", "Line", "Jalan Satu", "Country", "MYS"): {
			Line1: "Lot 5", Line2: "Wisma Contoh", Line3: "Jalan Satu", City: "Klang", PostalCode: "41000", Region: "Selangor (10)", Country: "MY"},
		elements("CityName", "Klang", "PostalZone", "41000", "CountrySubentityCode", "17", "Line", "A", "Line", "B", "Line", "C", "Line", "D", "Country", "MYS"): {
			Line1: "A", Line2: "B, C", Line3: "D", City: "Klang", PostalCode: "41000", Country: "MY"},
		// An address in Peppol's form keeps its places, so the test's own second line fills the gap.
		elements("StreetName", "Ring 1", "CityName", "Ulm", "PostalZone", "89073", "Line", "Hof 2", "Country", "DE"): {
			Line1: "Ring 1", Line2: "2", Line3: "Hof 2", City: "Ulm", PostalCode: "89073", Country: "DE"},
	} {
		inv := pumpBill(elements("Country", "DE"), address).imported(t)
		assert.Equal(t, want, inv.Seller().Address)
		assert.Empty(t, unusedPaths(inv))
		documents = append(documents, xmlOf(t, inv))
	}
	t.Run("official", func(t *testing.T) { testenv.OfficialAccepts(t, documents) })
}

func TestThreeLetterCountriesCarryOver(t *testing.T) {
	origin := billed("Pump", "1", "1")
	origin.item = "<cac:OriginCountry>" + elements("IdentificationCode", "DE") + "</cac:OriginCountry>"
	source := billOf(origin).document(t)
	countriesOf := func(given string) (seller, item codelists.Country) {
		source.Seller.Party.PostalAddress.Country.IdentificationCode = codelists.Country(given)
		source.Lines[0].Item.OriginCountry.IdentificationCode = codelists.Country(given)
		draft, err := invoice.FromForeign(source)
		require.NoError(t, err)
		stored, err := json.Marshal(draft)
		require.NoError(t, err)
		var facts struct {
			Seller struct{ Address invoice.Address }
			Lines  []struct{ Origin codelists.Country }
		}
		require.NoError(t, json.Unmarshal(stored, &facts))
		return facts.Seller.Address.Country, facts.Lines[0].Origin
	}
	want := map[string]codelists.Country{"MYS": "MY", "ARE": "AE", "CHN": "CN", "PRK": "KP", "COM": "KM", "SSD": "SS", "ZZZ": "", "SUN": ""}
	for code := range codelists.All[codelists.Country]() {
		if region, err := language.ParseRegion(string(code)); err == nil && !region.IsPrivateUse() {
			want[region.ISO3()] = code
		}
	}
	require.GreaterOrEqual(t, len(want), 249)
	for given, code := range want {
		seller, item := countriesOf(given)
		assert.Equal(t, []codelists.Country{code, code}, []codelists.Country{seller, item}, given)
	}
}

func TestNestedBankCarriesOver(t *testing.T) {
	payment := func(account, branch string) string {
		return "<cac:PaymentMeans>" + elements("PaymentMeansCode", "30") + "<cac:PayeeFinancialAccount>" + elements("ID", account) +
			"<cac:FinancialInstitutionBranch>" + branch + "</cac:FinancialInstitutionBranch></cac:PayeeFinancialAccount></cac:PaymentMeans>"
	}
	bank := func(inside string) string {
		return "<cac:FinancialInstitution>" + inside + "</cac:FinancialInstitution>"
	}
	source := pumpBill("<!--payment-->", payment("111", bank(elements("ID", "AAAASARI", "Name", "First Bank")))+
		payment("222", bank(elements("ID", "BBBBMYKL")+"<cac:Address>"+elements("CityName", "Klang", "Line", "A", "Line", "B", "Country", "MYS")+"</cac:Address>")))
	inv := source.imported(t)
	assert.Equal(t, invoice.Account{Number: "111", Bank: "AAAASARI"}, inv.Payments()[0].Account)
	assert.Equal(t, invoice.Account{Number: "222", Bank: "BBBBMYKL", BankAddress: invoice.Address{Line1: "A", Line2: "B", City: "Klang", Country: "MY"}}, inv.Payments()[1].Account)
	assert.Equal(t, []string{"cbc:Name"}, unusedPaths(inv))

	// An account never gets the bank of another.
	edited := source.document(t)
	edited.PaymentMeans = edited.PaymentMeans[1:]
	draft, err := invoice.FromForeign(edited)
	require.NoError(t, err)
	assert.Empty(t, invoicetest.Build(t, asImport(draft)).Payments()[0].Account.Bank)

	// A document that was not read from a file has nothing nested.
	edited.Source = ubl.Source{}
	_, err = invoice.FromForeign(edited)
	assert.NoError(t, err)
}

func TestSupplierCreditFindsItsInvoice(t *testing.T) {
	const uuid, other = "8e6000cf-1a98-4174-b3e7-b5d5954bc10d", "3cf5ee18-ee25-44ea-a444-2c37ba7f28be"
	original := read(t, xmlOf(t, pumpBill(elements("ID", "R-100"), elements("ID", "71", "UUID", uuid)).imported(t)))
	citing := func(reference ...string) bill {
		return noteOf("72", billed("Pump", "1", "100")).edited(elements("ID", "R-100"), elements(reference...))
	}
	advised := func(note bill) bool {
		return strings.Contains(strings.Join(where(invoicetest.Build(t, note.credit(t, original)).Findings()), " "), "Source.BillingReferences")
	}
	for _, text := range []string{
		"71", "Invoice Number: 71; Invoice Issue Date: 2026-08-20", "“Invoice Number: 71; Invoice Issue Date: 2026-08-20”",
		"?invoice number:71;invoice issue date:2026-08-20?", "Invoice No. 71, dated 20/08/2026", "Invoice Issue Date: 2026-08-20; Invoice Number: 71",
		"رقم الفاتورة: 71؛ تاريخ الفاتورة: 2026-08-20", strings.ToUpper(uuid), "Invoice Number: 71; UUID: " + uuid,
		"٧١", "رقم الفاتورة: ٧١؛ تاريخ الفاتورة: ٢٠٢٦-٠٨-٢٠",
	} {
		assert.False(t, advised(citing("ID", text)), text)
	}
	assert.False(t, advised(citing("ID", "NA", "UUID", uuid)))
	assert.True(t, advised(citing("ID", "Invoice Number: 71; Invoice Issue Date: 2025-08-20")))
	assert.True(t, advised(citing("ID", "71", "UUID", other)))
	assert.True(t, advised(citing("ID", "INV/71", "UUID", uuid)))

	for _, reference := range [][]string{
		{"ID", "171"}, {"ID", "71-A"}, {"ID", other}, {"ID", "NA", "UUID", other}, {"ID", "Invoice Number: 71, 73"},
		{"ID", "Invoice Number: 171; Invoice Issue Date: 2026-08-20"}, {"ID", "Invoice Number: 7; Invoice Issue Date: 2026-08-20"},
		{"ID", "Invoice Number: 71; Invoice Issue Date: 2026-08-20; Invoice Number: 73; Invoice Issue Date: 2026-08-21"},
	} {
		_, err := invoice.CreditFromForeign(citing(reference...).document(t), original, codelists.CorrectionReturn)
		assert.ErrorContains(t, err, "the source corrects the invoice", reference)
	}
}

func TestMyInvoisDocumentsImport(t *testing.T) {
	pump := billed("Pump", "10", "100")
	pump.allowance = "50"
	pump.item = `<cac:CommodityClassification><cbc:ItemClassificationCode listID="PTC">8413.70.1100</cbc:ItemClassificationCode></cac:CommodityClassification>`
	from := func(taxNumber, typeCode string) bill {
		id := func(scheme, number string) string {
			return `<cac:PartyIdentification><cbc:ID schemeID="` + scheme + `">` + number + "</cbc:ID></cac:PartyIdentification>"
		}
		return billOf(pump).edited(">380<", ">"+typeCode+"<", "<!--ids-->", id("TIN", taxNumber)+id("SST", "NA"), elements("CompanyID", "DE000000017"), "",
			"<!--payment-->", "<cac:PaymentMeans>"+elements("PaymentMeansCode", "03")+"</cac:PaymentMeans>",
			"<cbc:PayableAmount", euros("AllowanceTotalAmount", "50")+"<cbc:PayableAmount")
	}
	original := from("C1000000001", "01").imported(t)
	assert.Equal(t, "950 + 47.5", netAndVAT(original))
	assert.Equal(t, "Bank transfer", original.Payments()[0].MeansText)
	assert.Equal(t, []ubl.Identification{{ID: ubl.Identifier{Value: "C1000000001", SchemeName: "TIN"}}}, original.UBL().Seller.Party.Identifications)
	assert.Equal(t, []ubl.ItemProperty{{Name: "Supplier's HS code", Value: "8413.70.1100"}}, original.UBL().Lines[0].Item.Properties)

	assert.Equal(t, "950 + 47.5", netAndVAT(invoicetest.Build(t, from("C1000000001", "02").credit(t, original))))
	_, err := invoice.CreditFromForeign(from("C2000000002", "02").document(t), original, codelists.CorrectionReturn)
	assert.ErrorContains(t, err, "another supplier")
}

func TestFaultySignatureDoesNotStopAnImport(t *testing.T) {
	const signature = `<ext:UBLExtensions xmlns:ext="urn:oasis:names:specification:ubl:schema:xsd:CommonExtensionComponents-2"><ext:UBLExtension><ext:ExtensionContent>
<ds:X509Data xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509IssuerSerial><ds:X509IssuerName>CA</ds:X509IssuerName><ds:X509SerialNumber>0x1F</ds:X509SerialNumber>
</ds:X509IssuerSerial></ds:X509Data></ext:ExtensionContent></ext:UBLExtension></ext:UBLExtensions><cbc:CustomizationID>`
	signed := pumpBill("<cbc:CustomizationID>", signature)
	require.True(t, rules.Validate(signed.document(t), rules.Options{SharedOnly: true}).Has(rules.RuleSchema))
	assert.Equal(t, "1000 + 50", netAndVAT(signed.imported(t)))

	_, err := invoice.FromForeign(pumpBill("<cbc:CustomizationID>", signature, `PriceAmount currencyID="EUR"`, `PriceAmount currencyID="USD"`).document(t))
	assert.ErrorContains(t, err, "the source's sums are broken")
}

func TestSuppliersOwnTaxIsReported(t *testing.T) {
	inv := invoicetest.Build(t, finalBill(t, withSupplierTax("300", ""), asks("", "2300")))
	assert.Equal(t, "2000", inv.Totals().Transfer.String())
	assert.Contains(t, where(inv.Findings()), "PINTOM-UNUSED Source.TaxTotals")
}
