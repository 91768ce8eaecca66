package app

import (
	"github.com/vkimage/vkimage/profiles"
	"github.com/vkimage/vkimage/validator"
)

func (p *panel) drawHeader() ui {
	if p.options.embedded {
		return p.drawEmbedFooter()
	}
	opens := func(label string, kind dialogKind) ui {
		return p.button("", label, func() { p.showDialog(modal{kind: kind}) }).Attr("aria-haspopup", "dialog").Attr("id", "open-"+string(kind))
	}
	return el("header", "header",
		txt("h1", "", "vkimage"),
		el("nav", "menu", opens("Examples", examplesDialog), opens("Paste", pasteDialog), opens("Rules", rulesDialog), opens("Share", shareDialog)).Attr("aria-label", "Tools"),
		el("div", "pickers", p.devicePicker(), p.editionPicker(), p.themePicker()),
	)
}

func labelled(label string, control element) ui {
	return el("label", "picker", txt("span", "muted", label), control)
}

var kindTitles = map[validator.DeviceKind]string{
	validator.DeviceReport: "Real devices", validator.DeviceRequirements: "What a class of devices guarantees", validator.DeviceImaginary: "For trying every rule",
}

func (p *panel) devicePicker() ui {
	var groups []ui
	group := func(title string, devices []*validator.Device) {
		if len(devices) > 0 {
			groups = append(groups, el("optgroup", "", each(devices, func(d *validator.Device) ui {
				return option(d.ID, d.Name, d.ID == p.Device.ID)
			})...).Attr("label", title))
		}
	}
	listed := []*validator.Device{p.Device}
	if p.listsDevices {
		listed = profiles.All()
	} else if profiles.IsCustom(p.Device.ID) {
		listed = nil
	}
	byKind := map[validator.DeviceKind][]*validator.Device{}
	for _, d := range listed {
		byKind[d.Kind] = append(byKind[d.Kind], d)
	}
	for kind := range validator.DeviceImaginary + 1 {
		group(kindTitles[kind], byKind[kind])
	}
	group("Your devices", p.Custom)
	return labelled("Device", p.onValue(el("select", "device", groups...).Attr("id", "device"), "change", func(id string) { p.set("device.profile", id) }))
}

func (p *panel) editionPicker() ui {
	options := each(validator.Editions(), func(e validator.Edition) ui { return option(e.String(), e.String(), e == p.Scenario.Spec) })
	return labelled("Spec", p.onValue(el("select", "", options...).Attr("id", "spec"), "change", func(name string) { p.set("spec", name) }))
}

func (p *panel) themePicker() ui {
	options := each(themes, func(name string) ui { return option(name, name, !p.isShell && name == theme()) })
	return labelled("Theme", p.onValue(el("select", "", options...).Attr("id", "theme"), "change", func(name string) {
		setTheme(name)
		_ = store(themeKey, name) // Without storage the choice lasts for this visit.
	}))
}

// drawHistory keeps its buttons focusable when they have nothing to do, so that undoing the last step does not drop the focus.
func (p *panel) drawHistory() ui {
	step := func(id, label, keys string, possible bool, travel func() error) ui {
		button := p.button("quiet", label, func() { p.change(travel()) }).Attr("id", id).Attr("aria-disabled", choose(possible, "false", "true"))
		return p.hint(button, keys)
	}
	return el("div", "history", step("undo", "Undo", "Ctrl+Z", p.CanUndo(), p.Undo), step("redo", "Redo", "Ctrl+Shift+Z", p.CanRedo(), p.Redo))
}
