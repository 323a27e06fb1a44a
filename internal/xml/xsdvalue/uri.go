package xsdvalue

import (
	"net/netip"
	"net/url"
	"strings"
)

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

// IsLanguage reports whether tag is an xs:language, such as ar or en-GB.
func IsLanguage(tag string) bool {
	for i, part := range strings.Split(Trim(tag), "-") {
		if part == "" || len(part) > 8 {
			return false
		}
		for _, c := range []byte(part) {
			if !isLetter(c) && (i == 0 || !isDigit(c)) {
				return false
			}
		}
	}
	return true
}

// IsURI reports whether s is an xs:anyURI: a URI reference by RFC 2396 and RFC
// 2732, once spaces and characters beyond ASCII are escaped. That is looser than net/url.
func IsURI(s string) bool {
	s = Trim(s)
	if _, err := url.PathUnescape(s); err != nil || strings.Count(s, "#") > 1 {
		return false
	}
	s, _, _ = strings.Cut(s, "#")
	if at := strings.IndexAny(s, ":/?"); at >= 0 && s[at] == ':' {
		if !isScheme(s[:at]) || at == len(s)-1 {
			return false
		}
		s = s[at+1:]
		if s[0] != '/' {
			return true // an opaque part, as in a URN
		}
	}
	path, _, _ := strings.Cut(s, "?")
	if rest, ok := strings.CutPrefix(path, "//"); ok {
		var authority string
		authority, path, _ = strings.Cut(rest, "/")
		if strings.ContainsAny(authority, "[]") && !isIPv6Authority(authority) {
			return false
		}
	}
	return !strings.ContainsAny(path, "[]")
}

func isScheme(s string) bool {
	for i, c := range []byte(s) {
		if !isLetter(c) && (i == 0 || !isDigit(c) && c != '+' && c != '-' && c != '.') {
			return false
		}
	}
	return s != ""
}

func isIPv6Authority(authority string) bool {
	host := strings.TrimSuffix(authority[strings.IndexByte(authority, '@')+1:], ":")
	if strings.HasSuffix(host, "]") {
		host += ":0"
	}
	address, err := netip.ParseAddrPort(host)
	return err == nil && address.Addr().Is6() && address.Addr().Zone() == ""
}
