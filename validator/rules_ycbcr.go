package validator

import "github.com/vkimage/vkimage/validator/vk"

const (
	nv12        = "format=G8_B8R8_2PLANE_420_UNORM"
	whyYcbcr    = "Y'CbCr formats are for video frames, and their samplers handle only plain 2D pictures."
	whyDisjoint = "DISJOINT gives each plane memory of its own."
)

// ycbcrRule declares what an image must be if its format needs a sampler conversion.
func ycbcrRule(id, what string, at field, holds func(*facts) truth, message, breaks, also string) rule {
	return rule{
		id: id, summary: "An image whose format needs a Y'CbCr conversion " + what + ".", why: whyYcbcr, fields: atFormat | at,
		when:    func(f *facts) bool { return f.isYcbcr() && f.needsConversion(f.Format) != no },
		holds:   func(f *facts) truth { return holds(f).or(f.needsConversion(f.Format).not()) },
		message: message + ", but {format} needs a Y'CbCr conversion and so " + what, passes: nv12, breaks: breaks, also: also,
	}
}

// evenRule declares that a subsampled format needs an even size; format is the image's or the view's.
func evenRule(r rule, axis string, format func(*facts) vk.Format) rule {
	value, at := imageWidth, atWidth
	r.summary = "With a _422 or _420 format, the image's width is even."
	if axis == "height" {
		value, at, r.summary = imageHeight, atHeight, "With a _420 format, the image's height is even."
	}
	r.why, r.fields = "Two texels share each chroma sample in that direction.", r.fields|at
	r.when = func(f *facts) bool {
		chroma := format(f).Traits().Chroma
		return chroma == vk.Chroma420 || chroma == vk.Chroma422 && at == atWidth
	}
	r.holds = func(f *facts) truth { return is(value(f)%2 == 0) }
	r.message = "extent." + axis + " is {" + axis + "}, but {detail} needs a multiple of 2"
	r.detail = func(f *facts) string { return formatText(format(f)) }
	r.breaks = axis + "=1023"
	return r
}

// twoPlane444Rule declares when the two-plane 4:4:4 formats may be used.
func twoPlane444Rule(r rule, format func(*facts) vk.Format) rule {
	r.in, r.summary = only360, "Before Vulkan 1.3, the two-plane 444 formats need ycbcr2plane444Formats."
	r.why = "They came with an extension, and are core only from Vulkan 1.3."
	r.when = func(f *facts) bool {
		traits := format(f).Traits()
		return traits.Chroma == vk.Chroma444 && len(traits.Planes) == 2
	}
	r.holds = func(f *facts) truth {
		if f.api >= vk.Version13 {
			return yes
		}
		return f.has(vk.FeatureYcbcr2plane444Formats)
	}
	r.message, r.detail = "format is {detail} and the API version is below 1.3, but {lacks}", func(f *facts) string { return formatText(format(f)) }
	r.passes, r.breaks = "format=G8_B8R8_2PLANE_444_UNORM usage=TRANSFER_DST+STORAGE apiVersion=1.2", "disabledFeatures=ycbcr2plane444Formats"
	return r
}

func imageFormat(f *facts) vk.Format { return f.Format }

var ycbcrRules = []rule{
	ycbcrRule("format-06410", "has one level", atLevels, wantOneLevel, "mipLevels is {mipLevels}", "mipLevels=2", ""),
	ycbcrRule("format-06411", "has one sample", atSamples, wantOneSample, "samples is {samples}", "samples=4", "02258"),
	ycbcrRule("format-06412", "is 2D", atType, want2D, "imageType is {imageType}", volume, ""),
	ycbcrRule("format-06413", "has one layer, unless ycbcrImageArrays is enabled", atLayers,
		func(f *facts) truth { return is(f.ArrayLayers == 1).or(f.has(vk.FeatureYcbcrImageArrays)) },
		"arrayLayers is {arrayLayers}", "arrayLayers=2 disabledFeatures=ycbcrImageArrays", "").onlyIn(only207),
	evenRule(rule{id: "format-04712", fields: atFormat, passes: nv12}, "width", imageFormat),
	evenRule(rule{id: "format-04713", fields: atFormat, passes: nv12}, "height", imageFormat),
	twoPlane444Rule(rule{id: "None-12279", fields: atFormat}, imageFormat),
	{
		id: "imageCreateFormatFeatures-02260", summary: "DISJOINT on a multi-planar image needs the format's DISJOINT feature.", why: whyDisjoint + " Not all hardware can do that.",
		fields: atFormat, reads: viaFeatures, flags: vk.ImageCreateDisjoint, when: (*facts).isMultiPlanar,
		holds:   func(f *facts) truth { return f.hasFormatFeature(vk.FormatFeatureDisjoint) },
		message: "flags has DISJOINT, but {format} has no DISJOINT feature in {tiling} tiling",
		passes:  nv12 + " flags=DISJOINT", breaks: "format=G8_B8_R8_3PLANE_420_UNORM",
	},
	{
		id: "format-01577", summary: "DISJOINT on a single-plane image needs ALIAS.", why: whyDisjoint + " With one plane it only serves to alias a plane of another image.",
		fields: atFormat, flags: vk.ImageCreateDisjoint, when: func(f *facts) bool { return !f.isMultiPlanar() }, holds: wantFlag(vk.ImageCreateAlias),
		message: "flags has DISJOINT without ALIAS, but {format} has only one plane", passes: "flags=DISJOINT+ALIAS", breaks: "flags=DISJOINT",
	},
}
