package charset

import (
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// Family is a group of encodings that spell markup alike.
type Family uint8

// The families. Legacy is every code page and East Asian encoding that extends ASCII.
const (
	Legacy Family = iota
	UTF8
	ASCII
	UTF16
	UTF32
	EBCDIC
)

// Encoding is a way to write text as bytes.
type Encoding struct {
	Name   string // the usual label
	Family Family
	// Unofficial is set where the official validator knows no label for the encoding.
	Unofficial bool
	// Greedy is set where the official validator takes the byte after half a
	// character for its other half, even if that byte is markup.
	Greedy bool

	aliases string            // the other labels that the official validator takes
	table   encoding.Encoding // nil where only the ASCII range can be read
	shift   string            // the escape that announces ISO 2022's shifted form of table
	patch   map[byte]rune     // where a code page differs from table
}

// encodings has the labels of Xerces, the official validator's parser. It is
// a function so that the tables cost nothing until a file needs one.
func encodings() []Encoding {
	return []Encoding{
		{Name: "UTF-8", Family: UTF8},
		{Name: "US-ASCII", Family: ASCII, aliases: "ASCII US ISO-IR-6 ANSI_X3.4-1968 ANSI_X3.4-1986 CSASCII ISO646-US IBM367 CP367 IBM-367"},
		{Name: "UTF-16", Family: UTF16, aliases: "UTF-16LE UTF-16BE ISO-10646-UCS-2"},
		{Name: "ISO-10646-UCS-4", Family: UTF32},

		{Name: "windows-1250", table: charmap.Windows1250},
		{Name: "windows-1251", table: charmap.Windows1251},
		{Name: "windows-1252", table: charmap.Windows1252},
		{Name: "windows-1253", table: charmap.Windows1253},
		{Name: "windows-1254", table: charmap.Windows1254},
		{Name: "windows-1255", table: charmap.Windows1255},
		{Name: "windows-1256", table: charmap.Windows1256},
		{Name: "windows-1257", table: charmap.Windows1257},
		{Name: "windows-1258", table: charmap.Windows1258},

		{Name: "ISO-8859-1", table: charmap.ISO8859_1, aliases: "ISO_8859-1 ISO-IR-100 LATIN1 CSISOLATIN1 L1 IBM819 CP819 IBM-819"},
		{Name: "ISO-8859-2", table: charmap.ISO8859_2, aliases: "ISO_8859-2 ISO-IR-101 LATIN2 CSISOLATIN2 L2"},
		{Name: "ISO-8859-3", table: charmap.ISO8859_3, aliases: "ISO_8859-3 ISO-IR-109 LATIN3 CSISOLATIN3 L3"},
		{Name: "ISO-8859-4", table: charmap.ISO8859_4, aliases: "ISO_8859-4 ISO-IR-110 LATIN4 CSISOLATIN4 L4"},
		{Name: "ISO-8859-5", table: charmap.ISO8859_5, aliases: "ISO_8859-5 ISO-IR-144 CYRILLIC CSISOLATINCYRILLIC"},
		{Name: "ISO-8859-6", table: charmap.ISO8859_6, aliases: "ISO_8859-6 ISO-IR-127 ARABIC CSISOLATINARABIC ECMA-114 ASMO-708"},
		{Name: "ISO-8859-7", table: charmap.ISO8859_7, aliases: "ISO_8859-7 ISO-IR-126 GREEK CSISOLATINGREEK ECMA-118 ELOT_928 GREEK8"},
		{Name: "ISO-8859-8", table: charmap.ISO8859_8, aliases: "ISO_8859-8 ISO-IR-138 HEBREW CSISOLATINHEBREW ISO-8859-8-I"},
		{Name: "ISO-8859-9", table: charmap.ISO8859_9, aliases: "ISO_8859-9 ISO-IR-148 LATIN5 CSISOLATIN5 L5"},
		{Name: "ISO-8859-10", table: charmap.ISO8859_10, Unofficial: true},
		{Name: "ISO-8859-11", table: charmap.Windows874, Unofficial: true},
		{Name: "ISO-8859-13", table: charmap.ISO8859_13},
		{Name: "ISO-8859-14", table: charmap.ISO8859_14, Unofficial: true},
		{Name: "ISO-8859-15", table: charmap.ISO8859_15, aliases: "ISO_8859-15 LATIN-9"},
		{Name: "ISO-8859-16", table: charmap.ISO8859_16, Unofficial: true},
		{Name: "KOI8-R", table: charmap.KOI8R, aliases: "CSKOI8R"},
		{Name: "TIS-620", table: charmap.Windows874},

		{Name: "GBK", table: simplifiedchinese.GBK, aliases: "CP936 MS936 WINDOWS-936"},
		{Name: "GB2312", table: simplifiedchinese.GBK, aliases: "CSGB2312"},
		{Name: "GB18030", table: simplifiedchinese.GB18030, Greedy: true},
		{Name: "ISO-2022-CN", table: simplifiedchinese.GBK, shift: "\x1b$)A"},
		{Name: "Big5", table: traditionalchinese.Big5, aliases: "CSBIG5"},
		{Name: "Shift_JIS", table: japanese.ShiftJIS, aliases: "CSSHIFTJIS MS_KANJI WINDOWS-31J CSWINDOWS31J X0201 CSISO13JISC6220JP"},
		{Name: "EUC-JP", table: japanese.EUCJP, Greedy: true, aliases: "CSEUCPKDFMTJAPANESE EXTENDED_UNIX_CODE_PACKED_FORMAT_FOR_JAPANESE"},
		{Name: "ISO-2022-JP", table: japanese.ISO2022JP, aliases: "CSISO2022JP"},
		{Name: "EUC-KR", table: korean.EUCKR, aliases: "CSEUCKR KOREAN KS_C_5601-1987 KS_C_5601-1989 KSC_5601 CSKSC56011987 ISO-IR-149"},
		{Name: "ISO-2022-KR", table: korean.EUCKR, shift: "\x1b$)C", aliases: "CSISO2022KR"},

		{Name: "IBM437", table: charmap.CodePage437, aliases: "CP437 IBM-437 CSPC8CODEPAGE437"},
		{Name: "IBM775", aliases: "CP775 IBM-775 CSPC775BALTIC"},
		{Name: "IBM850", table: charmap.CodePage850, aliases: "CP850 IBM-850 CSPC850MULTILINGUAL"},
		{Name: "IBM852", table: charmap.CodePage852, aliases: "CP852 IBM-852 CSPCP852"},
		{Name: "IBM855", table: charmap.CodePage855, aliases: "CP855 IBM-855 CSIBM855"},
		{Name: "IBM857", aliases: "CP857 IBM-857 CSIBM857"},
		{Name: "IBM00858", table: charmap.CodePage858, aliases: "CP00858 IBM-858 CCSID00858"},
		{Name: "IBM860", table: charmap.CodePage860, aliases: "CP860 IBM-860 CSIBM860"},
		{Name: "IBM861", aliases: "CP861 IBM-861 CSIBM861 CP-IS"},
		{Name: "IBM862", table: charmap.CodePage862, aliases: "CP862 IBM-862 CSPC862LATINHEBREW"},
		{Name: "IBM863", table: charmap.CodePage863, aliases: "CP863 IBM-863 CSIBM863"},
		{Name: "IBM864", aliases: "CP864 IBM-864 CSIBM864", patch: map[byte]rune{'%': '\u066A'}},
		{Name: "IBM865", table: charmap.CodePage865, aliases: "CP865 IBM-865 CSIBM865"},
		{Name: "IBM866", table: charmap.CodePage866, aliases: "CP866 IBM-866 CSIBM866"},
		{Name: "IBM868", aliases: "CP868 IBM-868 CSIBM868 CP-AR"},
		{Name: "IBM869", aliases: "CP869 IBM-869 CSIBM869 CP-GR"},

		{Name: "IBM037", Family: EBCDIC, table: charmap.CodePage037, aliases: "CP037 IBM-37 CSIBM037 EBCDIC-CP-US EBCDIC-CP-CA EBCDIC-CP-NL EBCDIC-CP-WT"},
		{Name: "IBM500", Family: EBCDIC, table: charmap.CodePage037, aliases: "CP500 IBM-500 CSIBM500 EBCDIC-CP-CH EBCDIC-CP-BE",
			patch: map[byte]rune{0x4A: '[', 0x4F: '!', 0x5A: ']', 0x5F: '^', 0xB0: '¢', 0xBA: '¬', 0xBB: '|'}},
		{Name: "IBM1047", Family: EBCDIC, table: charmap.CodePage1047, aliases: "CP1047 IBM-1047", patch: map[byte]rune{0x25: 0x85}},
		{Name: "IBM01140", Family: EBCDIC, table: charmap.CodePage1140, aliases: "CP01140 IBM-1140 CCSID01140"},
	}
}

// Lookup returns the encoding that a label means, or nil. It also takes
// misspellings such as utf8 and cp1256; official reports whether the official
// validator takes the label as it stands.
func Lookup(label string) (e *Encoding, official bool) {
	all, loose := encodings(), looseKey(label)
	for i := range all {
		for _, known := range strings.Fields(all[i].Name + " " + all[i].aliases) {
			if len(known) == len(label) && strings.EqualFold(known, label) {
				return &all[i], !all[i].Unofficial
			}
			if e == nil && looseKey(known) == loose {
				e = &all[i]
			}
		}
	}
	return e, false
}

func looseKey(label string) string {
	key := strings.Map(func(r rune) rune {
		if r == '-' || r == '_' || r == ' ' {
			return -1
		}
		return r
	}, strings.ToUpper(label))
	return strings.Replace(key, "CP125", "WINDOWS125", 1)
}
