package validator

import (
	"slices"

	"github.com/vkimage/vkimage/validator/vk"
)

const whyInside = "A view can only select what its image has."

func countsLayers(f *facts) bool { return !f.view.selectsSlices }

func countsSlices(f *facts) bool {
	return f.view.selectsSlices && f.flags.Has(vk.ImageCreate2DArrayCompatible)
}

// countsLayers207 is countsLayers for an edition that lacks 2D_VIEW_COMPATIBLE_EXT.
func countsLayers207(f *facts) bool { return !countsSlices(f) }

// layerRangeRules declares that the first and the last layer of the view exist. total is what the image has.
func layerRangeRules(baseID, endID string, in editionSet, applies func(*facts) bool, ofVolume bool) []rule {
	what, has, passes, at := "the image's layers", "arrayLayers is {arrayLayers}", "arrayLayers=4 view.viewType=2D_ARRAY view.layerCount=4", atLayers
	total := func(f *facts) uint64 { return uint64(f.ArrayLayers) }
	reads := atType | atFlags | atViewType
	if ofVolume {
		what, has, at = "the level's slices, for a 2D view of a 2D_ARRAY_COMPATIBLE volume", "level {view.baseMipLevel} has a depth of {viewDepth}", atDepth|atBaseLevel
		passes, total = sliceable+" depth=4 view.viewType=2D_ARRAY view.layerCount=4", func(f *facts) uint64 { return uint64(f.view.layersInImage) }
	}
	return []rule{
		{
			id: baseID, in: in, summary: "baseArrayLayer is within " + what + ".", why: whyInside, fields: atBaseLayer | at, reads: reads, when: applies,
			holds:   func(f *facts) truth { return is(uint64(f.view.BaseArrayLayer) < total(f)) },
			message: "baseArrayLayer is {view.baseArrayLayer}, counted from 0, but " + has, passes: passes, breaks: "view.baseArrayLayer=4 view.layerCount=REMAINING",
		},
		{
			id: endID, in: in, summary: "The layer range is not empty and ends within " + what + ".", why: whyInside, fields: atBaseLayer | atLayerCount | at, reads: reads,
			when: func(f *facts) bool { return f.view.LayerCount != vk.Remaining && applies(f) },
			holds: func(f *facts) truth {
				return is(f.view.LayerCount != 0 && uint64(f.view.BaseArrayLayer)+uint64(f.view.LayerCount) <= total(f))
			},
			message: "The view takes {viewLayers} from baseArrayLayer {view.baseArrayLayer}, but {detail}",
			detail: func(f *facts) string {
				if f.view.LayerCount == 0 {
					return "the range cannot be empty"
				}
				return f.expand(has, nil)
			},
			passes: passes, breaks: "view.baseArrayLayer=1",
		},
	}
}

// layerCountRules declares the layer count of some view types: once for an explicit count, once for the remaining layers.
func layerCountRules(explicitID, remainingID, types, want, why string, applies func(*facts) bool, fits func(uint32) bool, passes, wrong string) []rule {
	explicit := rule{
		id: explicitID, summary: "A " + types + " view has " + want + ".", why: why, fields: atViewType | atLayerCount,
		when:    func(f *facts) bool { return f.view.LayerCount != vk.Remaining && applies(f) },
		holds:   func(f *facts) truth { return is(fits(f.view.layers)) },
		message: "The view has {viewLayers}, but a {view.viewType} view has " + want, passes: passes, breaks: "arrayLayers=" + wrong + " view.layerCount=" + wrong,
	}
	remaining := explicit
	remaining.id, remaining.summary = remainingID, "With VK_REMAINING_ARRAY_LAYERS, a "+types+" view is left with "+want+"."
	remaining.reads, remaining.when = viaViewLayers, func(f *facts) bool { return f.view.LayerCount == vk.Remaining && applies(f) }
	remaining.silent = func(f *facts) bool {
		return f.view.selectsSlices && fits(resolve(vk.Remaining, f.view.BaseArrayLayer, f.ArrayLayers))
	}
	remaining.passes, remaining.breaks = passes+" view.layerCount=REMAINING", "arrayLayers="+wrong
	return []rule{explicit, remaining}
}

func isPlainView(f *facts) bool {
	t := f.view.ViewType
	return t == vk.ImageViewType1D || t == vk.ImageViewType2D || t == vk.ImageViewType3D
}

func (f *facts) validAspects() vk.ImageAspectFlags {
	if f.traits.IsDepthStencil() {
		return f.traits.Aspects()
	}
	return vk.ImageAspectColor | f.imagePlaneAspects()
}

const (
	memoryPlanes = vk.ImageAspectMemoryPlane0EXT | vk.ImageAspectMemoryPlane1EXT | vk.ImageAspectMemoryPlane2EXT | vk.ImageAspectMemoryPlane3EXT
	planeView    = nv12 + " flags=MUTABLE_FORMAT view.format=R8_UNORM view.aspectMask=PLANE_0"
	whyEmptyView = "A view cannot be empty, and a zeroed struct leaves this member at 0."
)

var viewRangeRules = slices.Concat([]rule{
	{
		id: "subresourceRange-01478", summary: "baseMipLevel is within the image's levels.", why: whyInside, fields: atBaseLevel | atLevels,
		holds:   func(f *facts) truth { return is(f.view.BaseMipLevel < f.MipLevels) },
		message: "baseMipLevel is {view.baseMipLevel}, counted from 0, but mipLevels is {mipLevels}", breaks: "view.baseMipLevel=1",
	},
	{
		id: "subresourceRange-01718", summary: "The level range ends within the image's levels.", why: whyInside, fields: atBaseLevel | atLevelCount | atLevels,
		when: func(f *facts) bool { return f.view.LevelCount != vk.Remaining },
		holds: func(f *facts) truth {
			return is(uint64(f.view.BaseMipLevel)+uint64(f.view.LevelCount) <= uint64(f.MipLevels))
		},
		message: "The view takes {viewLevels} from baseMipLevel {view.baseMipLevel}, but mipLevels is {mipLevels}", passes: "view.levelCount=1", breaks: "view.levelCount=2",
	},
	{
		id: "VkImageSubresourceRange-levelCount-01720", summary: "levelCount is at least 1.", why: whyEmptyView, fields: atLevelCount,
		holds: func(f *facts) truth { return is(f.view.LevelCount != 0) }, message: "levelCount is 0, but it must be at least 1", breaks: "view.levelCount=0",
	},
	{
		id: "VkImageSubresourceRange-layerCount-01721", summary: "layerCount is at least 1.", why: whyEmptyView, fields: atLayerCount,
		holds: func(f *facts) truth { return is(f.view.LayerCount != 0) }, message: "layerCount is 0, but it must be at least 1",
		passes: "view.viewType=2D_ARRAY", breaks: "view.layerCount=0", also: "06725 01483",
	},
	{
		id: "subresourceRange-09594", in: since321, summary: "The view's aspects are ones that the image's format has.",
		why: "The aspect picks color, depth, stencil or a plane out of the image.", fields: atAspect | atFormat,
		holds:   func(f *facts) truth { return is(f.view.AspectMask != 0 && f.view.AspectMask&^f.validAspects() == 0) },
		message: "aspectMask is {view.aspectMask}, but {format} has {detail}", detail: func(f *facts) string { return aspectText(f.validAspects()) },
		passes: "format=D32_SFLOAT view.aspectMask=DEPTH", breaks: "view.aspectMask=COLOR",
	},
	{
		id: "VkImageSubresourceRange-aspectMask-01670", summary: "The COLOR aspect goes with no plane aspect.", why: "COLOR already means all the planes together.", fields: atAspect,
		when: func(f *facts) bool { return f.view.AspectMask.Has(vk.ImageAspectColor) }, holds: func(f *facts) truth { return is(!f.view.AspectMask.Has(planeAspects)) },
		message: "aspectMask is {view.aspectMask}, which mixes COLOR with a plane", passes: planeView + " view.aspectMask=COLOR view." + nv12 + " " + conversion,
		breaks: "view.aspectMask=COLOR+PLANE_0",
	},
	{
		id: "VkImageSubresourceRange-aspectMask-02278", summary: "A range has no MEMORY_PLANE aspect.", why: "Memory planes describe where bytes lie, and hold no texels that a view could select.",
		fields: atAspect, holds: func(f *facts) truth { return is(!f.view.AspectMask.Has(memoryPlanes)) },
		message: "aspectMask is {view.aspectMask}, but a view cannot select a memory plane", breaks: "view.aspectMask=MEMORY_PLANE_0_EXT", also: "09594",
	},
	{
		id: "subresourceRange-07818", in: since321, summary: "A view selects at most one plane.", why: "Planes differ in size and format; COLOR is the way to view them together.",
		fields: atAspect | atFormat, when: (*facts).isMultiPlanar,
		holds: func(f *facts) truth {
			planes := f.view.AspectMask & planeAspects
			return is(planes&(planes-1) == 0)
		},
		message: "aspectMask is {view.aspectMask}, but a view takes at most one of the {planes} of {format}", passes: planeView, breaks: "view.aspectMask=PLANE_0+PLANE_1",
	},
},
	layerRangeRules("image-06724", "subresourceRange-06725", since321, countsLayers, false),
	layerRangeRules("image-01482", "subresourceRange-01483", only207, countsLayers207, false),
	layerRangeRules("image-02724", "subresourceRange-02725", 0, countsSlices, true),
	layerCountRules("imageViewType-04973", "imageViewType-04974", "1D, 2D or 3D", "exactly 1 layer", "Only the _ARRAY view types give a shader a layer index.",
		isPlainView, func(n uint32) bool { return n == 1 }, "", "2"),
	layerCountRules("viewType-02960", "viewType-02962", "CUBE", "exactly 6 layers", "Each face of a cube is one array layer.",
		viewIs(vk.ImageViewTypeCube), func(n uint32) bool { return n == 6 }, cubeView, "12"),
	layerCountRules("viewType-02961", "viewType-02963", "CUBE_ARRAY", "a multiple of 6 layers", "layerCount counts faces, not cubes.",
		viewIs(vk.ImageViewTypeCubeArray), func(n uint32) bool { return n%6 == 0 }, cubeView+" view.viewType=CUBE_ARRAY", "8"),
)
