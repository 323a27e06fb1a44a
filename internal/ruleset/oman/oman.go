// Package oman declares the Oman Tax Authority's rules for PINT OM.
package oman

import (
	"maps"
	"slices"

	"github.com/pint-om/pintom/codelists"
	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/exact"
	"github.com/pint-om/pintom/internal/ruleset/pint"
)

// ProfileRule is the ID of the rule on the specification identifier.
const ProfileRule = "ALIGNED-IBRP-001-OM"

// Baisa is the smallest amount in rials.
var Baisa = exact.New(1, 3)

// Rules declares Oman's own rules, with advice on what the official validator misses of them.
func Rules(r *Release) []Pattern {
	document := On(Root).Check(slices.Concat(
		headerRules(r), transactionTypeRules(), partyRules(), scenarioRules(), currencyRules(), categoryRules(r),
	)...)
	return []Pattern{
		{Layer: LayerOman, Groups: slices.Concat(
			[]Group{document}, taxSchemeRules(), breakdownRules(r), allowanceRules(r), lineRules(), valueRules(),
		), Undivided: Paths("ReceivedDate", "InstallmentDueDate")},
		{Layer: LayerOman, Groups: signRules()},
		{Layer: LayerOman, Groups: codeRules(r)},
		{Layer: LayerOman, Groups: gaps()},
	}
}

// The names of the code lists that Oman's rules read.
const (
	CorrectionReasonList ListName = "CorrectionReason"
	ExemptionList        ListName = "Exemption"
	HSCodeList           ListName = "HSCode"
	IdentifierKindList   ListName = "IdentifierKind"
	IncotermList         ListName = "Incoterm"
	ISICList             ListName = "ISIC"
	ItemTypeList         ListName = "ItemType"
	MarginReasonList     ListName = "MarginReason"
	ServiceTypeList      ListName = "ServiceType"
	VATCategoryList      ListName = "VATCategory"
	ZeroRatingList       ListName = "ZeroRating"
	ZoneList             ListName = "Zone"
)

// Lists returns the shared code lists and Oman's own, as package codelists has them.
func Lists() CodeLists {
	lists := CodeLists{
		CorrectionReasonList: Published[codelists.CorrectionReason](),
		ExemptionList:        Published[codelists.Exemption](),
		HSCodeList:           Published[codelists.HSCode](),
		IdentifierKindList:   Published[codelists.IdentifierKind](),
		IncotermList:         Published[codelists.Incoterm](),
		ISICList:             Published[codelists.ISIC](),
		ItemTypeList:         Published[codelists.ItemType](),
		MarginReasonList:     Published[codelists.MarginReason](),
		ServiceTypeList:      Published[codelists.ServiceType](),
		VATCategoryList:      Published[codelists.VATCategory](),
		ZeroRatingList:       Published[codelists.ZeroRating](),
		ZoneList:             Published[codelists.Zone](),
	}
	maps.Copy(lists, pint.Lists())
	return lists
}
