package app

import (
	"fmt"
	"strconv"

	"github.com/vkimage/vkimage/app/internal/state"
	"github.com/vkimage/vkimage/profiles"
	"github.com/vkimage/vkimage/validator"
	"github.com/vkimage/vkimage/validator/advice"
	"github.com/vkimage/vkimage/validator/vk"
)

func (p *panel) drawDevices() ui {
	survey := p.survey
	if survey == nil {
		return txt("p", "muted", "Checking every device…")
	}
	gpus, valid := 0, 0
	for _, row := range survey.Rows {
		if row.Device.Kind == validator.DeviceReport {
			gpus, valid = gpus+1, valid+choose(row.Verdict == validator.Valid, 1, 0)
		}
	}
	core := "Core Vulkan does not guarantee it. " + survey.CoreReason
	if survey.Core != 0 {
		core = fmt.Sprintf("Core Vulkan guarantees it from %v on.", survey.Core)
	}
	head := el("tr", "", each([]string{"Device", "Verdict", "Reason"}, func(name string) ui { return txt("th", "", name).Attr("scope", "col") })...)
	// The old table stays while the new one is worked out, dimmed so that nobody takes it for current.
	return el("div", "devices",
		el("p", "", txt("strong", "", fmt.Sprintf("Valid on %d of %d real devices. ", valid, gpus)), txt("span", "", core).Attr("id", "core-guarantee")),
		el("div", "needs", append([]ui{txt("h2", "", "Needed at vkCreateDevice")}, each(survey.Needs, setup)...)...).Attr("id", "needs"),
		when(p.answerCount() > 0, func() ui {
			return txt("p", "muted", "Your driver's answers are left out here: they hold for one device only.")
		}),
		el("table", "", el("thead", "", head), el("tbody", "", each(survey.Rows, p.standing)...)),
	).Attr("aria-busy", strconv.FormatBool(p.surveyOf != p.Scenario))
}

func setup(s advice.Setup) ui {
	return el("p", "", txt("strong", "", "Vulkan "+s.APIVersion.String()),
		plain(", extensions: "), txt("span", "name", join(s.Extensions, vk.Extension.String)),
		plain(", features: "), txt("span", "name", join(s.Features, vk.Feature.String)))
}

func (p *panel) standing(row state.Standing) ui {
	verdict, reason := string(row.Verdict), ""
	if f := row.Reason; f != nil {
		verdict = choose(f.NotGuaranteed, "not guaranteed", verdict)
		reason = f.Rule.Label() + " " + f.Cause + choose(row.Others > 0, fmt.Sprintf(" And %d more.", row.Others), "")
	} else if row.Verdict == validator.Undecided {
		reason = "Nothing is broken, but some members are assumed."
	}
	name := txt("span", "", row.Device.Name)
	if !p.options.readOnly {
		name = p.button("link", row.Device.Name, func() { p.set("device.profile", row.Device.ID) })
	}
	return el("tr", choose(row.Device.ID == p.Device.ID, "current", ""),
		el("th", "", name).Attr("scope", "row"), txt("td", "standing "+string(row.Verdict), verdictSigns[row.Verdict]+" "+verdict), txt("td", "muted", reason),
	).Attr("data-device", choose(profiles.IsCustom(row.Device.ID), "custom", row.Device.ID))
}
