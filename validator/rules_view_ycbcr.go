package validator

import (
	"slices"

	"github.com/vkimage/vkimage/validator/vk"
)

const (
	conversion    = "view.SamplerYcbcrConversionInfo.conversion." + nv12
	whyConversion = "Sampling Y'CbCr takes a conversion, which the view and the sampler must both have."
	whyOwnSwizzle = "The conversion has a swizzle of its own, which runs before the color model is applied."
)

func hasConversion(f *facts) bool { return f.view.conversion != nil }

func viewFormat(f *facts) vk.Format { return f.view.Format }

func conversionRule(in editionSet, sampled vk.ImageUsageFlags, summary string) rule {
	return rule{
		id: "format-06415", in: in, summary: summary, why: whyConversion, fields: atViewFormat | atViewChain, viewUsage: sampled,
		when:    func(f *facts) bool { return f.view.traits.Chroma != 0 && f.needsConversion(f.view.Format) != no },
		holds:   func(f *facts) truth { return is(hasConversion(f)).or(f.needsConversion(f.view.Format).not()) },
		message: "{view.format} needs a Y'CbCr conversion, but the view's chain has no VkSamplerYcbcrConversionInfo with one",
		passes:  nv12 + " " + conversion, breaks: "view.SamplerYcbcrConversionInfo=null",
	}
}

// viewRules declares the three rules for a view of one of the platform's external formats.
func (p platform) viewRules(formatID, conversionID, swizzleID string, ofConversion func(f *facts, chain vk.Chain) uint64, setup, also string) []rule {
	rules := []rule{
		p.rule(formatID, "has only views of format UNDEFINED", atViewFormat, func(f *facts) truth { return is(f.view.Format == vk.FormatUndefined) },
			"the view's format is {view.format}", "view.format=R8_UNORM view.SamplerYcbcrConversionInfo.conversion.format=R8_UNORM"),
		p.rule(conversionID, "has only views with a conversion for the same external format", atViewChain,
			func(f *facts) truth {
				return is(hasConversion(f) && ofConversion(f, f.view.conversion.PNext) == p.format(f))
			},
			"the view has no Y'CbCr conversion for it", p.view+"8"),
		p.rule(swizzleID, "has only views with the identity swizzle", atSwizzle, wantIdentitySwizzle, "components is {swizzle}", "view.r=B"),
	}
	for i, extra := range []string{"12397 01762", "", "01970"} {
		r := &rules[i]
		if r.passes, r.also = p.image+setup+p.view+"7", also+" "+extra; also != "" {
			// No image of this platform can have a clean view, so the passing example is an ordinary one.
			r.passes, r.breaks, r.passesByNotApplying = "", p.image+setup+p.view+"7 "+r.breaks, true
		}
	}
	return rules
}

var viewYcbcrRules = slices.Concat([]rule{
	conversionRule(since321, vk.ImageUsageSampled, "A SAMPLED view whose format needs a Y'CbCr conversion chains one."),
	conversionRule(only207, 0, "A view whose format needs a Y'CbCr conversion chains one."),
	evenRule(rule{id: "format-04714", fields: atViewFormat, passes: nv12 + " " + conversion, also: "04712"}, "width", viewFormat),
	evenRule(rule{id: "format-04715", fields: atViewFormat, passes: nv12 + " " + conversion, also: "04713"}, "height", viewFormat),
	twoPlane444Rule(rule{id: "None-12280", fields: atViewFormat, also: "12279"}, viewFormat),
	{
		id: "pNext-01970", summary: "A view with a Y'CbCr conversion has the identity swizzle.", why: whyOwnSwizzle, fields: atSwizzle,
		viewChained: vk.StructureTypeSamplerYcbcrConversionInfo, when: hasConversion, holds: wantIdentitySwizzle,
		message: "components is {swizzle}, but a view with a conversion needs the identity", passes: nv12 + " " + conversion, breaks: "view.r=B",
	},
	{
		id: "pNext-06658", in: since321, summary: "A view has the format of its Y'CbCr conversion.", why: "A conversion is built for the planes and bit depth of one format.",
		fields: atViewFormat, viewChained: vk.StructureTypeSamplerYcbcrConversionInfo, when: hasConversion,
		holds:   func(f *facts) truth { return is(f.view.conversion.Format == f.view.Format) },
		message: "The view's format is {view.format}, but the conversion's is {.conversion.format}",
		passes:  nv12 + " " + conversion, breaks: "view.SamplerYcbcrConversionInfo.conversion.format=G8_B8_R8_3PLANE_420_UNORM",
	},
	member{sType: vk.StructureTypeSamplerYcbcrConversionInfo, name: "conversion", onView: true, setup: nv12 + " " + conversion}.
		pointer("null", "06415", func(f *facts) truth { return is(hasConversion(f)) }),
},
	android.viewRules("image-02399", "image-02400", "image-02401", func(f *facts, chain vk.Chain) uint64 {
		if s := find[*vk.ExternalFormatANDROID](f, chain); s != nil {
			return s.ExternalFormat
		}
		return 0
	}, "", ""),
	qnx.viewRules("image-08957", "image-08958", "image-08959", func(f *facts, chain vk.Chain) uint64 {
		if s := find[*vk.ExternalFormatQNX](f, chain); s != nil {
			return s.ExternalFormat
		}
		return 0
	}, " format=UNDEFINED view.format=UNDEFINED", "01975"),
)
