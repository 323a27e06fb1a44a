package schema

// UBL's schema also checks the signatures in an extension: its own wrapper,
// XML Signature and XAdES. They use choices, wildcards and local elements,
// which UBL does not, so they have tables of their own.

// Type is a type of a signature's element.
type Type struct {
	Space      Space
	Name       string
	Value      string    // the XML Schema type of its text, if it holds no elements
	Content    *Particle // nil if it holds no elements
	Mixed      bool      // text may stand between its elements
	Attributes []Attribute
	Open       bool // anything goes, as in an element that no schema declares
}

// Attribute is an attribute that a Type allows.
type Attribute struct {
	Name, Value string // Value is an XML Schema type
	Required    bool
	Words       string // all the values that it allows, if they are listed
}

// ParticleKind says how a Particle matches.
type ParticleKind uint8

// The kinds of particle.
const (
	OneElement   ParticleKind = iota // the element of that Space and Local name
	InOrder                          // all of Parts
	OneOf                            // one of Parts
	AnyElement                       // an element of any namespace
	OtherElement                     // an element of a namespace other than Space
)

// Particle is a part of a type's content.
type Particle struct {
	Kind              ParticleKind
	Optional, Repeats bool
	Strict            bool // a wildcard that takes only declared elements
	Space             Space
	Local             string
	typeAt            int // in signatureTypes, or -1 for an element of UBL itself
	Parts             []Particle
}

// Type returns the type of a OneElement particle, or nil if it is an element of UBL itself.
func (p *Particle) Type() *Type {
	if p.typeAt < 0 {
		return nil
	}
	return &signatureTypes[p.typeAt]
}

// Prefixed returns the name of a OneElement particle with its usual prefix.
func (p *Particle) Prefixed() string { return spaces[p.Space].prefix + p.Local }

// SignatureElement returns the type of a signature's element that may stand anywhere, or nil.
func SignatureElement(space Space, local string) *Type {
	if space < SIG || space == None {
		return nil
	}
	for i := range signatureElements {
		if e := &signatureElements[i]; e.Space == space && e.Local == local {
			return e.Type()
		}
	}
	return nil
}

// SignatureType returns the type of that name, or nil.
func SignatureType(space Space, name string) *Type {
	for i := range signatureTypes {
		if t := &signatureTypes[i]; t.Space == space && t.Name == name {
			return t
		}
	}
	return nil
}
