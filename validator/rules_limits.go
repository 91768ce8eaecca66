package validator

import (
	"strings"

	"github.com/vkimage/vkimage/validator/vk"
)

const whyDimension = "The hardware addresses texels with a fixed number of bits, which depends on the kind of image."

// withinLimit declares a rule that compares a member with one of the Image Creation Limits.
func withinLimit(r rule, member, limitName string, get func(*facts) (value uint32, limit bound, why string)) rule {
	r.summary = member + " is within " + limitName + "."
	r.reads, r.when = r.reads|viaQuery, (*facts).hasLimits
	r.holds = func(f *facts) truth {
		value, limit, _ := get(f)
		return f.fits(value, limit)
	}
	r.message = member + " is {" + member + "}, {detail}"
	r.open = r.message
	r.detail = func(f *facts) string {
		value, limit, why := get(f)
		switch why = f.expand(why, nil); {
		case limit.allows(uint64(value)) == unknown:
			return "and more than " + number(limit.sure) + " is not guaranteed: " + why
		case f.driver.ImageFormatProperties != nil && !f.hasExternalFormat():
			return "but the driver allows at most " + number(limit.most)
		case limit.sure != limit.most && r.fields&atLevels != 0:
			return "but even this device's largest image has only " + number(limit.most)
		case limit.sure != limit.most:
			return "but this device publishes at most " + number(limit.most) + ", and " + why
		case r.fields&(atHeight|atDepth) != 0 && limit.most == 1:
			return f.expand("but the limit is 1, because the image is {imageType}", nil)
		}
		return "but the limit is " + why
	}
	return r
}

func framebufferRule(id, axis string, at field, limit Property, value func(*facts) uint32) rule {
	return rule{
		id: id, summary: "An attachment's " + axis + " is within " + string(limit) + ".",
		why: "The image must fit a framebuffer, whose limit may be below that of a texture.", fields: at,
		usage:   attachmentUsage | vk.ImageUsageTransientAttachment,
		holds:   func(f *facts) truth { return f.within(value(f), limit) },
		message: "extent." + axis + " is {" + axis + "}, but {trigger} usage limits it to " + string(limit) + ", {" + string(limit) + "}",
		passes:  "usage=COLOR_ATTACHMENT " + axis + "=8192", breaks: axis + "=8193",
	}
}

func imageWidth(f *facts) uint32  { return f.Extent.Width }
func imageHeight(f *facts) uint32 { return f.Extent.Height }

var limitRules = []rule{
	{
		id: "imageCreateMaxMipLevels-02251", summary: "The device supports this combination of format, type, tiling, usage and flags.",
		why:    "The other limits come from vkGetPhysicalDeviceImageFormatProperties2. When that returns VK_ERROR_FORMAT_NOT_SUPPORTED, no such image can exist.",
		fields: atFormat | atTiling | atUsage, reads: viaQuery,
		holds: func(f *facts) truth {
			if f.limits.support == DriverDependent {
				f.trace.unguaranteed = f.limits.unguaranteed
				return f.ask(&askImageFormat)
			}
			return is(f.limits.support == Supported)
		},
		message: "{reasons}", open: "{reasons}",
		silent: func(f *facts) bool {
			// The layers are content with one supported modifier, and skip the query when none is named.
			oneSupported := f.unlistedModifier() >= 0 && f.modifierFeatures().may != 0
			return f.isDrmTiled() && (oneSupported && !f.driverRefuses() || len(f.modifiers) == 0)
		},
		passes: "usage=STORAGE", breaks: "format=R8G8B8A8_SRGB",
	},
	withinLimit(rule{id: "extent-02252", why: whyDimension, fields: atWidth, passes: "width=16384", breaks: "width=16385"},
		"extent.width", "imageCreateMaxExtent", func(f *facts) (uint32, bound, string) { return f.Extent.Width, f.limits.width, f.limits.extentWhy }),
	withinLimit(rule{id: "extent-02253", why: whyDimension, fields: atHeight, passes: "height=16384", breaks: "height=16385"},
		"extent.height", "imageCreateMaxExtent", func(f *facts) (uint32, bound, string) { return f.Extent.Height, f.limits.height, f.limits.extentWhy }),
	withinLimit(rule{id: "extent-02254", why: whyDimension, fields: atDepth, passes: volume + " depth=2048", breaks: "depth=2049"},
		"extent.depth", "imageCreateMaxExtent", func(f *facts) (uint32, bound, string) { return f.Extent.Depth, f.limits.depth, f.limits.extentWhy }),
	withinLimit(rule{
		id: "mipLevels-02255", why: "Linear, external and Y'CbCr images often cannot have mipmaps at all.", fields: atLevels,
		passes: "tiling=LINEAR " + driverAllowsOne, breaks: "mipLevels=2",
	}, "mipLevels", "imageCreateMaxMipLevels", func(f *facts) (uint32, bound, string) { return f.MipLevels, f.limits.levels, f.limits.levelsWhy }),
	withinLimit(rule{
		id: "arrayLayers-02256", why: "The hardware has a fixed range for the layer index, and some kinds of image cannot be arrays.", fields: atLayers,
		passes: "extent=64x64 arrayLayers=2048", breaks: "arrayLayers=2049",
	}, "arrayLayers", "imageCreateMaxArrayLayers", func(f *facts) (uint32, bound, string) { return f.ArrayLayers, f.limits.layers, f.limits.layersWhy }),
	{
		id: "samples-02258", summary: "samples is one of imageCreateSampleCounts.", why: "Each format and usage supports its own sample counts.",
		fields: atSamples, reads: viaQuery, when: (*facts).hasLimits,
		holds: func(f *facts) truth {
			supported := is(isPowerOfTwo(f.Samples & allSampleCounts)).and(is(isPowerOfTwo(f.Samples))).and(f.limits.samples.hasAny(f.Samples))
			return f.published(f.orAsk(supported, &askImageFormat))
		},
		message: "samples is {samples}, but the image can have {detail}", open: "samples is {samples}, and the guaranteed counts are {detail}",
		detail: func(f *facts) string {
			l := &f.limits
			switch {
			case l.samples.sure != l.samples.may && l.samples.hasAny(f.Samples) == no && l.sampleLimitCount > 0:
				return f.expand("at most "+samplesText(l.samples.may&allSampleCounts)+", because with this usage and format the count must be in {sampleLimits}.", nil)
			case l.samples.sure != l.samples.may && l.samples.hasAny(f.Samples) == no:
				return "only counts that VkSampleCountFlagBits defines."
			case !strings.Contains(l.samplesWhy, ", because"):
				return samplesText(l.samples.sure) + ". " + f.expand(l.samplesWhy, nil)
			}
			return f.expand(l.samplesWhy, nil)
		},
		silent: func(f *facts) bool { return f.androidFormat != 0 },
		passes: msaa, breaks: "samples=32",
	},
	framebufferRule("usage-00964", "width", atWidth, MaxFramebufferWidth, imageWidth),
	framebufferRule("usage-00965", "height", atHeight, MaxFramebufferHeight, imageHeight),
}

// driverAllowsOne is a driver's answer of one level, one layer and one sample.
const driverAllowsOne = "imageFormatProperties.maxExtent=16384x16384 imageFormatProperties.maxMipLevels=1 " +
	"imageFormatProperties.maxArrayLayers=1 imageFormatProperties.sampleCounts=1"
