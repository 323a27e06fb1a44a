package main

import (
	"runtime/debug"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/pint-om/pintom/rules"
)

func TestVersion(t *testing.T) {
	assert.Regexp(t, `^pintom version for PINT OM `+rules.Version()+`\npintom \S.*\n$`, pintom("", "--version").out)

	commit := []debug.BuildSetting{{Key: "vcs.revision", Value: "0123456789abcdef"}, {Key: "vcs.modified", Value: "true"}}
	assert.Equal(t, "v1.2.3", ownVersion(&debug.BuildInfo{Main: debug.Module{Version: "v1.2.3"}, Settings: commit}))
	assert.Equal(t, "(devel) 0123456789ab+dirty", ownVersion(&debug.BuildInfo{Main: debug.Module{Version: "(devel)"}, Settings: commit}))
	assert.Equal(t, "(devel)", ownVersion(nil))
}
