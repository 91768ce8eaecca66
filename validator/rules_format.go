package validator

import (
	"slices"

	"github.com/vkimage/vkimage/validator/vk"
)

const (
	formatList     = "flags=MUTABLE_FORMAT ImageFormatListCreateInfo.pViewFormats="
	blockTexels    = "format=BC7_UNORM_BLOCK flags=MUTABLE_FORMAT+BLOCK_TEXEL_VIEW_COMPATIBLE"
	whyReinterpret = "A view reads the same bits in another way, so the texels must have the same size and layout."
)

// formatListRule declares that every entry of the format list fits the image.
func formatListRule(r rule, fits func(f *facts, view vk.Format) bool) rule {
	misfit := func(f *facts) int {
		return slices.IndexFunc(f.viewFormats, func(view vk.Format) bool { return !fits(f, view) })
	}
	r.chained = vk.StructureTypeImageFormatListCreateInfo
	r.holds = func(f *facts) truth { return is(misfit(f) < 0) }
	r.detail = func(f *facts) string { return formatText(f.viewFormats[misfit(f)]) }
	return r
}

func pvrtcRule(id, axis string, at field, value func(*facts) uint32) rule {
	return rule{
		id: id, in: since321, summary: "The " + axis + " of a PVRTC1 image is a power of two.",
		why: "PVRTC1 blends neighbouring blocks and wraps at the edges, which works only at those sizes.", fields: atFormat | at,
		when: func(f *facts) bool {
			return f.traits.Compression == vk.CompressionPVRTC && (f.traits.Class == "PVRTC1_2BPP" || f.traits.Class == "PVRTC1_4BPP")
		},
		holds:   func(f *facts) truth { return is(isPowerOfTwo(value(f))) },
		message: "extent." + axis + " is {" + axis + "}, but {format} needs a power of two", silent: always,
		passes: "format=PVRTC1_4BPP_UNORM_BLOCK_IMG", breaks: axis + "=1000",
	}
}

var formatRules = []rule{
	{
		id: "flags-01572", summary: "BLOCK_TEXEL_VIEW_COMPATIBLE is for compressed formats.", why: "The flag lets a view treat each compressed block as one texel.",
		fields: atFormat, flags: vk.ImageCreateBlockTexelViewCompatible, holds: func(f *facts) truth { return is(f.traits.Compression != 0) },
		message: "flags has BLOCK_TEXEL_VIEW_COMPATIBLE, but {format} is not compressed", passes: blockTexels, breaks: "format=R8G8B8A8_UNORM",
	},
	{
		id: "flags-01573", summary: "BLOCK_TEXEL_VIEW_COMPATIBLE needs MUTABLE_FORMAT.", why: "A view of the blocks has another format than its image.",
		flags: vk.ImageCreateBlockTexelViewCompatible, holds: wantFlag(vk.ImageCreateMutableFormat),
		message: "flags is {flags}, without MUTABLE_FORMAT", passes: blockTexels, breaks: "flags=BLOCK_TEXEL_VIEW_COMPATIBLE",
	},
	pvrtcRule("format-09583", "width", atWidth, imageWidth),
	pvrtcRule("format-09584", "height", atHeight, imageHeight),
	formatListRule(rule{
		id: "pNext-06722", in: since321, why: whyReinterpret, fields: atFormat, reads: atFlags,
		summary: "Each listed view format is compatible with the image's or, with BLOCK_TEXEL_VIEW_COMPATIBLE, uncompressed and of the block's size.",
		when:    func(f *facts) bool { return !f.isMultiPlanar() && len(f.viewFormats) > 0 },
		message: "pViewFormats has {detail}, which is not compatible with {format} (class {class})",
		passes:  formatList + "R8G8B8A8_UNORM,R8G8B8A8_SRGB", breaks: formatList + "R8G8B8A8_UNORM,R16G16B16A16_SFLOAT",
	}, func(f *facts, view vk.Format) bool {
		return compatible(view, f.Format) || f.flags.Has(vk.ImageCreateBlockTexelViewCompatible) && uncompressedOfSameSize(view, f.Format)
	}),
	formatListRule(rule{
		id: "pNext-04737", in: only207, summary: "Each listed view format is compatible with the image's.", why: whyReinterpret, fields: atFormat,
		when:    func(f *facts) bool { return len(f.viewFormats) > 0 },
		message: "pViewFormats has {detail}, which is not compatible with {format} (class {class})",
		passes:  formatList + "R8G8B8A8_SRGB", breaks: formatList + "R16G16B16A16_SFLOAT",
	}, func(f *facts, view vk.Format) bool { return compatible(view, f.Format) }),
	formatListRule(rule{
		id: "pNext-10062", in: since321, summary: "Each listed view format of a MUTABLE_FORMAT multi-planar image is its own, or compatible with one of its planes.",
		why: "Such an image is reinterpreted plane by plane.", fields: atFormat, flags: vk.ImageCreateMutableFormat,
		when:    func(f *facts) bool { return f.isMultiPlanar() && len(f.viewFormats) > 0 },
		message: "pViewFormats has {detail}, which is compatible with no plane of {format}",
		passes:  nv12 + " " + formatList + "R8_UNORM,R8G8_UNORM", breaks: formatList + "R8G8B8A8_UNORM",
	}, func(f *facts, view vk.Format) bool {
		// The text names only planes, but 01585 needs the image's own format listed for a COLOR view.
		return view == f.Format || slices.ContainsFunc(f.traits.Planes, func(p vk.Plane) bool { return compatible(view, p.Compatible) })
	}),
	formatListRule(rule{
		id: "VkImageFormatListCreateInfo-viewFormatCount-09540", in: since321, summary: "The format list does not hold UNDEFINED.",
		why: "No view can take that format from a list; the entry is usually an unfilled slot.", message: "pViewFormats ({.pViewFormats}) holds UNDEFINED",
		passes: formatList + "R8G8B8A8_SRGB", breaks: formatList + "R8G8B8A8_SRGB,UNDEFINED", also: "06722",
	}, func(_ *facts, view vk.Format) bool { return view != vk.FormatUndefined }),
	{
		id: "flags-04738", summary: "Without MUTABLE_FORMAT, the format list has at most one entry.", why: "The list narrows what the flag allows; it does not replace the flag.",
		fields: atFlags, chained: vk.StructureTypeImageFormatListCreateInfo, when: func(f *facts) bool { return !f.flags.Has(vk.ImageCreateMutableFormat) },
		holds:   func(f *facts) truth { return is(ofImage[*vk.ImageFormatListCreateInfo](f).ViewFormatCount <= 1) },
		message: "viewFormatCount is {.viewFormatCount}, but flags lacks MUTABLE_FORMAT",
		passes:  "ImageFormatListCreateInfo.pViewFormats=R8G8B8A8_UNORM", breaks: "ImageFormatListCreateInfo.pViewFormats=R8G8B8A8_UNORM,R8G8B8A8_SRGB",
	},
}
