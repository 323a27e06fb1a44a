package main

import (
	"fmt"
	"go/types"
	"strings"

	"golang.org/x/exp/apidiff"
)

// A move is a released type whose name is now an alias of another type of the module.
type move struct {
	alias  *types.TypeName // the released name, in the current tree
	target *types.TypeName // the declaration that the alias leads to
}

// undoMoves makes each moved type in current look as if it were still declared under its released name.
// It returns the moves that are not allowed.
//
// apidiff takes types from different packages to be different, so it would report a moved type and everything
// that mentions it, and never look inside. Once the move is undone, it compares the fields and methods as usual.
func undoMoves(released, current *apidiff.Module) (breaks []string) {
	moves, owners := findMoves(released, current)
	for _, m := range moves {
		from, to := fullName(m.alias), fullName(m.target)
		if owner, taken := owners[m.target]; taken {
			breaks = append(breaks, fmt.Sprintf("%s: now the same type as %s, so a type switch that names both no longer compiles", from, owner))
			continue
		}
		if isInternal(m.target.Pkg().Path()) || !m.target.Exported() {
			breaks = append(breaks, fmt.Sprintf("%s: moved to %s, whose fields and methods users cannot look up; export it from a public package", from, to))
		}
		owners[m.target] = from
		// Every mention of the type points to this one object, and go/types has no setter for its package or name.
		*m.target = *types.NewTypeName(m.target.Pos(), m.alias.Pkg(), m.alias.Name(), m.target.Type())
	}
	return breaks
}

// findMoves sorts the types that released declares into those that moved and those that stayed.
// It gives the full name of each one that stayed.
func findMoves(released, current *apidiff.Module) (moves []move, stayed map[*types.TypeName]string) {
	scopes := map[string]*types.Scope{}
	for _, pkg := range current.Packages {
		scopes[pkg.Path()] = pkg.Scope()
	}
	stayed = map[*types.TypeName]string{}
	for _, pkg := range released.Packages {
		scope := scopes[pkg.Path()]
		if scope == nil {
			continue
		}
		for _, name := range pkg.Scope().Names() {
			before, wasType := pkg.Scope().Lookup(name).(*types.TypeName)
			now, isType := scope.Lookup(name).(*types.TypeName)
			if !wasType || !isType || !before.Exported() || before.IsAlias() {
				continue
			}
			if !now.IsAlias() {
				stayed[now] = fullName(now)
				continue
			}
			if named, ok := types.Unalias(now.Type()).(*types.Named); ok && inModule(named.Obj().Pkg(), current) {
				moves = append(moves, move{alias: now, target: named.Obj()})
			}
		}
	}
	return moves, stayed
}

// inModule reports whether pkg belongs to the module. The package of a built-in type, such as error, is nil.
func inModule(pkg *types.Package, module *apidiff.Module) bool {
	return pkg != nil && strings.HasPrefix(pkg.Path()+"/", module.Path+"/")
}

func fullName(name *types.TypeName) string {
	return name.Pkg().Path() + "." + name.Name()
}
