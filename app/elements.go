package app

import (
	"strconv"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"
)

type (
	ui      = goapp.UI
	element = goapp.HTMLElem
)

func el(tag, class string, children ...ui) element {
	e := goapp.Elem(tag)
	if class != "" {
		e.Class(class)
	}
	if len(children) > 0 {
		e.Body(children...)
	}
	return e
}

func txt(tag, class, content string) element { return el(tag, class, goapp.Text(content)) }

func plain(content string) ui { return goapp.Text(content) }

// when keeps a place for something optional. go-app matches children by position, so a gap would move the focus.
func when(shown bool, draw func() ui) ui {
	if shown {
		return draw()
	}
	return goapp.Text("")
}

func each[T any](items []T, draw func(T) ui) []ui {
	drawn := make([]ui, len(items))
	for i, item := range items {
		drawn[i] = draw(item)
	}
	return drawn
}

// boolean sets an attribute such as checked. In printed HTML even checked="false" would mean checked.
func boolean(e element, name string, on bool) element {
	if on || goapp.IsClient {
		e.Attr(name, strconv.FormatBool(on))
	}
	return e
}

func choose[T any](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}

func inputOf(kind string) element { return goapp.Elem("input").Attr("type", kind) }

func externalLink(label, url string) element {
	return txt("a", "", label).Attr("href", url).Attr("target", "_blank").Attr("rel", "noopener")
}

func option(value, label string, selected bool) ui {
	return boolean(txt("option", "", label).Attr("value", value), "selected", selected)
}
