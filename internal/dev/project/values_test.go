package project_test

import (
	"slices"
	"strings"
)

// The rules whose findings carry values, for docs/rules.md. Package rules tests
// that page against the findings of its recorded and generated documents.
const (
	foundAndExpected = `ibr-083 ibr-088 ibr-126 ibr-co-10 ibr-co-11 ibr-co-12 ibr-co-13 ibr-co-14 ibr-co-15 ibr-co-16 ALIGNED-IBRP-002-OM
		ALIGNED-IBRP-003-OM ALIGNED-IBRP-E-08-OM ALIGNED-IBRP-E-09-OM ALIGNED-IBRP-O-08-OM ALIGNED-IBRP-O-09-OM ALIGNED-IBRP-S-01-OM
		ALIGNED-IBRP-S-05-OM ALIGNED-IBRP-S-08-OM ALIGNED-IBRP-S-09-OM ALIGNED-IBRP-S-09-OM-WARN ALIGNED-IBRP-Z-05-OM
		ALIGNED-IBRP-Z-08-OM ALIGNED-IBRP-Z-09-OM IBR-009-OM IBR-020-OM IBR-033-OM IBR-039-OM IBR-045-OM IBR-047-OM IBR-053-OM
		IBR-054-OM IBR-059-OM IBR-063-OM IBR-065-OM IBR-071-OM IBR-075-OM IBR-077-OM IBR-082-OM IBR-086-OM IBR-087-OM IBR-094-OM
		IBR-097-OM IBR-100-OM IBR-137-OM IBR-157-OM IBR-158-OM IBR-168-OM IBR-168-OM-WARN IBR-169-OM IBR-171-OM PINTOM-DOUBT-BEFORE-VAT
		PINTOM-DOUBT-DUE-DATE PINTOM-DOUBT-ADVANCE-DATE PINTOM-DOUBT-REFERENCE-DATE PINTOM-DOUBT-IMPORT-DATE PINTOM-DOUBT-TIME-ZONE
		PINTOM-DOUBT-LATE PINTOM-DOUBT-EXCHANGE-RATE PINTOM-DOUBT-ENDPOINT PINTOM-DOUBT-MARGIN-ENDPOINT PINTOM-DOUBT-UNUSED-TYPE
		PINTOM-DOUBT-TYPE-CODE PINTOM-DOUBT-EXPORT-TAXED PINTOM-DOUBT-ITEM-TYPE PINTOM-DOUBT-INCOTERM
		PINTOM-DOUBT-SIMPLIFIED-LIMIT PINTOM-DOUBT-INSTALMENTS PINTOM-DOUBT-PAID-TOTAL PINTOM-DOUBT-VAT-TOTAL PINTOM-DOUBT-BREAKDOWN
		PINTOM-DOUBT-ADJUSTMENT-DECIMALS PINTOM-DOUBT-INDICATOR PINTOM-DOUBT-UNIT`
	foundAlone = `ibr-027 ibr-028 ibr-029 ibr-030 ibr-053 ibr-068 ibr-069 ibr-070 ibr-072 ibr-073 ibr-077 ibr-084 ibr-085 ibr-086 ibr-087
		ibr-091 ibr-092 ibr-094 ibr-095 ibr-096 ibr-098 ibr-099 ibr-100 ibr-101 ibr-102 ibr-103 ibr-104 ibr-106 ibr-108 ibr-109
		ibr-111 ibr-112 ibr-113 ibr-114 ibr-115 ibr-116 ibr-120 ibr-121 ibr-122 ibr-123 ibr-124 ibr-125 ibr-127 ibr-cl-01 ibr-cl-24
		ibr-sr-05 ibr-sr-16 ibr-sr-19 ibr-sr-22 ibr-sr-30 ibr-sr-31 ibr-sr-32 ibr-sr-33 ibr-sr-34 ibr-sr-38 ibr-sr-39 ibr-sr-49
		ibr-sr-50 ibr-sr-51 ibr-sr-52 ibr-sr-53 ibr-sr-54 ibr-sr-55 ibr-sr-56 ibr-sr-59 ibr-sr-60 ibr-sr-61 ibr-sr-63
		ALIGNED-IBRP-000-OM ALIGNED-IBRP-001-OM ALIGNED-IBRP-E-05-OM ALIGNED-IBRP-O-05-OM ALIGNED-IBRP-S-10-OM ALIGNED-IBRP-SR-12
		CL-03-OM-1 CL-03-OM-2 IBR-001-OM IBR-002-OM IBR-003-OM IBR-005-OM IBR-012-OM IBR-036-OM IBR-043-OM IBR-046-OM IBR-056-OM
		IBR-057-OM IBR-061-OM IBR-067-OM IBR-070-OM IBR-080-OM IBR-091-OM IBR-092-OM IBR-093-OM IBR-095-OM IBR-096-OM IBR-098-OM
		IBR-099-OM IBR-138-OM IBR-139-OM IBR-140-OM IBR-141-OM IBR-142-OM IBR-143-OM IBR-144-OM IBR-145-OM IBR-146-OM
		IBR-147-OM IBR-148-OM IBR-149-OM IBR-156-OM IBR-160-OM IBR-171-A-OM IBR-172-OM IBR-176-OM IBR-177-OM IBR-DEC-03-OM
		PINTOM-UNUSED PINTOM-DOUBT-YEAR PINTOM-DOUBT-REPORT-CURRENCY PINTOM-DOUBT-SAME-PARTY PINTOM-DOUBT-ZERO-VATIN
		PINTOM-DOUBT-FOREIGN-SELLER PINTOM-DOUBT-SELLER-UUID PINTOM-DOUBT-EXPORT-AT-HOME PINTOM-DOUBT-EXPORT-UNMARKED
		PINTOM-DOUBT-ZONE-UNMARKED PINTOM-DOUBT-MARGIN-UNMARKED PINTOM-DOUBT-NO-ZONE PINTOM-DOUBT-IMPORT-AT-HOME
		PINTOM-DOUBT-REFERENCE-UUID PINTOM-DOUBT-IBAN PINTOM-DOUBT-ROUNDING PINTOM-DOUBT-LINE-ID
		PINTOM-DOUBT-SELF-REFERENCE`
	// These expect a code only where one was likely meant.
	codeLists = `ibr-cl-03 ibr-cl-04 ibr-cl-05 ibr-cl-07 ibr-cl-10 ibr-cl-11 ibr-cl-13 ibr-cl-14 ibr-cl-15 ibr-cl-16 ibr-cl-19 ibr-cl-20
		ibr-cl-21 ibr-cl-23 ibr-cl-25 ibr-cl-26 CL-02-OM CL-04-OM CL-05-OM CL-06-OM CL-07-OM CL-08-OM-HS CL-08-OM-ISIC CL-09-OM
		CL-10-OM CL-11-OM CL-12-OM CL-13-OM`
	// These have a value in only a few of the ways that they can be broken.
	seldomFound = "ibr-017 ibr-105 IBR-173-OM PINTOM-ABORT"
	// The builder's own checks give these, where the rule gives none. Package invoice tests them.
	builderFound    = "ibr-119 IBR-004-OM PINTOM-INPUT PINTOM-JSON PINTOM-ADJUSTED PINTOM-LIMIT PINTOM-QR PINTOM-CREDIT PINTOM-DOUBT-DEDUCTS-PAID PINTOM-DOUBT-PREPAID"
	builderExpected = "ibr-027 ibr-091 PINTOM-INPUT PINTOM-JSON PINTOM-ADJUSTED IBR-DEC-03-OM PINTOM-LIMIT PINTOM-QR PINTOM-CREDIT PINTOM-DOUBT-DEDUCTS-PAID PINTOM-DOUBT-PREPAID"
)

// valueCells is a rule's cells in the columns Found and Expected.
func valueCells(id string) (found, expected string) {
	among := func(ids string) bool { return slices.Contains(strings.Fields(ids), id) }
	switch {
	case among(foundAndExpected):
		found, expected = "yes", "yes"
	case among(foundAlone):
		found = "yes"
	case among(codeLists):
		found, expected = "yes", "suggested"
	case among(seldomFound):
		found = "seldom"
	case among(builderFound):
		found = "builder"
	}
	if among(builderExpected) {
		expected = "builder"
	}
	return found, expected
}
