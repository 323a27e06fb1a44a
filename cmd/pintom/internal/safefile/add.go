package safefile

import (
	"cmp"
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
)

// Files returns the paths of the files that are known to be in the folder, the shortest first.
func (f *Folder) Files() []string {
	var paths []string
	for name := range f.seen {
		paths = append(paths, filepath.Join(f.path, name))
	}
	slices.SortFunc(paths, func(a, b string) int { return cmp.Or(len(a)-len(b), cmp.Compare(a, b)) })
	return paths
}

// Add writes content under the first free name for its title. Unlike
// [Folder.Claim], it allows for other programs that add to the folder meanwhile.
//
// Add calls isSame with each such newcomer that it meets among the title's names.
// If isSame reports true, Add writes nothing and returns that file. All programs
// try the names in the same order, so content that they all add is written once.
func (f *Folder) Add(title string, content []byte, isSame func(path string) bool) (Claim, error) {
	stem := Stem(title)
	isSameNewcomer := func(name string) bool {
		path := filepath.Join(f.path, name)
		if f.seen[name] || isFree(path) {
			return false
		}
		f.record(name)
		return isSame(path)
	}
	for rank := f.lastRank[stem] + 1; ; rank++ {
		name := f.nameAt(stem, rank)
		path := filepath.Join(f.path, name)
		// Another program skips this name if it knows of a file that has it in another letter case.
		if next := f.nameAt(stem, rank+1); isSameNewcomer(next) {
			return Claim{Path: filepath.Join(f.path, next), Exists: true}, nil
		}
		if !f.taken[f.fold(name)] {
			switch err := Create(path, content); {
			case err == nil:
				f.record(name)
				return Claim{Path: path, Displaced: rank > 1}, nil
			case !errors.Is(err, fs.ErrExist):
				return Claim{}, err
			}
		}
		if isSameNewcomer(name) {
			return Claim{Path: path, Exists: true}, nil
		}
		f.lastRank[stem] = rank
	}
}
