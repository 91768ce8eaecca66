package app

import (
	"context"
	"time"

	"github.com/vkimage/vkimage/app/internal/state"
	"github.com/vkimage/vkimage/internal/input"
	"github.com/vkimage/vkimage/validator"
	"github.com/vkimage/vkimage/validator/advice"
)

// timeSlice is the longest that background work keeps the browser from input.
const timeSlice = 4 * time.Millisecond

// paintTime lets the browser show the verdict before anything else starts.
const paintTime = 20 * time.Millisecond

// polite is a context that gives the browser a turn whenever it is consulted after a time slice.
// WebAssembly has one thread, and only a sleeping goroutine returns to the event loop.
type polite struct {
	context.Context
	resumed time.Time
}

func (c *polite) Err() error {
	if time.Since(c.resumed) > timeSlice {
		time.Sleep(2 * time.Millisecond)
		c.resumed = time.Now()
	}
	return c.Context.Err()
}

// startWork works out what follows the verdict, and drops the work on any earlier scenario.
func (p *page) startWork() {
	p.cancelWork()
	inner, cancel := context.WithCancel(context.Background())
	p.cancelWork = cancel
	ctx := &polite{Context: inner}
	s, d, verdict, pasted, custom, surveying := p.Scenario, p.Device, p.Report.Verdict, p.pasted, p.Custom, p.detailsTab == devicesTab
	deliver := func(to *panel, store func()) {
		p.soon(func() {
			if inner.Err() == nil {
				store()
				to.redraw()
			}
		})
	}
	go func() {
		time.Sleep(paintTime)
		if ctx.Err() == nil && verdict != validator.Valid {
			fixes := choose(verdict == validator.Invalid, advice.Fixes, advice.Guarantees)(ctx, s, d)
			deliver(p.findings, func() { p.fixes = fixes })
		}
		if pasted != nil {
			var reproductions []input.Reproduction
			for _, vuid := range pasted.VUIDs[:min(len(pasted.VUIDs), maxPastedVUIDs)] {
				if ctx.Err() == nil {
					reproductions = append(reproductions, input.Reproduce(vuid, s, d))
				}
			}
			deliver(p.findings, func() { p.reproductions = reproductions })
		}
		if surveying {
			survey := state.NewSurvey(ctx, s, custom)
			deliver(p.details, func() { p.survey, p.surveyOf = survey, s })
		}
	}()
}
