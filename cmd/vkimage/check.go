package main

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"math"

	"github.com/vkimage/vkimage/internal/input"
	"github.com/vkimage/vkimage/internal/paste"
	"github.com/vkimage/vkimage/validator"
	"github.com/vkimage/vkimage/validator/advice"
)

// result is one line of check --json.
type result struct {
	*validator.Report
	Label  string               `json:"label,omitempty"`
	Notes  []string             `json:"notes,omitempty"`
	Pasted []input.Reproduction `json:"pasted,omitempty"`
	Fixes  []advice.Fix         `json:"fixes,omitzero"`
	// Suggestions make guaranteed what a requirements profile does not guarantee.
	Suggestions []advice.Fix `json:"suggestions,omitempty"`
}

type checker struct {
	*cli
	target        *target
	asJSON, fixes bool
}

func check(c *cli, flags *flag.FlagSet, args []string) error {
	k := checker{cli: c, target: targetFlags(flags)}
	flags.BoolVar(&k.asJSON, "json", false, "")
	flags.BoolVar(&k.fixes, "fixes", false, "")
	inputs, err := parse(flags, args, 1, math.MaxInt, "at least one input: a file, - or a permalink")
	if err != nil {
		return err
	}
	if err := k.target.load(c); err != nil {
		return err
	}
	for _, name := range inputs {
		if err := c.documents(name, k.document); err != nil {
			c.fail(err)
		}
	}
	return nil
}

func (k checker) document(d document) {
	err := k.report(d)
	if err == nil {
		return
	}
	if k.asJSON && d.isOfMany {
		// Each line of the input keeps its line of output.
		k.printJSON(map[string]string{"error": err.Error()}, "")
	}
	k.fail(fmt.Errorf("%s: %w", d.place, err))
}

func (k checker) report(d document) error {
	read, err := d.read()
	if err != nil {
		return err
	}
	images := read.Images
	if len(images) == 0 {
		s := validator.NewScenario()
		s.Assumed = []string{"image"}
		images = []paste.Image{{Scenario: s, Notes: []string{"The text names a rule, but gives no member of the image."}}}
	}
	for _, image := range images {
		s := image.Scenario
		device, err := k.target.apply(s)
		if err != nil {
			return err
		}
		r := result{Report: validator.Check(s, device), Label: image.Label, Notes: image.Notes}
		for _, vuid := range read.VUIDs {
			r.Pasted = append(r.Pasted, input.Reproduce(vuid, s, device))
		}
		if k.fixes {
			if r.Fixes = advice.Fixes(context.Background(), s, device); r.Verdict == validator.Undecided {
				r.Suggestions = advice.Guarantees(context.Background(), s, device)
			}
		}
		if r.Verdict == validator.Invalid {
			k.status = max(k.status, violated)
		}
		if k.asJSON {
			k.printJSON(r, "")
		} else {
			k.printReport(d.place, r)
		}
	}
	return nil
}

func (c *cli) printJSON(v any, indent string) {
	encoder := json.NewEncoder(c.out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", indent)
	if err := encoder.Encode(v); err != nil {
		c.fail(err)
	}
}
