package app

import (
	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/vkimage/vkimage/app/internal/share"
	"github.com/vkimage/vkimage/internal/course"
)

type dialogKind string

const (
	noDialog       dialogKind = ""
	examplesDialog dialogKind = "examples"
	pasteDialog    dialogKind = "paste"
	rulesDialog    dialogKind = "rules"
	shareDialog    dialogKind = "share"
	formatDialog   dialogKind = "format"
	glossaryDialog dialogKind = "glossary"
)

// modal is the open dialog and what it shows.
type modal struct {
	kind    dialogKind
	path    string // The member that the dialog is about.
	query   string
	filter  ruleState
	more    int // Further pages of rules.
	problem string
}

func (p *page) showDialog(m modal) {
	p.modal, p.copied = m, ""
	p.dialog.redraw()
	p.afterDrawing(func() {
		if dialog := query("dialog"); !dialog.Get("open").Bool() && p.modal.kind != noDialog {
			dialog.Call("showModal")
		}
	})
	p.focus("dialog [type=search]", "dialog .paste", "dialog .body button")
}

func (p *page) closeDialog() {
	if p.modal.kind != noDialog {
		p.modal = modal{}
		query("dialog").Call("close")
	}
}

// dialogClosed follows the close event, which comes late, and which Escape causes too.
func (p *page) dialogClosed() {
	if query("dialog").Get("open").Bool() {
		return
	}
	p.modal = modal{}
	p.dialog.redraw()
	if _, isRule := ruleIn(hash()); isRule {
		p.recordSoon(false)
	}
}

func (p *panel) drawDialog() ui {
	var title string
	var body []ui
	switch p.modal.kind {
	case examplesDialog:
		title, body = "Examples and lessons", p.drawExamples()
	case pasteDialog:
		title, body = "Paste what you have", p.drawPasteDialog()
	case rulesDialog:
		title, body = "Rules of edition "+p.Scenario.Spec.String(), p.drawRules()
	case shareDialog:
		title, body = "Share", p.drawShare()
	case formatDialog:
		title, body = "Choose a format", p.drawFormats()
	case glossaryDialog:
		title, body = "What each bit means", p.drawGlossary()
	default:
		return el("dialog", "")
	}
	return el("dialog", "dialog-"+string(p.modal.kind),
		el("div", "dialog-title", txt("h2", "", title).Attr("id", "dialog-title"), p.button("quiet", "Close", p.closeDialog).Attr("id", "close-dialog")),
		el("div", "body", body...),
	).Attr("aria-labelledby", "dialog-title")
}

// searchBox leaves its text to the browser while the user types, so that no drawing can move the caret.
func (p *panel) searchBox(label, placeholder string) element {
	box := inputOf("search").Attr("id", "search").Attr("aria-label", label).Attr("placeholder", placeholder).Attr("autocomplete", "off").Attr("spellcheck", "false")
	p.afterDrawing(func() {
		if shown := query("#search"); shown.Truthy() && shown.Get("value").String() != p.modal.query {
			shown.Set("value", p.modal.query)
		}
	})
	return p.on(box, "input", func(control goapp.Value) {
		p.modal.query, p.modal.more = control.Get("value").String(), 0
		p.redraw()
	})
}

func (p *panel) drawExamples() []ui {
	card := func(id, title, about string, open func()) ui {
		return p.onClick(el("button", "tile", txt("strong", "", title), txt("span", "muted", about)).Attr("type", "button").Attr("id", id), func() {
			open()
			p.closeDialog()
		})
	}
	examples := each(course.Examples(), func(e course.Example) ui {
		return card("example-"+e.ID, e.Title, e.About, func() {
			p.change(p.Adopt(e.Scenario()))
			p.startOver()
		})
	})
	lessons := each(course.Lessons(), func(l course.Lesson) ui {
		return card("lesson-"+l.ID, l.Title, l.Goal, func() {
			p.change(p.Replace(l.Scenario()))
			p.startOver()
			p.lesson = &l
			p.showViewIfAtFault()
		})
	})
	return []ui{txt("h3", "", "Start from a valid image"), el("div", "tiles", examples...), txt("h3", "", "Learn from a real mistake"), el("div", "tiles", lessons...)}
}

func (p *panel) drawShare() []ui {
	fragment := p.fragment()
	link := baseURL() + "#" + fragment
	offer := func(id, title, rows, content string) ui {
		return el("div", "offer",
			el("div", "toolbar", txt("label", "", title).Attr("for", id), p.copyButton(id, func() string { return content })),
			el("textarea", "").Attr("id", id).Attr("rows", rows).Attr("readonly", true).Attr("value", content))
	}
	return []ui{
		offer("share-link", "Link", "2", link),
		offer("share-embed", "Embed in a page", "3", share.Embed(baseURL(), fragment)),
		offer("share-json", "Scenario JSON, for vkimage check", "5", share.JSON(p.Scenario)),
		offer("share-markdown", "Markdown for a bug report", "5", share.Markdown(link, p.Scenario, p.Report)),
	}
}
