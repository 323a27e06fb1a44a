package codesearch

import (
	"archive/zip"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/codes/vocabulary"
	"github.com/pint-om/pintom/internal/dev/testenv"
)

func load[C codelists.Code](t testing.TB, bundle string) *Index[C] {
	t.Helper()
	index, err := Load[C](bundle)
	require.NoError(t, err)
	return index
}

func codes[C codelists.Code](matches []Match[C]) (found []string) {
	for _, m := range matches {
		found = append(found, string(m.Code))
	}
	return found
}

// ranksHigh checks that each query has a code with its prefix among the first few.
func ranksHigh[C codelists.Code](t *testing.T, index *Index[C], few int, prefixes map[string]string) {
	t.Helper()
	for query, prefix := range prefixes {
		found := codes(index.Search(query))
		found = found[:min(len(found), few)]
		assert.True(t, slices.ContainsFunc(found, func(code string) bool { return strings.HasPrefix(code, prefix) }), "%s: %v", query, found)
	}
}

func TestOfficialNames(t *testing.T) {
	bundle := testenv.Shared(t, "pint-om/codelists")
	hs := load[codelists.HSCode](t, bundle)
	assert.ElementsMatch(t, codes(hs.Search("0401")), codes(hs.Search("fresh milk"))[:16])
	ranksHigh(t, hs, 3, map[string]string{
		"laptops": "847130", "used car": "8703", "dried dates": "0804102", "frozen chicken": "020712", "bottled water": "2201",
		"strawberries": "081010", "pencils": "960910", "candles": "3406", "olive oil": "1509", "steel nails": "7317", "diesel generator": "8502",
		"cotton shirts": "620520", "tomato paste": "2002", "fire extinguishers": "842410", "vacuum cleaner": "8508", "peanut butter": "200811",
		"wooden doors": "44182", "toothbrush": "960321", "choclate": "1806", "carrots": "070610", "0804 dried figs": "08042020",
		"حليب طازج": "0401", "دجاج مجمد": "020712", "الأرز": "100630",
	})
	isic := load[codelists.ISIC](t, bundle)
	assert.Subset(t, codes(isic.Search("dairy")), []string{"105001", "105003", "463002", "472102", "014102"})
	ranksHigh(t, isic, 3, map[string]string{
		"dairy": "1050", "restaurants": "561001", "translation": "749009", "flower shop": "477305", "wholesale fruit": "463001", "dental clinic": "862003",
		"elevator maintenance": "432902", "insurance broker": "662201", "selling shoes": "477102", "مطعم": "561001", "تأجير السيارات": "771001",
	})
	units := load[codelists.Unit](t, bundle)
	assert.Equal(t, []string{"KGM", "KGS"}, codes(units.Search("kgs")))
	ranksHigh(t, units, 1, map[string]string{"box": "XBX", "steel box": "X4A", "metre per second": "MTS", "PS": "PS"})
}

func TestOtherSpellingsAndWordsThanTheOfficialOnes(t *testing.T) {
	bundle := testenv.Shared(t, "pint-om/codelists")
	ranksHigh(t, load[codelists.ISIC](t, bundle), 1, map[string]string{
		"beekeeping": "014901", "beekeeper": "014901", "bee keeping": "014901", "drycleaning": "9601", "carwash": "4520", "hair dressing": "9602",
		"book keeping": "6920", "shipbuilding": "3011", "sea fishing": "031101", "river fishing": "031201", "ocean freight": "5012",
		"تربية النحل": "014901", "صيد بحري": "031101", "محل للعطور": "477202", "صيانة وتركيب المصاعد": "432902", "شركة نقل بحري": "501",
	})
	ranksHigh(t, load[codelists.HSCode](t, bundle), 3, map[string]string{
		"water melon": "080711", "pine apple": "080430", "sun glasses": "9004", "icecream": "2105", "airconditioner": "8415", "bedsheets": "6302",
		"hairdryer": "851631", "xray": "9022", "أبواب خشبية": "4418",
	})
}

func TestEverySynonymRowHasBothSides(t *testing.T) {
	for term, synonyms := range synonymsByTerm() {
		assert.NotEmpty(t, synonyms, term)
	}
}

func TestWithoutABundle(t *testing.T) {
	hs := load[codelists.HSCode](t, "")
	assert.Equal(t, Match[codelists.HSCode]{Code: "080410100000", Label: "fruit and nuts > dates"}, hs.Search("Dates")[0])
	ranksHigh(t, hs, 1, map[string]string{"fresh milk": "0401", "هواتف": "851713", "ceramics": "69", "8471.30": "847130", "8471 30 99": "847130", "٠٨٠٤": "0804"})
	assert.Len(t, hs.Search(" "), 14313)
	for _, query := range []string{"qqq", "the", "...", "77", "\xff", strings.Repeat("ع ", 1<<12)} {
		assert.Empty(t, hs.Search(query), query)
	}
	assert.True(t, hs.Search("purple cheese")[0].Partial)
	assert.False(t, hs.Search("cheese")[0].Partial)
	ranksHigh(t, load[codelists.ISIC](t, ""), 1, map[string]string{"dairy": "1050", "plumbers": "432201", "carwash": "4520", "super market": "4711", "للمقاولات": "4100"})
	ranksHigh(t, load[codelists.Unit](t, ""), 1, map[string]string{"pcs": "H87", "kgs": "KGM", "متر مربع": "MTK", "kgm": "KGM"})
	ranksHigh(t, load[codelists.Country](t, ""), 1, map[string]string{"UAE": "AE", "om": "OM", "zealand": "NZ"})
	ranksHigh(t, load[codelists.ServiceType](t, ""), 1, map[string]string{"legal services": "80", "81111500": "81"})
	assert.Len(t, load[codelists.ZeroRating](t, "").Search("vatzr-om-1"), 8, "01, and 10 to 16")
}

func TestResultsAreTheCallersOwn(t *testing.T) {
	index := load[codelists.ISIC](t, "")
	for _, query := range []string{"", "1050", "dairy"} {
		index.Search(query)[0].Code = "changed"
		assert.True(t, codelists.Valid(index.Search(query)[0].Code))
	}
}

func TestEverydayWordsHaveCodes(t *testing.T) {
	for _, r := range []ranker{load[codelists.HSCode](t, "").ranker, load[codelists.ISIC](t, "").ranker} {
		for _, g := range r.groups {
			for _, prefix := range g.prefixes {
				from, to := r.span(prefix)
				assert.Less(t, from, to, "no %s starts with %s", r.list.Name, prefix)
			}
		}
	}
}

func TestEveryListIsInTheBundle(t *testing.T) {
	bundle := testenv.Shared(t, "pint-om/codelists")
	for _, list := range vocabulary.Lists() {
		names, err := readNames(bundle, list)
		require.NoError(t, err)
		assert.NotEmpty(t, names, list.Type)
	}
}

func genericode(codesAndNames ...string) []byte {
	text := `<gc:CodeList xmlns:gc="urn:example"><gc:SimpleCodeList>`
	for row := range slices.Chunk(codesAndNames, 2) {
		text += fmt.Sprintf(`<gc:Row><gc:Value ColumnRef="name"><gc:SimpleValue>%s</gc:SimpleValue></gc:Value>`+
			`<gc:Value ColumnRef="id"><gc:SimpleValue>%s</gc:SimpleValue></gc:Value></gc:Row>`, row[1], row[0])
	}
	return []byte(text + `</gc:SimpleCodeList></gc:CodeList>`)
}

func write(t *testing.T, path string, data []byte) string {
	require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o755))
	require.NoError(t, os.WriteFile(path, data, 0o600))
	return path
}

func TestZipsAndFolders(t *testing.T) {
	unpacked := t.TempDir()
	list := write(t, filepath.Join(unpacked, "trn-invoice", "codelist", "isic.gc"), genericode(
		"011101", "Shops, except for kites", "011301", "String for kites", "011302", "Kite\n\u202e\u009bstring", "011901", "Kites", "999999", "Kites"))
	var zipped strings.Builder
	archive := zip.NewWriter(&zipped)
	require.NoError(t, archive.AddFS(os.DirFS(unpacked)))
	require.NoError(t, archive.Close())
	for _, bundle := range []string{unpacked, filepath.Dir(list), write(t, filepath.Join(t.TempDir(), "resources.zip"), []byte(zipped.String()))} {
		matches := load[codelists.ISIC](t, bundle).Search("KITE")
		assert.Equal(t, []string{"011901", "011302", "011301", "011101"}, codes(matches), "subject, modifier, qualifier, ruled out")
		assert.Equal(t, "Kite string", matches[1].Name)
	}
}

func TestABadBundleSaysWhy(t *testing.T) {
	folderOf := func(data []byte) string { return filepath.Dir(write(t, filepath.Join(t.TempDir(), "ISIC.gc"), data)) }
	absent := filepath.Join(t.TempDir(), "absent.zip")
	for bundle, cause := range map[string]string{
		absent:      "does not exist",
		t.TempDir(): "it has no ISIC.gc",
		write(t, filepath.Join(t.TempDir(), "page.zip"), []byte("<html>")): "must be a zip file or a folder",
		folderOf([]byte("<a>")):               "ISIC.gc: not a genericode list",
		folderOf(genericode()):                "lists no codes",
		folderOf(make([]byte, largestFile+1)): "larger than 32 MiB",
	} {
		_, err := Load[codelists.ISIC](bundle)
		assert.ErrorContains(t, err, cause)
		assert.ErrorContains(t, err, BundleURL)
	}
	_, err := Load[codelists.ISIC](absent)
	assert.ErrorIs(t, err, fs.ErrNotExist)
}

func BenchmarkHS(b *testing.B) {
	bundle := testenv.Shared(b, "pint-om/codelists")
	index := load[codelists.HSCode](b, bundle)
	b.Run("Load", func(b *testing.B) {
		for range b.N {
			load[codelists.HSCode](b, bundle)
		}
	})
	b.Run("Search", func(b *testing.B) {
		for range b.N {
			index.Search("fresh milk")
		}
	})
}
