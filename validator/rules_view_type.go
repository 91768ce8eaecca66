package validator

import (
	"strings"

	"github.com/vkimage/vkimage/validator/vk"
)

const (
	cubeView     = cube + " view.viewType=CUBE view.layerCount=6"
	whyViewSlice = "Viewing slices of a volume as 2D needs a layout that the driver must choose when it creates the image."
)

func viewIs(viewType vk.ImageViewType) func(*facts) bool {
	return func(f *facts) bool { return f.view.ViewType == viewType }
}

func (f *facts) viewTypeFits() bool {
	switch f.view.ViewType {
	case vk.ImageViewType1D, vk.ImageViewType1DArray:
		return f.ImageType == vk.ImageType1D
	case vk.ImageViewType2D, vk.ImageViewType2DArray:
		return f.is2D() || f.is3D()
	case vk.ImageViewTypeCube, vk.ImageViewTypeCubeArray:
		return f.is2D()
	}
	return f.view.ViewType == vk.ImageViewType3D && f.is3D()
}

func viewsVolumeAs2D(f *facts) bool { return f.is3D() && f.isView2D() }

// sliceViewRule declares the flags that some 2D view types of a 3D image need.
func sliceViewRule(id string, in editionSet, types string, applies func(*facts) bool, flags vk.ImageCreateFlags, view string) rule {
	names := strings.ReplaceAll(flagsText(flags), "|", "or")
	return rule{
		id: id, in: in, summary: "A " + types + " view of a 3D image needs " + names + ".", why: whyViewSlice, fields: atViewType | atType | atFlags,
		when: func(f *facts) bool { return f.is3D() && applies(f) }, holds: wantFlag(flags),
		message: "viewType is {view.viewType} on a 3D image, but its flags ({flags}) lack " + names, passes: sliceable + " view.viewType=" + view, breaks: "flags=0",
	}
}

// flatViewRule declares that images with some usage have only 2D and 2D_ARRAY views.
func flatViewRule(id string, in editionSet, usage vk.ImageUsageFlags, why, passes string) rule {
	return rule{
		id: id, in: in, summary: "A view of an image with " + anyOf(usage) + " usage is 2D or 2D_ARRAY.", why: why, fields: atViewType, usage: usage, holds: wantView2D,
		message: "viewType is {view.viewType}, but an image with {trigger} usage takes only 2D and 2D_ARRAY views",
		passes:  passes, breaks: "view.viewType=3D", also: "01021",
	}
}

func (r rule) withIdentitySwizzle() rule {
	r.summary = strings.TrimSuffix(r.summary, ".") + ", with the identity swizzle."
	r.fields, r.holds = r.fields|atSwizzle, func(f *facts) truth { return wantView2D(f).and(wantIdentitySwizzle(f)) }
	r.message = "viewType is {view.viewType} and components is {swizzle}, but {trigger} usage needs a 2D or 2D_ARRAY view with the identity swizzle"
	r.breaks, r.also = "view.r=B", ""
	return r
}

const whyVideoView = "Video pictures are flat, and codecs address them by array layer."

var viewTypeRules = []rule{
	{
		id: "subResourceRange-01021", summary: "The view's type suits the image's type.", why: "A view addresses texels as its image stores them; only a 3D image can be seen with fewer dimensions.",
		fields: atViewType | atType, holds: func(f *facts) truth { return is(f.viewTypeFits()) },
		message: "viewType is {view.viewType}, which a {imageType} image cannot have", breaks: "view.viewType=3D",
	},
	{
		id: "image-01003", summary: "A CUBE or CUBE_ARRAY view needs a CUBE_COMPATIBLE image.", why: "The driver may lay out a cube's faces differently from other layers.",
		fields: atViewType | atFlags, when: func(f *facts) bool {
			return f.view.ViewType == vk.ImageViewTypeCube || f.view.ViewType == vk.ImageViewTypeCubeArray
		},
		holds: wantFlag(vk.ImageCreateCubeCompatible), message: "viewType is {view.viewType}, but the image's flags ({flags}) lack CUBE_COMPATIBLE", passes: cubeView, breaks: "flags=0",
	},
	{
		id: "viewType-01004", summary: "A CUBE_ARRAY view needs the imageCubeArray feature.", why: whyOptional, fields: atViewType,
		when: viewIs(vk.ImageViewTypeCubeArray), holds: wantFeature(vk.FeatureImageCubeArray), message: "viewType is CUBE_ARRAY, but {lacks}",
		passes: cubeView + " view.viewType=CUBE_ARRAY", breaks: "disabledFeatures=imageCubeArray",
	},
	sliceViewRule("image-06723", since321, "2D_ARRAY", viewIs(vk.ImageViewType2DArray), vk.ImageCreate2DArrayCompatible, "2D_ARRAY"),
	sliceViewRule("image-06728", since321, "2D", viewIs(vk.ImageViewType2D), vk.ImageCreate2DArrayCompatible|vk.ImageCreate2DViewCompatibleEXT, "2D"),
	sliceViewRule("image-01005", only207, "2D or 2D_ARRAY", (*facts).isView2D, vk.ImageCreate2DArrayCompatible, "2D"),
	{
		id: "image-04970", summary: "A 2D or 2D_ARRAY view of a 3D image has one level.", why: "Each level of a volume has a different number of slices.",
		fields: atLevelCount | atViewType | atType, reads: viaViewLevels, when: viewsVolumeAs2D, holds: wantViewOneLevel,
		message: "The view has {viewLevels}, but a {view.viewType} view of a 3D image has 1", passes: sliceable + " mipLevels=2 view.levelCount=1", breaks: "view.levelCount=2",
	},
	{
		id: "image-04971", in: only207, summary: "A sparse 3D image has no 2D or 2D_ARRAY view.", why: whySlicesSparse, fields: atViewType | atType | atFlags,
		when: viewsVolumeAs2D, holds: wantNoFlags(sparseFlags), message: "viewType is {view.viewType} on a 3D image, but its flags have {sparse}",
		passes: sliceable, breaks: "flags=2D_ARRAY_COMPATIBLE+SPARSE_BINDING",
	},
	{
		id: "image-04972", summary: "A view of a multisampled image is 2D or 2D_ARRAY.", why: "Shaders have no other multisampled image types.",
		fields: atViewType | atSamples, when: (*facts).isMultisampled, holds: wantView2D,
		message: "viewType is {view.viewType}, but an image of {samples} samples takes only 2D and 2D_ARRAY views", passes: msaa, breaks: "view.viewType=1D", also: "01021",
	},
	flatViewRule("image-02086", 0, shadingRateUsage, whyShadingRate, shadingRate),
	flatViewRule("image-04817", since321, decodeUsage, whyVideoView, decodeTarget+anyProfile),
	flatViewRule("image-04818", since321, encodeUsage, whyVideoView, encodeSource+anyProfile),
	flatViewRule("image-04817", only207, decodeUsage, whyVideoView, oldVideo+"DECODE_H264 usage=VIDEO_DECODE_DST_KHR").withIdentitySwizzle(),
	flatViewRule("image-04818", only207, encodeUsage, whyVideoView, oldVideo+"ENCODE_H264 usage=VIDEO_ENCODE_SRC_KHR").withIdentitySwizzle(),
	flatViewRule("image-10261", since321, quantizationUsage, whyQuantization, deltaMap),
}

// oldVideo views one plane, because edition 1.3.207 wants a conversion for any other Y'CbCr view.
const oldVideo = planeView + codecIs
