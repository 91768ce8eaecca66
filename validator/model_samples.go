package validator

import "github.com/vkimage/vkimage/validator/vk"

const allSampleCounts = vk.SampleCount64<<1 - 1

func (f *facts) deriveSamples() {
	l := &f.limits
	const renderable = vk.FormatFeatureColorAttachment | vk.FormatFeatureDepthStencilAttachment
	l.samples = exactMask(vk.SampleCount1)
	switch {
	case f.Tiling == vk.ImageTilingLinear:
		l.samplesWhy = "1 only, because tiling is LINEAR."
	case !f.is2D():
		l.samplesWhy = "1 only, because the image is {imageType}, not 2D."
	case f.flags.Has(vk.ImageCreateCubeCompatible):
		l.samplesWhy = "1 only, because flags has CUBE_COMPATIBLE."
	case f.isYcbcr() && f.needsConversion(f.Format) == yes:
		l.samplesWhy = "1 only, because {format} needs a Y'CbCr conversion."
	case f.usage.Has(shadingRateUsage | vk.ImageUsageFragmentDensityMapEXT):
		l.samplesWhy = "1 only, because the image is a shading rate attachment or a density map."
	case f.Tiling == vk.ImageTilingOptimal && f.features.hasAny(renderable) == no:
		l.samplesWhy = "1 only, because {format} has no attachment feature."
	default:
		f.intersectSampleLimits()
		if f.Tiling != vk.ImageTilingOptimal || f.handleTypes != 0 || f.usage.Has(vk.ImageUsageTileMemoryQCOM) || f.features.hasAny(renderable) != yes {
			l.samples.sure = vk.SampleCount1
			l.samplesWhy = "1 is guaranteed; more is up to the driver unless the image is OPTIMAL, in ordinary memory, and of a format known to be renderable."
		}
	}
}

func (f *facts) intersectSampleLimits() {
	l := &f.limits
	l.samples = exactMask(allSampleCounts)
	apply := func(when bool, p Property) {
		if when {
			limit := f.maskBound(p)
			l.samples = l.samples.intersect(sampleBound{vk.SampleCountFlags(limit.sure), vk.SampleCountFlags(limit.may)})
			l.sampleLimits[l.sampleLimitCount] = p
			l.sampleLimitCount++
		}
	}
	aspects := f.traits.Aspects()
	color, depth, stencil := aspects.Has(vk.ImageAspectColor), aspects.Has(vk.ImageAspectDepth), aspects.Has(vk.ImageAspectStencil)
	integer := color && f.traits.IsInteger()
	stencilUsage := f.usage
	if f.hasStencilUsage && stencil {
		stencilUsage = f.stencilUsage
	}
	apply(f.usage.Has(vk.ImageUsageColorAttachment) && color && !integer, FramebufferColorSampleCounts)
	apply(f.usage.Has(vk.ImageUsageColorAttachment) && integer, FramebufferIntegerColorSampleCounts)
	apply(f.usage.Has(vk.ImageUsageDepthStencilAttachment) && depth, FramebufferDepthSampleCounts)
	apply(stencilUsage.Has(vk.ImageUsageDepthStencilAttachment) && stencil, FramebufferStencilSampleCounts)
	apply(f.usage.Has(vk.ImageUsageSampled) && color && !integer, SampledImageColorSampleCounts)
	apply(f.usage.Has(vk.ImageUsageSampled) && integer, SampledImageIntegerSampleCounts)
	apply(f.usage.Has(vk.ImageUsageSampled) && depth, SampledImageDepthSampleCounts)
	apply(stencilUsage.Has(vk.ImageUsageSampled) && stencil, SampledImageStencilSampleCounts)
	apply((f.usage | stencilUsage).Has(vk.ImageUsageStorage), StorageImageSampleCounts)

	l.samplesWhy = "{sampleCounts}, because with this usage and format the count must be in {sampleLimits}."
	if l.sampleLimitCount == 0 {
		l.samples.sure, l.samplesWhy = 0, "1 is guaranteed; no published limit covers {usage} usage, so more is up to the driver."
	}
	l.samples.sure |= vk.SampleCount1
	l.samples.may |= vk.SampleCount1
}
