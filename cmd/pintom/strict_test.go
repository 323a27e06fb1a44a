package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestBuildStrict(t *testing.T) {
	sound := factsNumbered(t, "A")
	doubtful := strings.Replace(factsNumbered(t, "B"), `"version":1`, `"version":1,"taxPointDate":"2026-01-01"`, 1)
	assert.Zero(t, pintom(sound, "build", "--strict", "-").status)
	assert.Zero(t, pintom(doubtful, "build", "-").status)

	r := pintom(doubtful, "build", "--strict", "-")
	assert.Equal(t, 1, r.status)
	assert.Empty(t, r.out)
	assert.Contains(t, r.err, "error PINTOM-DOUBT-LATE IssuedAt: ")

	r = pintom(doubtful, "build", "--strict", "--allow", "iban,PINTOM-DOUBT-LATE", "-")
	assert.Zero(t, r.status)
	assert.Contains(t, r.err, "advice PINTOM-DOUBT-LATE")

	r = buildInto(t.TempDir(), sound+"\n"+doubtful, "--strict", "-")
	assert.Equal(t, 1, r.status)
	assert.Contains(t, r.out, "1 written, 0 already there, 1 refused")
	assert.Contains(t, buildInto(t.TempDir(), sound+"\n"+doubtful, "--strict", "--allow", "LATE", "-").out, "2 written")

	for flags, want := range map[string]string{
		"--strict --allow LAET":       "did you mean PINTOM-DOUBT-LATE?",
		"--strict --allow IBR-003-OM": "only doubts can be allowed",
		"--allow LATE":                "--allow needs --strict",
	} {
		r = pintom(sound, strings.Fields("build - "+flags)...)
		assert.Equal(t, 2, r.status, flags)
		assert.Contains(t, r.err, want)
	}
}
