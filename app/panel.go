package app

import (
	"strconv"
	"strings"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"
)

// panel is a part of the page that is redrawn by itself. Each keeps its place for the life of the page.
//
// Controls do not get go-app's handlers, which go stale when made in loops and are slow to mount. They get the
// index of a closure in actions, and the page listens once for each kind of event.
type panel struct {
	goapp.Compo
	*page
	index   int
	draw    func(*panel) ui
	actions []action // Those of the controls in the document.

	stale       bool
	next        ui // Drawn ahead of the frame that will show it.
	nextActions []action
}

// action handles an event on a control.
type action func(control goapp.Value)

// Render implements goapp.Composer.
func (p *panel) Render() ui {
	if p.stale || p.next == nil {
		p.drawAhead()
	}
	drawn := p.next
	p.actions, p.next = p.nextActions, nil
	return drawn
}

// drawAhead uses the 8 ms that go-app waits between a change and its frame.
func (p *panel) drawAhead() {
	p.stale, p.nextActions = false, nil
	p.next = p.draw(p)
}

func (p *panel) redraw() {
	if p.Mounted() {
		p.stale = true
		p.Update()
	}
}

func (p *panel) on(e element, event string, do action) element {
	if p.isShell {
		return e
	}
	p.nextActions = append(p.nextActions, do)
	return e.Attr("data-"+event, strconv.Itoa(p.index)+" "+strconv.Itoa(len(p.nextActions)-1))
}

func (p *panel) onClick(e element, do func()) element {
	return p.on(e, "click", func(goapp.Value) { do() })
}

// onValue passes the control's value at each "input" or "change".
func (p *panel) onValue(e element, event string, do func(value string)) element {
	return p.on(e, event, func(control goapp.Value) { do(control.Get("value").String()) })
}

func (p *panel) button(class, label string, do func()) element {
	return p.onClick(txt("button", class, label).Attr("type", "button"), do)
}

// hint gives a tooltip. The shell has none, since go-app's printer does not escape attributes.
func (p *panel) hint(e element, title string) element {
	if title == "" || p.isShell {
		return e
	}
	return e.Attr("title", title)
}

// fold is a disclosure whose content is drawn only while it is open. It opens by itself when needed.
func (p *panel) fold(key, label string, needed bool, content func() ui) ui {
	open, chosen := p.folds[key]
	if !chosen && needed {
		// Remembering this keeps it from closing under the pointer when its last bit is cleared.
		p.folds[key], open = true, true
	}
	toggle := p.button("fold-toggle", label, func() {
		p.folds[key] = !open
		p.redraw()
	})
	return el("div", "fold", toggle.Attr("aria-expanded", strconv.FormatBool(open)), when(open, content))
}

// tabs draws a row of buttons of which one is current.
func (p *panel) tabs(label string, names []string, current string, badge func(string) ui, pick func(string)) element {
	return el("div", "tabs", each(names, func(name string) ui {
		tab := p.onClick(el("button", "tab", plain(name), badge(name)).Attr("type", "button"), func() { pick(name) })
		return tab.Attr("aria-pressed", strconv.FormatBool(name == current)).Attr("data-tab", name)
	})...).Attr("role", "group").Attr("aria-label", label)
}

func noBadge(string) ui { return plain("") }

// delegate runs the action of the control on which an event happened.
func (p *page) delegate(kind string, event goapp.Value) {
	target := event.Get("target")
	if !target.Get("closest").Truthy() {
		return
	}
	control := target.Call("closest", "[data-"+kind+"]")
	if !control.Truthy() {
		return
	}
	if control.Get("tagName").String() == "A" {
		event.Call("preventDefault")
	}
	first, second, _ := strings.Cut(control.Call("getAttribute", "data-"+kind).String(), " ")
	panelIndex, _ := strconv.Atoi(first) // Both numbers are our own.
	actionIndex, _ := strconv.Atoi(second)
	do := p.panels[panelIndex].actions[actionIndex]
	p.soon(func() { do(control) })
}
