package clean

import (
	"fmt"

	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/oman"
	"github.com/pint-om/pintom/internal/ruleset/pint"
)

// ReplaceWithdrawn gives the lines the successors of codes that the release has
// withdrawn, so that an old sale can still be credited. It advises once on each
// code. A withdrawn code without a successor is left for the rules to refuse.
func ReplaceWithdrawn(d *model.Draft, r *ruleset.Release, p *problems.List) {
	if len(r.Successors) == 0 {
		return
	}
	advised := map[engine.ListedCode]bool{}
	for i := range d.Lines {
		replace := func(code *string, list engine.ListName, field string) {
			old := engine.ListedCode{List: list, Code: *code}
			successor, withdrawn := r.Successors[old]
			if !withdrawn {
				return
			}
			*code = successor
			if !advised[old] {
				advised[old] = true
				p.Adjusted(problems.Indexed("Lines", i)+"."+field,
					fmt.Sprintf("%s no longer has the code %s; %s is written in its place, on every line that has it", r, old.Code, successor))
			}
		}
		l := &d.Lines[i]
		replace((*string)(&l.Unit), pint.UnitList, "Unit")
		replace((*string)(&l.HSCode), oman.HSCodeList, "HSCode")
		replace((*string)(&l.ISIC), oman.ISICList, "ISIC")
		replace((*string)(&l.ServiceType), oman.ServiceTypeList, "ServiceType")
	}
}
