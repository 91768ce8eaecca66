package app

import (
	"github.com/vkimage/vkimage/internal/highlight"
	"github.com/vkimage/vkimage/internal/snippet"
)

func (p *panel) drawCode() ui {
	lines := snippet.Generate(p.Scenario, p.Report, p.language)
	byTitle := map[string]snippet.Language{}
	var titles []string
	for _, language := range snippet.Languages() {
		byTitle[language.Title()], titles = language, append(titles, language.Title())
	}
	languages := p.tabs("Language", titles, p.language.Title(), noBadge, func(title string) {
		p.language, p.copied = byTitle[title], ""
		p.redraw()
	})
	return el("div", "export",
		el("div", "toolbar", languages, p.copyButton("code", func() string { return snippet.Source(lines) })),
		el("pre", "code", each(lines, func(line snippet.Line) ui {
			tokens := each(highlight.Line(line.Text, p.language), func(t highlight.Token) ui {
				if t.Class == "" {
					return plain(t.Text)
				}
				return txt("span", t.Class, t.Text)
			})
			return el("span", choose(len(line.Broken) > 0, "line broken", "line"), append(tokens, plain("\n"))...)
		})...).Attr("id", "code").Attr("tabindex", "0"),
		when(p.language == snippet.Rust, func() ui {
			return txt("p", "muted", "The Rust follows ash's documentation, but our tests do not compile it.")
		}),
	)
}
