package invoice_test

import (
	"io/fs"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/rules"
)

// hugeFile has a size, and panics if it is read.
type hugeFile struct {
	fs.File
	fs.FileInfo
}

func (f hugeFile) Stat() (fs.FileInfo, error) { return f, nil }
func (hugeFile) Size() int64                  { return 1 << 30 }

func TestReadJSONRefusesAHugeFileUnread(t *testing.T) {
	_, err := invoice.ReadJSON(hugeFile{})
	var refused *rules.Error
	require.ErrorAs(t, err, &refused)
	assert.EqualError(t, refused, "PINTOM-LIMIT: the file is larger than 512 MiB")
}
