// Package advice builds on the validator: checked fixes, previews of a change, and what a scenario asks of a device.
package advice

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/vkimage/vkimage/validator"
)

// Fix is a change that the validator has checked: it mends at least one rule and breaks none.
type Fix struct {
	Summary  string              `json:"summary"`
	Scenario *validator.Scenario `json:"scenario"`
	// Mends holds the VUIDs that are no longer broken.
	Mends []string `json:"mends"`
	// Complete is set when no violation is left.
	Complete bool `json:"complete"`
	// Verdict is that of the changed scenario.
	Verdict validator.Verdict `json:"verdict"`
	// Steps describes each change; there is usually one.
	Steps []string `json:"steps"`
}

// maxPerRule keeps the choice short enough to read.
const maxPerRule = 3

// Fixes offers changes for each violation, those that best keep the scenario's intent first.
// If a complete fix is found, it is the first. When ctx ends, the search stops with what it has.
func Fixes(ctx context.Context, s *validator.Scenario, d *validator.Device) []Fix {
	return search{ctx: ctx, device: d, faults: broken}.fixes(s)
}

// Guarantees is [Fixes] for a requirements profile: it offers changes that make guaranteed what is not.
func Guarantees(ctx context.Context, s *validator.Scenario, d *validator.Device) []Fix {
	return search{ctx: ctx, device: d, faults: func(o validator.Outcome) validator.RuleSet { return o.Broken.With(o.NotGuaranteed) }}.fixes(s)
}

func broken(o validator.Outcome) validator.RuleSet { return o.Broken }

func (x search) fixes(s *validator.Scenario) []Fix {
	start := x.start(s)
	if start.faults.Len() == 0 {
		return []Fix{}
	}
	paths := x.direct(start)
	if all := x.complete(start, searchBudget); all != nil {
		// One change that does it all is clearer than several of about the same cost.
		if at := slices.IndexFunc(paths, func(p *path) bool { return p.faults.Len() == 0 && p.cost <= all.cost+1 }); at >= 0 {
			all = paths[at]
		}
		paths = append([]*path{all}, slices.DeleteFunc(paths, func(p *path) bool { return p.summary() == all.summary() })...)
	}
	fixes := make([]Fix, len(paths))
	for i, p := range paths {
		fixes[i] = Fix{Summary: p.summary(), Scenario: p.scenario, Complete: p.faults.Len() == 0, Verdict: p.outcome.Verdict, Steps: p.steps()}
		for r := range start.faults.Without(p.faults).All() {
			fixes[i].Mends = append(fixes[i].Mends, r.VUID)
		}
	}
	return fixes
}

// direct finds the best few fixes for each fault.
func (x search) direct(start *path) []*path {
	var clean, partial []*path
	for _, p := range x.expand(start) {
		if p.harms(start) {
			partial = append(partial, p)
		} else {
			clean = append(clean, p)
		}
	}
	for r := range start.faults.All() {
		if !slices.ContainsFunc(clean, func(p *path) bool { return !p.faults.Has(r) }) {
			clean = append(clean, x.indirect(start, r, partial)...)
		}
	}
	slices.SortStableFunc(clean, func(a, b *path) int { return cmp.Compare(a.cost, b.cost) })

	offered := map[*validator.Rule]int{}
	return slices.DeleteFunc(clean, func(p *path) bool {
		wanted := false
		for r := range start.faults.Without(p.faults).All() {
			offered[r]++
			wanted = wanted || offered[r] <= maxPerRule
		}
		return !wanted
	})
}

// indirect mends a rule by a change that breaks others, and then repairs those.
func (x search) indirect(start *path, r *validator.Rule, partial []*path) []*path {
	const tries, budget = 3, 4
	narrow := x
	narrow.tolerated = start.faults.Without(validator.SetOf(r))
	partial = slices.DeleteFunc(slices.Clone(partial), func(p *path) bool { return p.faults.Has(r) })
	for _, p := range partial[:min(len(partial), tries)] {
		if done := narrow.complete(p, budget); done != nil && !done.harms(start) {
			return []*path{done}
		}
	}
	return nil
}

func (p *path) steps() []string {
	steps := make([]string, len(p.moves))
	for i, m := range p.moves {
		if steps[i] = m.summary; m.forgets {
			steps[i] += ", and forget the driver's answer for the old image"
		}
	}
	return steps
}

func (p *path) summary() string {
	steps := p.steps()
	for i := 1; i < len(steps); i++ {
		steps[i] = strings.ToLower(steps[i][:1]) + steps[i][1:]
	}
	return strings.Join(steps, "; ")
}
