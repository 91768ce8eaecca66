package app

import "strings"

type noticeKind string

const (
	silence     noticeKind = ""
	information noticeKind = "information"
	failure     noticeKind = "failure"
	// damage says that the scenario is not the one that was meant, so it outlasts edits.
	damage noticeKind = "failure damage"
)

type notice struct {
	kind noticeKind
	text string
}

func damageNotice(err error) notice {
	if err == nil {
		return notice{}
	}
	return notice{damage, capitalized(err.Error()) + ". Below is only what could be read; the rest has default values."}
}

func capitalized(s string) string { return strings.ToUpper(s[:min(len(s), 1)]) + s[min(len(s), 1):] }

func (p *page) tell(kind noticeKind, message string) {
	p.notice = notice{kind, message}
	p.notices.redraw()
}

func (p *panel) drawNotices() ui {
	return el("div", "notices",
		el("div", "", when(p.notice.kind != silence, func() ui {
			return el("div", "notice "+string(p.notice.kind), txt("p", "", p.notice.text).Attr("id", "notice"), p.button("quiet", "Dismiss", func() { p.tell(silence, "") }))
		})).Attr("role", "alert"),
		when(p.lesson != nil, p.drawLesson),
	)
}

func (p *panel) drawLesson() ui {
	lesson := p.lesson
	reached := lesson.Reached(p.Scenario, p.Report.Verdict)
	progress := "Goal: " + lesson.Goal
	if reached {
		progress = "✓ Goal reached. " + lesson.Moral
	}
	return el("div", choose(reached, "notice lesson reached", "notice lesson"),
		el("div", "", el("p", "", txt("strong", "", lesson.Title+". "), plain(lesson.Story)), txt("p", "goal", progress).Attr("role", "status").Attr("id", "goal")),
		when(reached, func() ui { return p.button("", "More lessons", func() { p.showDialog(modal{kind: examplesDialog}) }) }),
		p.button("quiet", "Leave", func() {
			p.lesson = nil
			p.redraw()
		}),
	)
}
