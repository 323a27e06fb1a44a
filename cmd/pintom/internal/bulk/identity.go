package bulk

import (
	"bufio"
	"bytes"
	"crypto/sha256"
	"encoding/xml"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/pint-om/pintom/internal/text/charset"
	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/ubl"
)

// uuidInFile returns the UUID of the invoice or note in a file, or "" if it
// finds none. It stops reading there, so that a full folder is quick to scan.
func uuidInFile(path string) string {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return "" // opening a pipe might never return
	}
	file, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer func() { _ = file.Close() }() // only read
	text, _ := charset.Unicode(bufio.NewReader(file))
	decoder := xml.NewDecoder(text)
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // a UUID is ASCII
	for {
		token, err := decoder.Token()
		if err != nil {
			return ""
		}
		if start, ok := token.(xml.StartElement); ok && start.Name.Local == "UUID" {
			var uuid string
			_ = decoder.DecodeElement(&uuid, &start) // a damaged file has no UUID
			return strings.ToLower(strings.TrimSpace(uuid))
		}
	}
}

// A saleDigest tells apart different invoices that have one UUID. That can
// happen, because Oman derives a UUID from the seller, type, number, day and totals only.
type saleDigest [sha256.Size]byte

// digestOfSale covers the document's number, day and total, its parties, and
// the name, quantity and unit of each line. It leaves out the details and the
// spellings in which releases of pintom differ.
func digestOfSale(document []byte) (saleDigest, error) {
	doc, err := ubl.Read(bytes.NewReader(document))
	if err != nil {
		return saleDigest{}, err
	}
	hash := sha256.New()
	add := func(texts ...string) {
		for _, text := range texts {
			_, _ = fmt.Fprintf(hash, "%q", strings.Fields(spelling.Code(text))) // a hash takes everything
		}
	}
	add(doc.UUID, doc.ID, string(doc.IssueDate), string(doc.Currency))
	if doc.TypeCode != nil {
		add(doc.TypeCode.Value)
	}
	if total := doc.MonetaryTotal.TaxInclusiveAmount; total != nil {
		add(withoutFloatNoise(total.Value))
	}
	add(namesOf(doc.Seller.Party)...)
	add(namesOf(doc.Buyer.Party)...)
	for _, line := range doc.Lines {
		if line.Item != nil && line.Quantity != nil {
			add(line.Item.Name, withoutFloatNoise(line.Quantity.Value), string(line.Quantity.Unit))
		}
	}
	return saleDigest(hash.Sum(nil)), nil
}

// namesOf returns a party's legal name and VAT number.
func namesOf(party *ubl.Party) []string {
	if party == nil {
		return nil
	}
	var names []string
	for _, entity := range party.LegalEntities {
		names = append(names, entity.RegistrationName)
	}
	for _, scheme := range party.TaxSchemes {
		if scheme.CompanyID != nil {
			names = append(names, scheme.CompanyID.Value)
		}
	}
	return names
}

// withoutFloatNoise gives 0.30000000000000004 and 0.300 one spelling.
func withoutFloatNoise(n ubl.Number) string {
	const places = 6
	value, _ := n.Decimal() // ubl.Read has checked it
	return value.Round(places).String()
}
