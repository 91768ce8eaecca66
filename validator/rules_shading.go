package validator

import "github.com/vkimage/vkimage/validator/vk"

const (
	densityMap     = "format=R8G8_UNORM extent=64x64 usage=FRAGMENT_DENSITY_MAP_EXT"
	shadingRate    = "format=R8_UINT extent=64x64 usage=FRAGMENT_SHADING_RATE_ATTACHMENT_KHR"
	whyDensityMap  = "A density map is a flat grid with one value for each region of the framebuffer."
	whyShadingRate = "A shading rate image is a flat grid with one rate for each tile of the framebuffer."
	notOneSample   = "samples is {samples}, not 1"
)

// usageRule declares what an image with any of some usage bits must be.
func usageRule(id string, usage vk.ImageUsageFlags, what, why string, at field, holds func(*facts) truth, but, passes, breaks, also string) rule {
	return rule{
		id: id, summary: "An image with " + anyOf(usage) + " usage " + what + ".", why: why, fields: at, usage: usage, holds: holds,
		message: "usage has {trigger}, but " + but, passes: passes, breaks: breaks, also: also,
	}
}

func densitySizeRule(id, axis string, at field, framebuffer, texel Property, value func(*facts) uint32) rule {
	largest := func(f *facts) bound {
		size, step := f.bound(framebuffer), f.limit(texel)
		if !step.Exact {
			return bound{1, size.most}
		}
		return bound{ceilDiv(size.sure, max(step.Value, 1)), ceilDiv(size.most, max(step.Value, 1))}
	}
	return rule{
		id: id, summary: "Without fragmentDensityMapOffset, a FRAGMENT_DENSITY_MAP_EXT image's " + axis + " covers at most the largest framebuffer.",
		why: whyDensityMap, fields: at, usage: vk.ImageUsageFragmentDensityMapEXT,
		when: func(f *facts) bool { return f.has(vk.FeatureFragmentDensityMapOffset) != yes },
		holds: func(f *facts) truth {
			return f.published(largest(f).allows(uint64(value(f)))).or(f.uses(vk.FeatureFragmentDensityMapOffset))
		},
		message: "extent." + axis + " is {" + axis + "}, but " + string(framebuffer) + " over " + string(texel) + " allows {detail}",
		detail:  func(f *facts) string { return number(largest(f).most) },
		passes:  densityMap + " disabledFeatures=fragmentDensityMapOffset " + axis + "=512", breaks: axis + "=513",
	}
}

var shadingRules = []rule{
	// The specification says "flags" here, but names a usage bit.
	usageRule("flags-02557", vk.ImageUsageFragmentDensityMapEXT, "is 2D", whyDensityMap, atType, want2D, not2D, densityMap, volume, ""),
	usageRule("samples-02558", vk.ImageUsageFragmentDensityMapEXT, "has one sample", whyDensityMap, atSamples, wantOneSample, notOneSample, densityMap, "samples=4", "02258"),
	densitySizeRule("fragmentDensityMapOffset-06514", "width", atWidth, MaxFramebufferWidth, MinFragmentDensityTexelWidth, imageWidth),
	densitySizeRule("fragmentDensityMapOffset-06515", "height", atHeight, MaxFramebufferHeight, MinFragmentDensityTexelHeight, imageHeight),
	usageRule("imageType-02082", shadingRateUsage, "is 2D", whyShadingRate, atType, want2D, not2D, shadingRate, volume, ""),
	usageRule("samples-02083", shadingRateUsage, "has one sample", whyShadingRate, atSamples, wantOneSample, notOneSample, shadingRate, "samples=4", "02258"),
	usageRule("tiling-02084", shadingRateUsage, "has OPTIMAL tiling", whyShadingRate, atTiling, wantOptimal, notOptimal, shadingRate, "tiling=LINEAR", "").onlyIn(only207),
	{
		id: "shadingRateImage-07727", in: since321, summary: "With shadingRateImage enabled, a shading rate image has OPTIMAL tiling.",
		why: "The NV extension shares its usage bit with the KHR one, but cannot read linear images.", fields: atTiling, usage: shadingRateUsage,
		when:    func(f *facts) bool { return f.uses(vk.FeatureShadingRateImage) != no },
		holds:   func(f *facts) truth { return wantOptimal(f).or(f.uses(vk.FeatureShadingRateImage).not()) },
		message: "shadingRateImage is enabled and usage has SHADING_RATE_IMAGE_NV, but " + notOptimal, passes: shadingRate, breaks: "tiling=LINEAR",
	},
}
