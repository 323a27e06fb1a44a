package main

import (
	"fmt"
	"runtime/debug"

	"github.com/pint-om/pintom/rules"
)

// versionText is what --version prints. Scripts may read its first line, so pintom's own version has a second.
func versionText() string {
	info, _ := debug.ReadBuildInfo()
	return fmt.Sprintf("for PINT OM %s\npintom %s", rules.Version(), ownVersion(info))
}

// ownVersion returns the module's version, or else the commit that it was built from. The info may be nil.
func ownVersion(info *debug.BuildInfo) string {
	const unreleased, shortCommit = "(devel)", 12
	if info == nil {
		return unreleased
	}
	if version := info.Main.Version; version != "" && version != unreleased {
		return version
	}
	version := unreleased
	for _, setting := range info.Settings {
		switch {
		case setting.Key == "vcs.revision":
			version += " " + setting.Value[:min(len(setting.Value), shortCommit)]
		case setting.Key == "vcs.modified" && setting.Value == "true":
			version += "+dirty"
		}
	}
	return version
}
