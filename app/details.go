package app

const (
	limitsTab  = "Limits"
	layoutTab  = "Layout"
	devicesTab = "Devices"
	codeTab    = "Code"
)

var detailTabs = []string{limitsTab, layoutTab, devicesTab, codeTab}

func (p *panel) drawDetails() ui {
	tabs := p.options.tabs()
	if len(tabs) == 0 {
		return el("div", "")
	}
	draw := map[string]func() ui{limitsTab: p.drawLimits, layoutTab: p.drawLayout, devicesTab: p.drawDevices, codeTab: p.drawCode}[p.detailsTab]
	return el("div", "",
		when(len(tabs) > 1, func() ui {
			return p.tabs("Details", tabs, p.detailsTab, noBadge, func(name string) {
				p.detailsTab = name
				p.redraw()
				p.startWork()
			})
		}),
		el("div", "details", draw()).Attr("id", "details"),
	)
}
