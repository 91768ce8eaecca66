package validator

import "github.com/vkimage/vkimage/validator/vk"

const (
	modifierList     = "ImageDrmFormatModifierListCreateInfoEXT"
	explicitModifier = "ImageDrmFormatModifierExplicitCreateInfoEXT"
	linearModifier   = "tiling=DRM_FORMAT_MODIFIER_EXT drmFormatModifiers.0.drmFormatModifierPlaneCount=1 " +
		"drmFormatModifiers.0.drmFormatModifierTilingFeatures=SAMPLED_IMAGE+TRANSFER_DST " + driverAllowsOne
	listedImage   = linearModifier + " " + modifierList + ".pDrmFormatModifiers=0"
	explicitImage = linearModifier + " " + explicitModifier + ".pPlaneLayouts.0.rowPitch=4096"
	whyModifier   = "A DRM format modifier names the memory layout, so that other Linux drivers can share the image."
)

func (f *facts) isDrmTiled() bool { return f.Tiling == vk.ImageTilingDrmFormatModifierEXT }

func (f *facts) modifierStructs() (n int) {
	for _, sType := range [...]vk.StructureType{vk.StructureTypeImageDrmFormatModifierListCreateInfoEXT, vk.StructureTypeImageDrmFormatModifierExplicitCreateInfoEXT} {
		if f.chains(sType) {
			n++
		}
	}
	return n
}

func (f *facts) explicitModifier() *vk.ImageDrmFormatModifierExplicitCreateInfoEXT {
	return ofImage[*vk.ImageDrmFormatModifierExplicitCreateInfoEXT](f)
}

// modifierFitsRule declares that the modifiers of one of the two structs pass the driver's query.
func modifierFitsRule(id, what string, sType vk.StructureType, passes, breaks string) rule {
	return rule{
		id: id, summary: what + " supports the image's parameters.", why: whyModifier + " Each allows only some formats and usage.",
		reads: viaQuery, chained: sType, when: func(f *facts) bool { return f.isDrmTiled() && f.modifierStructs() == 1 && len(f.modifiers) > 0 },
		holds: func(f *facts) truth {
			if f.limits.support == DriverDependent {
				return f.ask(&askImageFormat)
			}
			return is(f.limits.support == Supported)
		},
		message: "{reasons}", silent: always, passes: passes, breaks: breaks, also: "02251",
	}
}

// planeLayoutRule declares that a member of every explicit plane layout is 0.
func planeLayoutRule(r rule, member, condition string, value func(vk.SubresourceLayout) uint64) rule {
	first := func(f *facts) uint64 {
		s := f.explicitModifier()
		for _, layout := range vk.Counted(s.PPlaneLayouts, s.DrmFormatModifierPlaneCount) {
			if value(layout) != 0 {
				return value(layout)
			}
		}
		return 0
	}
	r.id = "Vk" + explicitModifier + "-" + member + "-" + r.id
	r.summary, r.chained = "Each plane layout's "+member+" is 0"+condition+".", vk.StructureTypeImageDrmFormatModifierExplicitCreateInfoEXT
	r.holds = func(f *facts) truth { return is(first(f) == 0) }
	r.message, r.detail = "A plane layout's "+member+" is {detail}, but it must be 0"+condition, func(f *facts) string { return number(first(f)) }
	r.passes, r.breaks = explicitImage, explicitModifier+".pPlaneLayouts.0."+member+"=4096"
	return r
}

var modifierRules = []rule{
	{
		id: "tiling-02261", summary: "DRM_FORMAT_MODIFIER_EXT tiling takes either a modifier list or an explicit modifier.", why: whyModifier,
		fields: atTiling | atChain, when: (*facts).isDrmTiled, holds: func(f *facts) truth { return is(f.modifierStructs() == 1) },
		message: "tiling is DRM_FORMAT_MODIFIER_EXT, but the chain has {detail} of the list and explicit modifier structs",
		detail:  func(f *facts) string { return [...]string{"neither", "one", "both"}[f.modifierStructs()] },
		passes:  listedImage, breaks: explicitImage,
	},
	{
		id: "pNext-02262", summary: "A chained modifier needs DRM_FORMAT_MODIFIER_EXT tiling.", why: whyModifier + " Any other tiling ignores it.",
		fields: atTiling | atChain, when: func(f *facts) bool { return f.modifierStructs() > 0 }, holds: func(f *facts) truth { return is(f.isDrmTiled()) },
		message: "The chain names a DRM format modifier, but tiling is {tiling}", passes: listedImage, breaks: "tiling=OPTIMAL",
	},
	{
		id: "tiling-02353", summary: "MUTABLE_FORMAT with DRM_FORMAT_MODIFIER_EXT tiling needs a format list.", why: "Whether a modifier works depends on every format that will view it.",
		fields: atTiling | atChain, flags: vk.ImageCreateMutableFormat, when: (*facts).isDrmTiled,
		holds: func(f *facts) truth {
			list := ofImage[*vk.ImageFormatListCreateInfo](f)
			return is(list != nil && list.ViewFormatCount > 0)
		},
		message: "flags has MUTABLE_FORMAT and tiling is DRM_FORMAT_MODIFIER_EXT, but the chain lists no view formats",
		passes:  listedImage + " " + formatList + "R8G8B8A8_SRGB", breaks: "ImageFormatListCreateInfo=null",
	},
	modifierFitsRule("Vk"+modifierList+"-pDrmFormatModifiers-02263", "Every listed modifier", vk.StructureTypeImageDrmFormatModifierListCreateInfoEXT,
		listedImage, modifierList+".pDrmFormatModifiers=0,0x100000000000001"),
	modifierFitsRule("Vk"+explicitModifier+"-drmFormatModifier-02264", "The explicit modifier", vk.StructureTypeImageDrmFormatModifierExplicitCreateInfoEXT,
		explicitImage, explicitModifier+".drmFormatModifier=0x100000000000001"),
	{
		id: "Vk" + explicitModifier + "-drmFormatModifierPlaneCount-02265", summary: "There is one plane layout for each memory plane of the modifier.",
		why: "A modifier may add planes of its own, such as compression metadata.", chained: vk.StructureTypeImageDrmFormatModifierExplicitCreateInfoEXT,
		when: func(f *facts) bool {
			return f.driver.DrmFormatModifiers == nil || f.driverModifier(f.explicitModifier().DrmFormatModifier) != nil
		},
		holds: func(f *facts) truth {
			s := f.explicitModifier()
			if known := f.driverModifier(s.DrmFormatModifier); known != nil {
				return is(known.DrmFormatModifierPlaneCount == s.DrmFormatModifierPlaneCount)
			}
			return f.ask(&askModifiers)
		},
		message: "drmFormatModifierPlaneCount is {.drmFormatModifierPlaneCount}, but modifier {.drmFormatModifier} has {detail}", silent: always,
		detail: func(f *facts) string {
			return number(f.driverModifier(f.explicitModifier().DrmFormatModifier).DrmFormatModifierPlaneCount)
		},
		passes: explicitImage, breaks: explicitModifier + ".pPlaneLayouts.1",
	},
	planeLayoutRule(rule{id: "02267", why: "The driver works out each plane's size itself."}, "size", "", func(l vk.SubresourceLayout) uint64 { return l.Size }),
	planeLayoutRule(rule{id: "02268", why: "There is no second layer to step to.", fields: atLayers, when: func(f *facts) bool { return f.ArrayLayers == 1 }},
		"arrayPitch", " when the image has one layer", func(l vk.SubresourceLayout) uint64 { return l.ArrayPitch }),
	planeLayoutRule(rule{id: "02269", why: "There is no second slice to step to.", fields: atDepth, when: func(f *facts) bool { return f.Extent.Depth == 1 }},
		"depthPitch", " when the depth is 1", func(l vk.SubresourceLayout) uint64 { return l.DepthPitch }),
}
