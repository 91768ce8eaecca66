package validator

import "github.com/vkimage/vkimage/validator/vk"

const (
	depthStencil    = "format=D32_SFLOAT_S8_UINT"
	stencilUsageIs  = " ImageStencilUsageCreateInfo.stencilUsage="
	depthTarget     = depthStencil + " usage=DEPTH_STENCIL_ATTACHMENT"
	transientTarget = "DEPTH_STENCIL_ATTACHMENT+TRANSIENT_ATTACHMENT"
)

func (f *facts) separatesStencil() bool { return f.hasStencilUsage && f.traits.IsDepthStencil() }

// aspectsAgree declares that stencilUsage has, or lacks, a bit when usage does.
func aspectsAgree(id string, bit vk.ImageUsageFlags, set bool, usage, stencilUsage string) rule {
	name, verb, opposite := usageText(bit), "has", "lacks"
	if !set {
		verb, opposite = opposite, verb
	}
	return rule{
		id: id, summary: "When usage " + verb + " " + name + ", so does a separate stencilUsage.",
		why: "Depth and stencil are attached together and stored together.", fields: atUsage | atChain, reads: atFormat,
		when:    func(f *facts) bool { return f.separatesStencil() && f.usage.Has(bit) == set },
		holds:   func(f *facts) truth { return is(f.stencilUsage.Has(bit) == set) },
		message: "usage " + verb + " " + name + ", but stencilUsage ({stencilUsage}) " + opposite + " it",
		passes:  depthStencil + " usage=" + usage + stencilUsageIs + usage, breaks: stencilUsageIs + stencilUsage,
	}
}

func stencilInputRule(id, axis string, at field, limit Property, value func(*facts) uint32) rule {
	r := framebufferRule(id, axis, at|atChain, limit, value)
	r.summary = "With INPUT_ATTACHMENT in stencilUsage, the " + axis + " is within " + string(limit) + "."
	r.usage, r.reads = 0, atFormat
	r.when = func(f *facts) bool { return f.separatesStencil() && f.stencilUsage.Has(vk.ImageUsageInputAttachment) }
	r.message = "extent." + axis + " is {" + axis + "}, but INPUT_ATTACHMENT in stencilUsage limits it to {" + string(limit) + "}"
	r.passes = depthStencil + stencilUsageIs + "INPUT_ATTACHMENT"
	return r
}

func transientStencilRule(id string, in editionSet, sType vk.StructureType, name string, usage func(*facts) uint64) rule {
	const allowed = uint64(vk.ImageUsageTransientAttachment | vk.ImageUsageDepthStencilAttachment | vk.ImageUsageInputAttachment)
	return rule{
		id: "Vk" + name + "-stencilUsage-" + id, in: in, why: whyTransient, chained: sType,
		summary: "In stencilUsage, TRANSIENT_ATTACHMENT goes with nothing but DEPTH_STENCIL_ATTACHMENT and INPUT_ATTACHMENT.",
		when:    func(f *facts) bool { return usage(f)&uint64(vk.ImageUsageTransientAttachment) != 0 },
		holds:   func(f *facts) truth { return is(usage(f)&^allowed == 0) },
		message: "stencilUsage is {.stencilUsage}, but a transient stencil aspect can only be a depth-stencil or input attachment",
		passes:  depthStencil + " usage=" + transientTarget + " " + name + ".stencilUsage=" + transientTarget,
		breaks:  name + ".stencilUsage=" + transientTarget + "+SAMPLED",
	}
}

func stencilUsage1(f *facts) uint64 {
	return uint64(ofImage[*vk.ImageStencilUsageCreateInfo](f).StencilUsage)
}

func stencilUsage2(f *facts) uint64 {
	return uint64(ofImage[*vk.ImageStencilUsage2CreateInfoKHR](f).StencilUsage)
}

var stencilRules = []rule{
	aspectsAgree("format-02795", vk.ImageUsageDepthStencilAttachment, true, "DEPTH_STENCIL_ATTACHMENT", "SAMPLED"),
	aspectsAgree("format-02796", vk.ImageUsageDepthStencilAttachment, false, "SAMPLED", "DEPTH_STENCIL_ATTACHMENT"),
	aspectsAgree("format-02797", vk.ImageUsageTransientAttachment, true, transientTarget, "DEPTH_STENCIL_ATTACHMENT"),
	aspectsAgree("format-02798", vk.ImageUsageTransientAttachment, false, "DEPTH_STENCIL_ATTACHMENT", transientTarget),
	stencilInputRule("Format-02536", "width", atWidth, MaxFramebufferWidth, imageWidth),
	stencilInputRule("format-02537", "height", atHeight, MaxFramebufferHeight, imageHeight),
	{
		id: "format-02538", summary: "STORAGE in the stencilUsage of a multisampled image needs shaderStorageImageMultisample.", why: whyStorageMS,
		fields: atSamples | atChain, reads: atFormat,
		when: func(f *facts) bool {
			return f.separatesStencil() && f.stencilUsage.Has(vk.ImageUsageStorage) && f.isMultisampled()
		},
		holds: wantFeature(vk.FeatureShaderStorageImageMultisample), message: "stencilUsage has STORAGE and samples is {samples}, but {lacks}",
		passes: depthStencil + " samples=4" + stencilUsageIs + "STORAGE", breaks: "disabledFeatures=shaderStorageImageMultisample",
	},
	transientStencilRule("02539", 0, vk.StructureTypeImageStencilUsageCreateInfo, "ImageStencilUsageCreateInfo", stencilUsage1),
	transientStencilRule("12443", only360, vk.StructureTypeImageStencilUsage2CreateInfoKHR, "ImageStencilUsage2CreateInfoKHR", stencilUsage2),
	{
		id: "pNext-12442", in: only360, summary: "The chain has only one of the two stencil usage structs.", why: "Both give the same value, and they could disagree.",
		chained: vk.StructureTypeImageStencilUsage2CreateInfoKHR, holds: wantNotChained(vk.StructureTypeImageStencilUsageCreateInfo),
		message: "The chain has both VkImageStencilUsageCreateInfo and VkImageStencilUsage2CreateInfoKHR",
		passes:  depthStencil + " ImageStencilUsage2CreateInfoKHR.stencilUsage=SAMPLED", breaks: stencilUsageIs + "SAMPLED",
	},
}
