package app

import (
	"context"
	"strings"
	"time"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/vkimage/vkimage/app/internal/state"
	"github.com/vkimage/vkimage/internal/course"
	"github.com/vkimage/vkimage/internal/input"
	"github.com/vkimage/vkimage/internal/paste"
	"github.com/vkimage/vkimage/internal/snippet"
	"github.com/vkimage/vkimage/validator"
	"github.com/vkimage/vkimage/validator/advice"
)

// page is the root component. It holds the session, and whatever else is on show but is not part of a scenario.
type page struct {
	*state.Session
	options options
	isShell bool
	// listsDevices is set once the first verdict shows, since reading every device would delay it.
	listsDevices bool
	ctx          goapp.Context

	panels                                                             []*panel
	header, history, notices, form, verdict, findings, details, dialog *panel

	formTab, detailsTab string
	language            snippet.Language
	folds               map[string]bool
	draft               draft
	notice              notice
	lesson              *course.Lesson
	pasted              *paste.Result
	pastedIndex         int
	modal               modal
	firstModal          modal  // What the link asks for, which can open only once the page is mounted.
	copied              string // The id of the text last copied.

	// These follow the verdict, worked out in the background.
	fixes         []advice.Fix
	survey        *state.Survey
	surveyOf      *validator.Scenario
	reproductions []input.Reproduction
	cancelWork    context.CancelFunc

	address address
}

// draft is what the user has typed into a field, which may not be a value yet.
type draft struct{ path, text, problem string }

// root adapts the page to go-app, and keeps Compo's methods from the panels that embed the page.
type root struct {
	goapp.Compo
	page *page
}

func newPage(o options) *page {
	session, err := state.New(course.Examples()[0].Scenario())
	if err != nil {
		panic(err) // The default device is built in.
	}
	p := &page{
		Session: session, options: o, formTab: imageTab, detailsTab: o.firstTab(), language: snippet.C,
		folds: map[string]bool{}, cancelWork: func() {},
	}
	add := func(draw func(*panel) ui) *panel {
		p.panels = append(p.panels, &panel{page: p, index: len(p.panels), draw: draw})
		return p.panels[len(p.panels)-1]
	}
	p.header, p.history, p.notices, p.form = add((*panel).drawHeader), add((*panel).drawHistory), add((*panel).drawNotices), add((*panel).drawForm)
	p.verdict, p.findings, p.details, p.dialog = add((*panel).drawVerdict), add((*panel).drawFindings), add((*panel).drawDetails), add((*panel).drawDialog)
	return p
}

// Render implements goapp.Composer.
func (r *root) Render() ui {
	p := r.page
	if p.options.embedded {
		return el("main", "page embed", p.notices, p.form, p.verdict, p.findings, p.details, p.header)
	}
	body := el("div", choose(p.isShell, "page loading", "page"),
		p.header,
		el("main", "columns",
			p.notices,
			el("section", "card inputs", p.form).Attr("aria-label", "Scenario"),
			el("div", "results",
				el("div", "status", p.verdict, p.history),
				el("section", "card", p.findings).Attr("aria-label", "Findings"),
				el("section", "card", p.details).Attr("aria-label", "Details"),
			),
		),
		p.dialog,
	)
	if p.isShell {
		body.Attr("inert", true)
	}
	return body
}

// OnMount implements goapp.Mounter.
func (r *root) OnMount(ctx goapp.Context) {
	p := r.page
	p.ctx = ctx
	p.listen()
	p.startWork()
	time.AfterFunc(paintTime, func() {
		p.soon(func() {
			p.listsDevices = true
			choose(p.options.embedded, p.form, p.header).redraw()
		})
	})
	if p.options.embedded {
		p.greetHost()
	}
	if p.firstModal.kind != noDialog {
		p.showDialog(p.firstModal)
	}
}

// soon runs a change on go-app's goroutine, which then draws the panels that asked for it.
func (p *page) soon(change func()) {
	// The mode spares the root a redraw, which would change nothing.
	p.ctx.Dispatcher().Dispatch(goapp.Dispatch{Mode: goapp.Next, Source: p.ctx.Src(), Function: func(goapp.Context) {
		change()
		for _, panel := range p.panels {
			if panel.stale {
				panel.drawAhead()
			}
		}
	}})
}

// afterDrawing runs once the pending redraws are in the document.
func (p *page) afterDrawing(do func()) { p.ctx.Defer(func(goapp.Context) { do() }) }

// change makes one of the session's changes, and shows its error or its result.
func (p *page) change(err error) {
	if err != nil {
		p.tell(failure, err.Error())
		return
	}
	p.draft = draft{}
	p.changed(true)
}

// changed redraws after the scenario has changed: the verdict and the controls at once, and the rest a frame later.
func (p *page) changed(newStep bool) {
	p.fixes, p.copied = nil, ""
	if p.notice.kind != damage {
		p.notice = notice{}
	}
	p.form.redraw()
	p.verdict.redraw()
	p.findings.redraw()
	p.cancelWork()
	p.afterDrawing(func() {
		for _, later := range []*panel{p.header, p.history, p.notices, p.details} {
			later.redraw()
		}
		p.startWork()
	})
	p.recordSoon(newStep)
}

func (p *page) set(path, value string) { p.change(p.Set(path, value)) }

// typed takes a keystroke. Text that is not a value yet gets a note, and the last good result stays.
func (p *page) typed(path, text string) {
	continued, err := p.Type(path, text)
	if p.draft = (draft{path: path, text: text}); err != nil {
		p.draft.problem = strings.TrimPrefix(err.Error(), path+": ")
		p.form.redraw()
		return
	}
	p.changed(!continued)
}

// startOver leaves behind whatever belonged to the scenario before.
func (p *page) startOver() {
	p.lesson, p.pasted, p.reproductions, p.notice = nil, nil, nil, notice{}
	clear(p.folds)
	query(".results").Set("scrollTop", 0)
	if p.Scenario.View == nil && p.formTab == viewTab {
		p.formTab = imageTab
	}
}
