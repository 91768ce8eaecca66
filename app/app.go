// Package app is the playground's page, built with go-app.
package app

import (
	"strings"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"
)

// Run starts the page in the browser, and does not return. Elsewhere it does nothing.
func Run() {
	if goapp.IsServer {
		return
	}
	p := newPage(parseOptions(goapp.Window().URL().Query()))
	p.open()
	// The site has one page, under whatever path the host chose.
	goapp.RouteFunc(goapp.Window().URL().Path, func() goapp.Composer { return &root{page: p} })
	goapp.RunWhenOnBrowser()
}

// Shell is the page's HTML for the time before [Run]: the real layout, inert and without a verdict.
func Shell() string {
	p := newPage(parseOptions(nil))
	p.isShell = true
	// go-app's printer puts a line break between siblings, which would space them out.
	return strings.NewReplacer("\n", "", "</input>", "").Replace(goapp.HTMLString(&root{page: p}))
}
