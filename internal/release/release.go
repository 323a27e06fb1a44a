// Package release holds what identifies the supported release of PINT OM.
package release

// Version is the release whose rules and code lists are built in.
const Version = "1.0.1"

// The identifiers of the two profiles.
const (
	BillingCustomization     = "urn:peppol:pint:billing-1@om-1"
	BillingProcess           = "urn:peppol:bis:billing"
	SelfBillingCustomization = "urn:peppol:pint:selfbilling-1@om-1"
	SelfBillingProcess       = "urn:peppol:bis:selfbilling"
	// AnySelfBilling starts the customization of every country's self-billing.
	AnySelfBilling = "urn:peppol:pint:selfbilling"
)

// The endpoints that stand in for a party outside the Peppol network.
const (
	ConsumerEndpoint      = "997770000099"
	ForeignSellerEndpoint = "997770000098"
	ExportBuyerEndpoint   = "997770000097"
	DeemedSupplyEndpoint  = "997770000096"
	OffNetworkEndpoint    = "997770000095"
)
