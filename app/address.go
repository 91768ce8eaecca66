package app

import (
	"net/url"
	"strings"
	"time"

	"github.com/vkimage/vkimage/app/internal/state"
	"github.com/vkimage/vkimage/app/permalink"
)

// address keeps the URL in step with the scenario.
type address struct {
	timer   *time.Timer
	pending bool
	newStep bool // The pending write starts a history entry.
}

const (
	// recordDelay gathers a burst of changes, since browsers limit how often history may be written.
	recordDelay = 40 * time.Millisecond
	rulePrefix  = "rule="
)

func hash() string { return strings.TrimPrefix(window().Get("location").Get("hash").String(), "#") }

// baseURL is the folder that the page is served from.
func baseURL() string {
	return window().Get("URL").New("./", window().Get("location").Get("href")).Get("href").String()
}

func (p *page) fragment() string {
	fragment, err := permalink.Encode(p.Scenario)
	if err != nil {
		p.tell(failure, "This scenario has no link: "+err.Error())
	}
	return fragment
}

// open finds the first scenario: the link's, or else the visitor's last.
func (p *page) open() {
	fragment := hash()
	rule, isRule := ruleIn(fragment)
	if !p.options.embedded {
		if fragment == "" || isRule {
			fragment = load(lastScenarioKey)
		}
		p.firstModal = rule
	}
	if fragment != "" {
		s, damaged := permalink.Decode(fragment)
		session, err := state.New(s)
		if err != nil {
			panic(err) // Decode leaves out a device that it cannot find.
		}
		p.Session, p.notice = session, damageNotice(damaged)
	}
	if p.options.problem != "" {
		p.notice = notice{damage, p.options.problem}
	}
	p.showViewIfAtFault()
	if !p.options.embedded {
		p.loadDevices()
		p.address.pending = p.notice.kind != damage && !isRule
		p.record()
	}
}

func ruleIn(fragment string) (modal, bool) {
	escaped, isRule := strings.CutPrefix(fragment, rulePrefix)
	if !isRule {
		return modal{}, false
	}
	vuid, err := url.PathUnescape(escaped)
	return modal{kind: rulesDialog, query: choose(err == nil, vuid, escaped)}, true
}

// followAddress shows the scenario of the URL, after Back, Forward or a link within the page.
func (p *page) followAddress() {
	p.address.pending = false
	if rule, isRule := ruleIn(hash()); isRule {
		p.showDialog(rule)
		return
	}
	p.closeDialog()
	s, damaged := p.Scenario, error(nil)
	if hash() != "" {
		s, damaged = permalink.Decode(hash())
	}
	p.notice = damageNotice(damaged)
	p.change(p.Replace(s))
	// The URL stays as it came: a damaged one may be all that the user has.
	p.address.pending, p.address.newStep = damaged == nil, false
}

func (p *page) recordSoon(newStep bool) {
	a := &p.address
	a.pending, a.newStep = true, a.newStep || newStep
	if a.timer != nil {
		a.timer.Stop()
	}
	a.timer = time.AfterFunc(recordDelay, func() { p.soon(p.record) })
}

// record writes the scenario to the URL and to storage. An embed tells its host instead, and has no history.
func (p *page) record() {
	a := &p.address
	if !a.pending {
		return
	}
	method := choose(a.newStep, "pushState", "replaceState")
	a.pending, a.newStep = false, false
	fragment := p.fragment()
	if p.options.embedded {
		p.reportToHost(fragment)
		return
	}
	if fragment != hash() && attempt(func() { window().Get("history").Call(method, nil, "", "#"+fragment) }) != nil {
		p.tell(failure, "The browser would not update the address. Share has the current link.")
	}
	// Without storage the URL still holds the scenario, so nothing is lost.
	_ = store(lastScenarioKey, fragment)
}
