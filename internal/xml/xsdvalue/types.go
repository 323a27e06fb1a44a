package xsdvalue

import (
	"encoding/hex"
	"math/big"
	"strings"
)

// Is reports whether s is a value of one of XML Schema's own types, which
// signatures use and any element of an extension may name. Of durations, parts
// of dates and the types for names, any text passes.
func Is(typeName, s string) bool {
	valid := testOf(typeName)
	return valid != nil && valid(Trim(s))
}

// IsType reports whether XML Schema has a simple type of that name.
func IsType(name string) bool { return testOf(name) != nil }

func testOf(typeName string) func(string) bool {
	switch typeName {
	case "anySimpleType", "string", "normalizedString", "token", "Name", "NCName", "QName", "NMTOKEN", "NMTOKENS",
		"ID", "IDREF", "IDREFS", "duration", "gYear", "gYearMonth", "gMonth", "gMonthDay", "gDay":
		return func(string) bool { return true }
	case "language":
		return IsLanguage
	case "anyURI":
		return IsURI
	case "boolean":
		return parses(Bool)
	case "decimal":
		return parses(Split)
	case "float", "double":
		return isFloat
	case "date":
		return parses(Date)
	case "time":
		return IsTime
	case "dateTime":
		return isDateTime
	case "base64Binary":
		return IsBase64
	case "hexBinary":
		return func(s string) bool {
			_, err := hex.DecodeString(s)
			return err == nil
		}
	}
	return integerTestOf(typeName)
}

func integerTestOf(typeName string) func(string) bool {
	switch typeName {
	case "integer":
		return isInteger
	case "nonNegativeInteger":
		return integerThat(func(n *big.Int) bool { return n.Sign() >= 0 })
	case "positiveInteger":
		return integerThat(func(n *big.Int) bool { return n.Sign() > 0 })
	case "nonPositiveInteger":
		return integerThat(func(n *big.Int) bool { return n.Sign() <= 0 })
	case "negativeInteger":
		return integerThat(func(n *big.Int) bool { return n.Sign() < 0 })
	}
	for i, size := range [...]string{"Byte", "Short", "Int", "Long"} {
		bits := 8 << i
		switch typeName {
		case "unsigned" + size:
			return integerThat(func(n *big.Int) bool { return n.Sign() >= 0 && n.BitLen() <= bits })
		case strings.ToLower(size):
			return integerThat(func(n *big.Int) bool { return n.BitLen() < bits || n.Sign() < 0 && n.Not(n).BitLen() < bits })
		}
	}
	return nil
}

func parses[T any](parse func(string) (T, bool)) func(string) bool {
	return func(s string) bool {
		_, ok := parse(s)
		return ok
	}
}

func isInteger(s string) bool {
	if s != "" && (s[0] == '+' || s[0] == '-') {
		s = s[1:]
	}
	return AllDigits(s)
}

func integerThat(inRange func(*big.Int) bool) func(string) bool {
	return func(s string) bool {
		if len(s) > MaxNumberLength {
			return false
		}
		n, ok := new(big.Int).SetString(s, 10)
		return ok && inRange(n)
	}
}

func isFloat(s string) bool {
	if s == "INF" || s == "-INF" || s == "NaN" {
		return true
	}
	mantissa, exponent, scaled := strings.Cut(strings.Replace(s, "E", "e", 1), "e")
	_, ok := Split(mantissa)
	return ok && mantissa == Trim(mantissa) && (!scaled || isInteger(exponent))
}

func isDateTime(s string) bool {
	day, clock, _ := strings.Cut(s, "T")
	_, ok := Date(day + "Z") // so that it has no zone of its own
	return ok && IsTime(clock) && clock == Trim(clock)
}
