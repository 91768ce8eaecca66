package validator

import "github.com/vkimage/vkimage/validator/vk"

const (
	sliceable     = volume + " flags=2D_ARRAY_COMPATIBLE"
	corner        = "flags=CORNER_SAMPLED_NV"
	subsampled    = "flags=SUBSAMPLED_EXT"
	singleLayer   = "flags=ALIAS_SINGLE_LAYER_DESCRIPTOR_KHR"
	whySlices     = "The flag lets the depth slices of a volume be viewed as 2D images."
	whyCorner     = "Corner sampling puts texels on the corners of a 2D or 3D color image, so each side needs two of them."
	whySubsampled = "A subsampled image is a render target stored at the varying resolution of a density map."
	whyPortable   = "Vulkan on top of another API, such as Metal, may lack this, and says so in the portability subset."
)

// flagRule declares what an image with a create flag must be.
func flagRule(id string, flag vk.ImageCreateFlags, what, why string, at field, holds func(*facts) truth, but, passes, breaks string) rule {
	return rule{
		id: id, summary: "An image with " + flagsText(flag) + " " + what + ".", why: why, fields: at, flags: flag, holds: holds,
		message: "flags has {trigger}, but " + but, passes: passes, breaks: breaks,
	}
}

const (
	not2D      = "imageType is {imageType}, not 2D"
	not3D      = "imageType is {imageType}, not 3D"
	notOptimal = "tiling is {tiling}, not OPTIMAL"
	flat       = "imageType=2D depth=1"
)

var flagRules = []rule{
	flagRule("flags-00950", vk.ImageCreate2DArrayCompatible, "is 3D", whySlices+" A 2D array needs no flag.", atType, want3D, not3D, sliceable, flat),
	flagRule("flags-07755", vk.ImageCreate2DViewCompatibleEXT, "is 3D", whySlices, atType, want3D, not3D, volume+" flags=2D_VIEW_COMPATIBLE_EXT", flat).onlyIn(since321),
	flagNeedsFeature("flags-01890", vk.ImageCreateProtected, vk.FeatureProtectedMemory, "flags=PROTECTED"),
	flagRule("flags-01533", vk.ImageCreateSampleLocationsCompatibleDepthEXT, "has a format with depth", "Custom sample locations change how depth is compressed.",
		atFormat, func(f *facts) truth { return is(f.traits.Aspects().Has(vk.ImageAspectDepth)) }, "{format} has no depth",
		depthTarget+" flags=SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_EXT", "format=R8G8B8A8_UNORM usage=SAMPLED"),

	flagRule("flags-02050", vk.ImageCreateCornerSampledNV, "is 2D or 3D", whyCorner, atType,
		func(f *facts) truth { return is(f.is2D() || f.is3D()) }, "imageType is {imageType}", corner, "imageType=1D height=1"),
	flagRule("flags-02051", vk.ImageCreateCornerSampledNV, "is not CUBE_COMPATIBLE and has no depth or stencil", whyCorner, atFormat,
		func(f *facts) truth {
			return is(!f.flags.Has(vk.ImageCreateCubeCompatible) && !f.traits.IsDepthStencil())
		},
		"that rules out cubes and depth or stencil formats; flags is {flags} and format is {format}", corner, "format=D16_UNORM"),
	{
		id: "flags-02052", summary: "A 2D CORNER_SAMPLED_NV image is at least 2 x 2.", why: whyCorner, fields: atType | atWidth | atHeight,
		flags: vk.ImageCreateCornerSampledNV, when: (*facts).is2D, holds: func(f *facts) truth { return is(min(f.Extent.Width, f.Extent.Height) > 1) },
		message: "extent is {width} x {height}, but CORNER_SAMPLED_NV needs at least 2 x 2", passes: corner, breaks: "height=1",
	},
	{
		id: "flags-02053", summary: "A 3D CORNER_SAMPLED_NV image is at least 2 x 2 x 2.", why: whyCorner, fields: atType | atExtent,
		flags: vk.ImageCreateCornerSampledNV, when: (*facts).is3D,
		holds:   func(f *facts) truth { return is(min(f.Extent.Width, f.Extent.Height, f.Extent.Depth) > 1) },
		message: "extent is {extent}, but CORNER_SAMPLED_NV needs at least 2x2x2", passes: corner + " " + volume, breaks: "depth=1",
	},

	flagRule("flags-02565", vk.ImageCreateSubsampledEXT, "has OPTIMAL tiling", whySubsampled, atTiling, wantOptimal, notOptimal, subsampled, "tiling=LINEAR"),
	flagRule("flags-02566", vk.ImageCreateSubsampledEXT, "is 2D", whySubsampled, atType, want2D, not2D, subsampled, volume),
	flagRule("flags-02567", vk.ImageCreateSubsampledEXT, "is not CUBE_COMPATIBLE", whySubsampled, 0, wantNoFlags(vk.ImageCreateCubeCompatible),
		"also CUBE_COMPATIBLE", subsampled, cube+" "+subsampled+"+CUBE_COMPATIBLE"),
	flagRule("flags-02568", vk.ImageCreateSubsampledEXT, "has one level", whySubsampled, atLevels, wantOneLevel, "mipLevels is {mipLevels}, not 1", subsampled, "mipLevels=2"),

	flagNeedsFeature("multisampledRenderToSingleSampled-06882", vk.ImageCreateMultisampledRenderToSingleSampledEXT,
		vk.FeatureMultisampledRenderToSingleSampled, "flags=MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_EXT").onlyIn(since321),
	flagRule("flags-06883", vk.ImageCreateMultisampledRenderToSingleSampledEXT, "has one sample",
		"The extra samples exist only during rendering, and are resolved into this image.", atSamples, wantOneSample, "samples is {samples}, not 1",
		"flags=MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_EXT", "samples=4").onlyIn(since321),

	flagNeedsFeature("flags-13355", vk.ImageCreateAliasSingleLayerDescriptorKHR, vk.FeatureMaintenance11, singleLayer).onlyIn(only360),
	flagRule("flags-13356", vk.ImageCreateAliasSingleLayerDescriptorKHR, "is 1D or 2D", "The flag is about array views of one layer, and only those types have arrays.",
		atType, func(f *facts) truth { return is(f.is2D() || f.ImageType == vk.ImageType1D) }, "imageType is {imageType}", singleLayer, volume).onlyIn(only360),

	{
		id: "imageView2DOn3DImage-04459", summary: "In the portability subset, 2D_ARRAY_COMPATIBLE needs imageView2DOn3DImage.", why: whyPortable,
		flags: vk.ImageCreate2DArrayCompatible, when: (*facts).isPortabilitySubset, holds: wantFeature(vk.FeatureImageView2DOn3DImage),
		message: "flags has 2D_ARRAY_COMPATIBLE, but {lacks}", passes: sliceable, breaks: "disabledFeatures=imageView2DOn3DImage",
	},
	{
		id: "multisampleArrayImage-04460", summary: "In the portability subset, a multisampled array needs multisampleArrayImage.", why: whyPortable,
		fields: atSamples | atLayers, when: func(f *facts) bool { return f.isMultisampled() && f.ArrayLayers != 1 && f.isPortabilitySubset() },
		holds: wantFeature(vk.FeatureMultisampleArrayImage), message: "samples is {samples} and arrayLayers is {arrayLayers}, but {lacks}",
		passes: msaa + " arrayLayers=2", breaks: "disabledFeatures=multisampleArrayImage",
	},
}
