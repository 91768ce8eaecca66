package validator

import (
	"slices"

	"github.com/vkimage/vkimage/validator/vk"
)

const (
	blockView      = blockTexels + " mipLevels=2 arrayLayers=2 view.viewType=2D_ARRAY view.format=R32G32B32A32_UINT view.levelCount=1"
	whySameFormat  = "Without MUTABLE_FORMAT the driver may store the image in a way that only its own format can read."
	whyBlockLevels = "Counted in blocks, a compressed image's levels and layers do not line up with an uncompressed one's."
	whyWholePlanes = "A COLOR view joins all the planes, which only the image's own format describes."
	otherFormat    = "The view's format is {view.format}, but the image's is {format}"
)

func wantSameFormat(f *facts) truth { return is(f.view.Format == f.Format) }

func (f *facts) isMutable() bool { return f.flags.Has(vk.ImageCreateMutableFormat) }

func viewsAllPlanes(f *facts) bool {
	return f.isMultiPlanar() && f.view.AspectMask == vk.ImageAspectColor
}

func (f *facts) hasSameComponents() bool {
	size := func(t *vk.FormatTraits, name byte) int {
		if at := slices.IndexFunc(t.Components, func(c vk.Component) bool { return c.Name == name }); at >= 0 {
			return int(t.Components[at].Bits)
		}
		return -1
	}
	return len(f.view.traits.Components) == len(f.traits.Components) &&
		!slices.ContainsFunc(f.traits.Components, func(c vk.Component) bool { return size(f.view.traits, c.Name) != size(f.traits, c.Name) })
}

var viewFormatRules = []rule{
	{
		id: "image-12397", in: only360, summary: "Without MUTABLE_FORMAT, a view has its image's format.", why: whySameFormat, fields: atViewFormat | atFormat | atFlags,
		when: func(f *facts) bool { return !f.isMutable() }, holds: wantSameFormat, message: otherFormat + " and it lacks MUTABLE_FORMAT", breaks: "view.format=R8G8B8A8_SRGB",
	},
	{
		id: "format-12398", in: only360, summary: "A COLOR view of a multi-planar image has the image's format.", why: whyWholePlanes, fields: atViewFormat | atFormat | atAspect,
		when: viewsAllPlanes, holds: wantSameFormat, message: otherFormat + ", and a COLOR view of its planes must keep that",
		passes: nv12 + " flags=MUTABLE_FORMAT " + conversion, breaks: "view.format=R8_UNORM view.SamplerYcbcrConversionInfo=null",
	},
	{
		id: "image-01762", in: until321, summary: "Without MUTABLE_FORMAT, or as a COLOR view of a multi-planar image, a view has its image's format.",
		why: whySameFormat, fields: atViewFormat | atFormat | atFlags, reads: atAspect,
		when: func(f *facts) bool { return !f.isMutable() || viewsAllPlanes(f) }, holds: wantSameFormat,
		message: otherFormat + "; to differ, it takes MUTABLE_FORMAT and, for planes, a plane aspect", breaks: "view.format=R8G8B8A8_SRGB",
	},
	{
		id: "image-01761", summary: "With MUTABLE_FORMAT, a view's format is in its image's compatibility class.", why: whyReinterpret,
		fields: atViewFormat | atFormat, flags: vk.ImageCreateMutableFormat,
		when:    func(f *facts) bool { return !f.flags.Has(vk.ImageCreateBlockTexelViewCompatible) && !f.isMultiPlanar() },
		holds:   func(f *facts) truth { return is(compatible(f.view.Format, f.Format)) },
		message: "The view's format is {view.format}, which is outside the class of {format} ({class})",
		passes:  "flags=MUTABLE_FORMAT view.format=R8G8B8A8_SRGB", breaks: "view.format=R16G16B16A16_UNORM",
	},
	{
		id: "image-01583", summary: "With BLOCK_TEXEL_VIEW_COMPATIBLE, a view's format is compatible, or uncompressed and of the block's size.", why: whyReinterpret,
		fields: atViewFormat | atFormat, flags: vk.ImageCreateBlockTexelViewCompatible,
		holds: func(f *facts) truth {
			return is(compatible(f.view.Format, f.Format) || uncompressedOfSameSize(f.view.Format, f.Format))
		},
		message: "The view's format is {view.format}, but {format} takes its own class or an uncompressed format of {detail} bytes",
		detail:  func(f *facts) string { return number(f.traits.BlockSize) }, passes: blockView, breaks: "view.format=R32G32_UINT",
	},
	{
		id: "image-07072", in: since321, summary: "An uncompressed view of a BLOCK_TEXEL_VIEW_COMPATIBLE image has one level.", why: whyBlockLevels,
		fields: atLevelCount | atViewFormat, reads: viaViewLevels, flags: vk.ImageCreateBlockTexelViewCompatible, when: (*facts).viewsBlocksAsTexels, holds: wantViewOneLevel,
		message: "The view has {viewLevels}, but an uncompressed view of blocks has 1", passes: blockView, breaks: "view.levelCount=2",
	},
	{
		id: "image-09487", in: since321, summary: "An uncompressed view of a BLOCK_TEXEL_VIEW_COMPATIBLE image has one layer, unless blockTexelViewCompatibleMultipleLayers is set.",
		why: whyBlockLevels, fields: atLayerCount | atViewFormat, reads: viaViewLayers, flags: vk.ImageCreateBlockTexelViewCompatible, when: (*facts).viewsBlocksAsTexels,
		holds: func(f *facts) truth {
			return is(f.view.layers == 1).or(f.isSet(BlockTexelViewCompatibleMultipleLayers))
		},
		message: "The view has {viewLayers}, but blockTexelViewCompatibleMultipleLayers is false on this device", passes: blockView, breaks: "view.layerCount=2",
	},
	{
		id: "image-01584", in: only207, summary: "A view of a BLOCK_TEXEL_VIEW_COMPATIBLE image has one level and one layer.", why: whyBlockLevels,
		fields: atLevelCount | atLayerCount, reads: viaViewLevels | viaViewLayers, flags: vk.ImageCreateBlockTexelViewCompatible,
		holds:   func(f *facts) truth { return is(f.view.levels == 1 && f.view.layers == 1) },
		message: "The view has {viewLevels} and {viewLayers}, but BLOCK_TEXEL_VIEW_COMPATIBLE allows 1 of each", passes: blockView, breaks: "view.levelCount=2",
	},
	{
		id: "image-04739", in: only207, summary: "An uncompressed view of a BLOCK_TEXEL_VIEW_COMPATIBLE image is not 3D.", why: whyBlockLevels,
		fields: atViewType | atViewFormat, flags: vk.ImageCreateBlockTexelViewCompatible, when: (*facts).viewsBlocksAsTexels,
		holds:   func(f *facts) truth { return is(f.view.ViewType != vk.ImageViewType3D) },
		message: "viewType is 3D, but {view.format} is an uncompressed view of blocks", passes: blockView, breaks: volume + " arrayLayers=1 view.viewType=3D",
	},
	{
		id: "pNext-01585", summary: "If the image lists its view formats, a view has one of them.", why: "The driver chose the image's compression on the strength of that list.",
		fields: atViewFormat, chained: vk.StructureTypeImageFormatListCreateInfo, when: func(f *facts) bool { return len(f.viewFormats) > 0 },
		holds:   func(f *facts) truth { return is(slices.Contains(f.viewFormats, f.view.Format)) },
		message: "The view's format is {view.format}, but the image lists only {.pViewFormats}", passes: formatList + "R8G8B8A8_UNORM", breaks: "view.format=R8G8B8A8_SRGB",
	},
	{
		id: "image-01586", summary: "A view of one plane has a format compatible with that plane.", why: whyReinterpret, fields: atViewFormat | atAspect | atFormat,
		flags: vk.ImageCreateMutableFormat, when: func(f *facts) bool {
			// Later editions have 07818 for a plane that does not exist.
			namesPlane := f.isMultiPlanar() && isPowerOfTwo(f.view.AspectMask) && f.view.AspectMask.Has(planeAspects)
			return f.viewedPlane() != nil || namesPlane && f.scenario.Spec == Edition13207
		},
		holds: func(f *facts) truth {
			return is(f.viewedPlane() != nil && compatible(f.view.Format, f.viewedPlane().Compatible))
		},
		message: "The view's format is {view.format}, but {view.aspectMask} of {format} {detail}",
		detail: func(f *facts) string {
			if plane := f.viewedPlane(); plane != nil {
				return "is compatible with " + formatText(plane.Compatible)
			}
			return "does not exist"
		},
		passes: planeView, breaks: "view.aspectMask=PLANE_1",
	},
	{
		id: "image-13357", in: only360, summary: "A view of an ALIAS_SINGLE_LAYER_DESCRIPTOR_KHR image is not multi-planar.",
		why: "A multi-planar view may take several descriptors, which cannot stand in for one.", fields: atViewFormat, flags: vk.ImageCreateAliasSingleLayerDescriptorKHR,
		holds:   func(f *facts) truth { return is(len(f.view.traits.Planes) == 0) },
		message: "The image has ALIAS_SINGLE_LAYER_DESCRIPTOR_KHR, but the view's format, {view.format}, is multi-planar", passes: singleLayer, breaks: nv12 + " view." + nv12 + " " + conversion,
	},
	{
		id: "imageViewFormatSwizzle-04465", summary: "In the portability subset, a swizzle other than the identity needs imageViewFormatSwizzle.", why: whyPortable, fields: atSwizzle,
		when:  func(f *facts) bool { return !f.isIdentitySwizzle() && f.isPortabilitySubset() },
		holds: wantFeature(vk.FeatureImageViewFormatSwizzle), message: "components is {swizzle}, but {lacks}", passes: "view.r=B view.b=R", breaks: "disabledFeatures=imageViewFormatSwizzle",
	},
	{
		id: "imageViewFormatReinterpretation-04466", why: whyPortable, fields: atViewFormat | atFormat,
		summary: "In the portability subset, a view with other components or bit widths than its image needs imageViewFormatReinterpretation.",
		when: func(f *facts) bool {
			return f.view.Format != f.Format && f.isPortabilitySubset() && !f.hasSameComponents()
		},
		holds: wantFeature(vk.FeatureImageViewFormatReinterpretation), message: otherFormat + ", whose components differ, and {lacks}",
		passes: "flags=MUTABLE_FORMAT view.format=R32_UINT", breaks: "disabledFeatures=imageViewFormatReinterpretation",
	},
}
