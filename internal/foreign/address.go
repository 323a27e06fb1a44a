package foreign

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/internal/ublmap"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/ubl"
)

// UBL has some twenty elements for the parts of an address, and Oman has three
// lines and a region. The functions here rewrite the copy of the supplier's
// document, so that every part stands in an element that Oman uses.

// fitAddresses rewrites the seller's address, the banks and the items' countries of origin.
func (x *importer) fitAddresses() {
	if seller := x.Doc.Seller.Party; seller != nil && seller.PostalAddress != nil {
		x.fitAddress(seller.PostalAddress, findElement(x.tree.root, "AccountingSupplierParty/Party/PostalAddress"))
	}
	x.fitBanks()
	for i := range x.Doc.Lines {
		fitCountry(optional.OrBlank(x.Doc.Lines[i].Item).OriginCountry)
	}
}

// fitAddress rewrites one address. The element is that address in the file, or nil.
func (x *importer) fitAddress(a *ubl.Address, element *xmltree.Node) {
	fitCountry(a.Country)
	x.fitAddressLines(a, element)

	country := optional.Value(a.Country).IdentificationCode
	state := stateWithCode(ublmap.Trim(a.CountrySubentity), string(ublmap.TakeText(&a.CountrySubentityCode)), country)
	a.CountrySubentity = strings.Join(nonEmpty(state, x.tree.use(element, "Region")), ", ")
}

// fitAddressLines spreads the parts of an address over three lines: the first
// part, all those in the middle, and the last. An address that fits already stays as it is.
func (x *importer) fitAddressLines(a *ubl.Address, element *xmltree.Node) {
	part := func(name, label string) string { return labelNumber(label, x.tree.use(element, name)) }
	building := nonEmpty(part("BuildingName", "Building"), part("BuildingNumber", "Building"), part("Floor", "Floor"), part("Room", "Room"),
		part("Department", "Department"), part("BlockName", "Block"), part("PlotIdentification", "Plot"), part("Postbox", "P.O. Box"))
	district := nonEmpty(part("CitySubdivisionName", "District"), part("District", "District"))
	if len(building) == 0 && len(district) == 0 && len(a.Lines) <= 1 {
		return
	}
	var freeLines []string
	for _, l := range a.Lines {
		freeLines = append(freeLines, l.Line)
	}
	parts := nonEmpty(slices.Concat([]string{a.StreetName, a.AdditionalStreetName}, building, freeLines, district)...)
	if last := len(parts) - 1; last > 2 {
		parts = []string{parts[0], strings.Join(parts[1:last], ", "), parts[last]}
	}
	var lines [3]string
	copy(lines[:], parts)
	a.StreetName, a.AdditionalStreetName = lines[0], lines[1]
	a.Lines = optional.List(ubl.AddressLine{Line: lines[2]})
}

// labelNumber says what a bare number is, since it loses its element's name on an address line.
func labelNumber(label, text string) string {
	if text != "" && strings.Trim(text, "0123456789٠١٢٣٤٥٦٧٨٩") == "" {
		return label + " " + text
	}
	return text
}

// nonEmpty returns the texts that are not blank, without the space around them.
func nonEmpty(texts ...string) (kept []string) {
	for _, text := range texts {
		kept = append(kept, optional.List(strings.TrimSpace(text))...)
	}
	return kept
}

// stateWithCode makes one text of a state's name and code, such as "Selangor (10)".
// Oman's element for the code takes only Oman's own zones.
func stateWithCode(name, code string, country codelists.Country) string {
	if country == "MY" {
		if code == myInvoisNoState {
			return name
		}
		name = cmp.Or(name, malaysianState(code))
	}
	if name == "" || code == "" || strings.EqualFold(name, code) {
		return cmp.Or(name, code)
	}
	return name + " (" + code + ")"
}

// fitCountry replaces a three-letter code of ISO 3166 with its two-letter code.
func fitCountry(c *ubl.Country) {
	if c == nil {
		return
	}
	given := strings.ToUpper(string(ublmap.Trim(c.IdentificationCode)))
	if region, err := language.ParseRegion(given); err == nil && region.ISO3() == given {
		if code := codelists.Country(region.String()); codelists.Valid(code) {
			c.IdentificationCode = code
		}
	}
}

// fitBanks rewrites the bank of each account that the supplier wants to be paid on.
func (x *importer) fitBanks() {
	elements := findElements(x.tree.root, "PaymentMeans")
	for i := range x.Doc.PaymentMeans {
		account := x.Doc.PaymentMeans[i].PayeeAccount
		if account == nil || account.Branch == nil {
			continue
		}
		// The caller may have edited the document, so its account must still be the file's.
		var branch *xmltree.Node
		if i < len(elements) && findElement(elements[i], "PayeeFinancialAccount/ID").Value() == optional.Value(account.ID).Value {
			branch = findElement(elements[i], "PayeeFinancialAccount/FinancialInstitutionBranch")
		}
		x.fitBank(account.Branch, branch)
	}
}

// fitBank completes a branch from the FinancialInstitution inside it, which is
// where formats other than Peppol's put the bank's ID and address.
func (x *importer) fitBank(branch *ubl.Branch, element *xmltree.Node) {
	if ublmap.Trim(branch.ID) == "" {
		branch.ID = x.tree.use(element, "FinancialInstitution/ID")
	}
	if branch.Address != nil {
		x.fitAddress(branch.Address, findElement(element, "Address"))
	} else if nested := findElement(element, "FinancialInstitution/Address"); nested != nil {
		branch.Address = x.readAddress(nested)
		x.fitAddress(branch.Address, nested)
	}
}

// readAddress reads an address that stands where the structs of package ubl have none.
func (x *importer) readAddress(element *xmltree.Node) *ubl.Address {
	text := func(path string) string { return x.tree.use(element, path) }
	a := &ubl.Address{
		StreetName: text("StreetName"), AdditionalStreetName: text("AdditionalStreetName"), CityName: text("CityName"), PostalZone: text("PostalZone"),
		CountrySubentity: text("CountrySubentity"), CountrySubentityCode: codelists.Zone(text("CountrySubentityCode")),
		Country: &ubl.Country{IdentificationCode: codelists.Country(text("Country/IdentificationCode"))},
	}
	for _, line := range findElements(element, "AddressLine") {
		a.Lines = append(a.Lines, ubl.AddressLine{Line: x.tree.use(line, "Line")})
	}
	return a
}
