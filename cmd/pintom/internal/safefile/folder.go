package safefile

import (
	"crypto/sha256"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// longestStem leaves room for a folder within the 260 characters of a Windows path.
const longestStem = 100

// Stem turns any text into the start of a file name that is plain on every
// system: letters and digits, with single dashes, dots and underscores between them.
func Stem(text string) string {
	var stem strings.Builder
	gap := ""
	for _, r := range norm.NFC.String(text) {
		isPlain := unicode.IsLetter(r) || unicode.IsDigit(r)
		switch {
		case !isPlain && gap == "" && (r == '-' || r == '.'):
			gap = string(r)
		case !isPlain:
			gap = "_"
		case stem.Len() == 0:
			stem.WriteRune(r)
			gap = ""
		case stem.Len() < longestStem:
			stem.WriteString(gap + string(r))
			gap = ""
		}
	}
	if stem.Len() == 0 || isDeviceOnWindows(stem.String()) {
		return "_" + stem.String()
	}
	return stem.String()
}

func isDeviceOnWindows(stem string) bool {
	name, _, _ := strings.Cut(strings.ToUpper(stem), ".")
	if len(name) == len("COM1") && unicode.IsDigit(rune(name[3])) {
		return name[:3] == "COM" || name[:3] == "LPT"
	}
	return slices.Contains([]string{"CON", "PRN", "AUX", "NUL"}, name)
}

// Folder chooses file names in one folder. The names differ from each other and
// from those of existing files, even on a file system that ignores letter case.
// It is for one goroutine.
type Folder struct {
	path, extension string
	caseless        cases.Caser
	families        map[string]*family // by the caseless stem

	// These are for Add.
	seen     map[string]bool // the names of the files that are known to exist
	taken    map[string]bool // the same names, caseless
	lastRank map[string]int  // by the stem, the highest rank that Add has found taken
}

// A family is the files with one stem: A.xml, A+2.xml, A+3.xml. Their ranks
// are 1, 2 and 3. No [Stem] has a +.
type family struct {
	highest  int
	unread   []string            // the files that existed at the start; they are read when the stem is first claimed
	byDigest map[digest][]string // those files by their content, until they are claimed
}

type digest [sha256.Size]byte

// OpenFolder makes the folder if need be, and notes its files with the extension.
func OpenFolder(path, extension string) (*Folder, error) {
	if err := os.MkdirAll(path, 0o755); err != nil {
		return nil, err
	}
	entries, err := os.ReadDir(path)
	if err != nil {
		return nil, err
	}
	f := &Folder{
		path: path, extension: extension, caseless: cases.Fold(), families: map[string]*family{},
		seen: map[string]bool{}, taken: map[string]bool{}, lastRank: map[string]int{},
	}
	for _, entry := range entries {
		name := entry.Name()
		if !strings.EqualFold(filepath.Ext(name), extension) {
			continue
		}
		family := f.record(name)
		if entry.Type().IsRegular() {
			family.unread = append(family.unread, name)
		}
	}
	return f, nil
}

// record marks the name of an existing file as taken, and returns the file's family.
func (f *Folder) record(name string) *family {
	f.seen[name], f.taken[f.fold(name)] = true, true
	stem, rank := cutRank(strings.TrimSuffix(name, filepath.Ext(name)))
	family := f.familyOf(stem)
	family.highest = max(family.highest, rank)
	return family
}

// fold gives one form to the names that some file system takes for the same.
func (f *Folder) fold(name string) string {
	return norm.NFC.String(f.caseless.String(strings.ToUpper(name)))
}

// nameAt returns A.xml for the stem A at rank 1, A+2.xml at rank 2, and so on.
func (f *Folder) nameAt(stem string, rank int) string {
	if rank > 1 {
		stem += "+" + strconv.Itoa(rank)
	}
	return stem + f.extension
}

func cutRank(name string) (stem string, rank int) {
	stem, suffix, _ := strings.Cut(name, "+")
	n, err := strconv.ParseUint(suffix, 10, 30)
	if err != nil {
		return name, 1
	}
	return stem, int(n)
}

func (f *Folder) familyOf(stem string) *family {
	key := f.fold(stem)
	if f.families[key] == nil {
		f.families[key] = new(family)
	}
	return f.families[key]
}

// Claim is a place for one file.
type Claim struct {
	Path string
	// Exists is set if a file already has that content, so that nothing needs writing.
	Exists bool
	// Displaced is set if the plain name belongs to another file.
	Displaced bool
}

// Claim finds the place for content that is known by a title, such as an invoice number. [Create] writes it.
func (f *Folder) Claim(title string, content []byte) Claim {
	stem := Stem(title)
	family := f.familyOf(stem)
	if name, ok := f.claimSame(family, content); ok {
		return Claim{Path: filepath.Join(f.path, name), Exists: true}
	}
	family.highest++
	return Claim{Path: filepath.Join(f.path, f.nameAt(stem, family.highest)), Displaced: family.highest > 1}
}

// claimSame finds a file that existed at the start and has that content. Each is read once, and given out once.
func (f *Folder) claimSame(family *family, content []byte) (name string, ok bool) {
	if len(family.unread) > 0 {
		// The plain name first, then by rank.
		slices.SortStableFunc(family.unread, func(a, b string) int { return len(a) - len(b) })
		family.byDigest = map[digest][]string{}
	}
	for _, name := range family.unread {
		if sum, err := digestOf(filepath.Join(f.path, name)); err == nil {
			family.byDigest[sum] = append(family.byDigest[sum], name)
		}
	}
	family.unread = nil
	if family.byDigest == nil {
		return "", false
	}
	sum := sha256.Sum256(content)
	same := family.byDigest[sum]
	switch {
	case len(same) == 0:
		return "", false
	case len(same) > 1:
		family.byDigest[sum] = same[1:]
	case len(family.byDigest) > 1:
		delete(family.byDigest, sum)
	default:
		family.byDigest = nil // an empty map for each of many files would add up
	}
	return same[0], true
}

func digestOf(path string) (digest, error) {
	file, err := os.Open(path)
	if err != nil {
		return digest{}, err
	}
	defer func() { _ = file.Close() }() // only read
	hash := sha256.New()
	_, err = io.Copy(hash, file)
	return digest(hash.Sum(nil)), err
}
