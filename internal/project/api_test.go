package project_test

import (
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/testenv"
)

// TestAPIIsKept fails if a recorded line of the API is gone or changed, even
// with PINTOM_UPDATE set. That only records additions.
func TestAPIIsKept(t *testing.T) {
	imports := compiled(t, token.NewFileSet())
	var api []string
	for _, name := range public {
		pkg, err := imports.Import(module + name)
		require.NoError(t, err)
		for _, member := range pkg.Scope().Names() {
			for _, line := range describe(pkg.Scope().Lookup(member)) {
				api = append(api, name+": "+line)
			}
		}
	}
	slices.Sort(api)
	path := filepath.Join(testenv.Root(), "docs", "api.txt")
	for _, recorded := range strings.Split(string(testenv.ReadFile(t, path)), "\n") {
		_, kept := slices.BinarySearch(api, recorded)
		require.True(t, kept || recorded == "", "incompatible change: the API no longer has\n%s", recorded)
	}
	testenv.Golden(t, path, []byte(strings.Join(api, "\n")+"\n"))
}

func describe(object types.Object) []string {
	if !object.Exported() {
		return nil
	}
	switch o := object.(type) {
	case *types.Const:
		return []string{"const " + o.Name() + " " + spell(o.Type()) + " = " + o.Val().ExactString()}
	case *types.Func:
		return []string{"func " + o.Name() + signature(o)}
	case *types.TypeName:
		return describeType(o)
	}
	return []string{"var " + object.Name() + " " + spell(object.Type())}
}

func describeType(o *types.TypeName) (lines []string) {
	switch under := o.Type().Underlying().(type) {
	case *types.Struct:
		lines = append(lines, "type "+o.Name()+" struct")
		if types.Comparable(under) {
			lines = append(lines, "type "+o.Name()+" is comparable")
		}
		for i := range under.NumFields() {
			if f := under.Field(i); f.Exported() {
				lines = append(lines, "field "+o.Name()+"."+f.Name()+" "+spell(f.Type()))
			}
		}
	case *types.Interface:
		lines = append(lines, "type "+o.Name()+" interface")
	default:
		lines = append(lines, "type "+o.Name()+" "+spell(under))
	}
	named := o.Type().(*types.Named)
	for i := range named.NumMethods() {
		if m := named.Method(i); m.Exported() {
			lines = append(lines, "method ("+spell(m.Type().(*types.Signature).Recv().Type())+") "+m.Name()+signature(m))
		}
	}
	return lines
}

func spell(t types.Type) string { return types.TypeString(t, (*types.Package).Name) }

// signature leaves out the names of parameters, which may change.
func signature(f *types.Func) string {
	s := f.Type().(*types.Signature)
	list := func(tuple *types.Tuple, variadic bool) string {
		var parts []string
		for i := range tuple.Len() {
			parts = append(parts, spell(tuple.At(i).Type()))
		}
		if variadic {
			parts[len(parts)-1] = "..." + strings.TrimPrefix(parts[len(parts)-1], "[]")
		}
		return "(" + strings.Join(parts, ", ") + ")"
	}
	generic := ""
	for i := range s.TypeParams().Len() {
		generic += "[" + spell(s.TypeParams().At(i)) + " " + spell(s.TypeParams().At(i).Constraint()) + "]"
	}
	return generic + list(s.Params(), s.Variadic()) + " " + list(s.Results(), false)
}
