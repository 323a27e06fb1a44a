package bulk

import (
	"bytes"
	"fmt"
	"os"
	"strings"

	"github.com/pint-om/pintom/cmd/pintom/internal/batch"
	"github.com/pint-om/pintom/cmd/pintom/internal/safefile"
)

// A store keeps one file for each invoice in a folder. It knows an invoice by
// its UUID, whatever its file is called. It is for one goroutine.
type store struct {
	folder *safefile.Folder
	// A file is in unread until a document with its UUID and other bytes arrives. Then it moves to bySale.
	unread map[string][]string // paths, by UUID
	bySale map[saleDigest]string
	first  map[string]string // the path of the first file with each UUID
}

func openStore(folder *safefile.Folder) *store {
	s := &store{folder: folder, unread: map[string][]string{}, bySale: map[saleDigest]string{}, first: map[string]string{}}
	paths := folder.Files()
	for i, uuid := range batch.Map(len(paths), func(i int) string { return uuidInFile(paths[i]) }) {
		s.index(uuid, paths[i])
	}
	return s
}

func (s *store) index(uuid, path string) {
	s.unread[uuid] = append(s.unread[uuid], path)
	if s.first[uuid] == "" {
		s.first[uuid] = path
	}
}

// put writes a document, unless the folder has its invoice already. The warning may be empty.
func (s *store) put(number, uuid string, document []byte) (file safefile.Claim, warning string, err error) {
	uuid = strings.ToLower(uuid)
	file = safefile.Claim{Path: s.find(uuid, document), Exists: true}
	if file.Path == "" {
		file, err = s.folder.Add(number, document, func(newcomer string) bool {
			s.index(uuidInFile(newcomer), newcomer)
			return s.find(uuid, document) != ""
		})
	}
	switch {
	case err != nil:
		return file, "", err
	case file.Exists && !holds(file.Path, document):
		return file, fmt.Sprintf("%s has this invoice with other details, and was kept; another release may have written it. "+
			"If you have changed the facts, remove that file and build again", file.Path), nil
	case file.Exists:
		return file, "", nil
	case s.first[uuid] != "":
		warning = fmt.Sprintf("%s has the same UUID, but is another invoice or is damaged, so this is %s; "+
			"send only one of them, or give this one another number", s.first[uuid], file.Path)
	case file.Displaced:
		warning = fmt.Sprintf("another file has this number's name, so this is %s; check that the number is not used twice", file.Path)
	}
	s.index(uuid, file.Path)
	return file, warning, nil
}

// find returns the path of the file that holds a document's invoice, or "".
func (s *store) find(uuid string, document []byte) string {
	if s.first[uuid] == "" {
		return ""
	}
	for _, path := range s.unread[uuid] {
		if holds(path, document) {
			return path
		}
	}
	for _, path := range s.unread[uuid] {
		content, _ := os.ReadFile(path) // a file that cannot be read holds no invoice
		if sale, err := digestOfSale(content); err == nil && s.bySale[sale] == "" {
			s.bySale[sale] = path
		}
	}
	delete(s.unread, uuid)
	sale, _ := digestOfSale(document) // pintom has just built it
	return s.bySale[sale]
}

// holds reports whether a file has exactly that content.
func holds(path string, document []byte) bool {
	content, err := os.ReadFile(path)
	return err == nil && bytes.Equal(content, document)
}
