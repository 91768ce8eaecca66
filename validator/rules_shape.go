package validator

import (
	"strings"

	"github.com/vkimage/vkimage/validator/vk"
)

const (
	whyEmpty = "An image cannot be empty, and a zeroed struct leaves this member at 0."
	whyCube  = "A cube's six faces are square 2D layers that meet along their edges."
	cube     = "flags=CUBE_COMPATIBLE arrayLayers=6"
	volume   = "imageType=3D extent=64x64x64"
	msaa     = "usage=COLOR_ATTACHMENT samples=4"
)

func positive(id, member string, at field, value func(*facts) uint32, also string) rule {
	return rule{
		id: id, summary: member + " is at least 1.", why: whyEmpty, fields: at,
		holds:   func(f *facts) truth { return is(value(f) > 0) },
		message: member + " is 0, but it must be at least 1", breaks: member + "=0", also: also,
	}
}

var shapeRules = []rule{
	positive("extent-00944", "extent.width", atWidth, func(f *facts) uint32 { return f.Extent.Width }, ""),
	positive("extent-00945", "extent.height", atHeight, func(f *facts) uint32 { return f.Extent.Height }, ""),
	positive("extent-00946", "extent.depth", atDepth, func(f *facts) uint32 { return f.Extent.Depth }, "00957"),
	positive("mipLevels-00947", "mipLevels", atLevels, func(f *facts) uint32 { return f.MipLevels }, ""),
	positive("arrayLayers-00948", "arrayLayers", atLayers, func(f *facts) uint32 { return f.ArrayLayers }, ""),
	{
		id: "imageType-00956", summary: "A 1D image has a height and a depth of 1.", why: "A 1D image is a single row of texels.",
		fields: atType | atHeight | atDepth, when: func(f *facts) bool { return f.ImageType == vk.ImageType1D },
		holds:   func(f *facts) truth { return is(f.Extent.Height == 1 && f.Extent.Depth == 1) },
		message: "extent is {extent}, but a 1D image has a height and a depth of 1",
		passes:  "imageType=1D extent=256x1", breaks: "height=4", also: "02253",
	},
	{
		id: "imageType-00957", summary: "A 2D image has a depth of 1.", why: "A stack of 2D images is counted in arrayLayers; depth is for volumes.",
		fields: atType | atDepth, when: (*facts).is2D, holds: func(f *facts) truth { return is(f.Extent.Depth == 1) },
		message: "extent.depth is {depth}, but a 2D image has a depth of 1", breaks: "depth=4", also: "02254",
	},
	{
		id: "imageType-00961", summary: "A 3D image has one layer.", why: "Vulkan has no arrays of volumes: depth takes the place of the layers.",
		fields: atType | atLayers, when: (*facts).is3D, holds: func(f *facts) truth { return is(f.ArrayLayers == 1) },
		message: "arrayLayers is {arrayLayers}, but a 3D image has exactly 1", passes: volume, breaks: "arrayLayers=2",
	},
	{
		id: "mipLevels-00958", summary: "mipLevels is no more than the complete mip chain has.",
		why: "Each level halves the size, and there is nothing below the smallest.", fields: atLevels | atExtent, reads: atFlags,
		holds:   func(f *facts) truth { return is(f.MipLevels <= f.fullChain()) },
		message: "mipLevels is {mipLevels}, but the complete chain of {extent} has {fullChain}", passes: "mipLevels=11", breaks: "mipLevels=12",
	},
	{
		id: "flags-00949", summary: "A CUBE_COMPATIBLE image is 2D.", why: whyCube, fields: atType, flags: vk.ImageCreateCubeCompatible, holds: want2D,
		message: "imageType is {imageType}, but CUBE_COMPATIBLE needs 2D", passes: cube, breaks: "imageType=1D extent=1x1",
	},
	{
		id: "flags-08865", in: since321, summary: "A CUBE_COMPATIBLE image is square.", why: whyCube, fields: atWidth | atHeight,
		flags: vk.ImageCreateCubeCompatible, holds: func(f *facts) truth { return is(f.Extent.Width == f.Extent.Height) },
		message: "extent is {width} x {height}, but the faces of a cube are square", passes: cube, breaks: "height=512",
	},
	{
		id: "flags-08866", in: since321, summary: "A CUBE_COMPATIBLE image has at least six layers.", why: "Each face of a cube is one array layer.",
		fields: atLayers, flags: vk.ImageCreateCubeCompatible, holds: func(f *facts) truth { return is(f.ArrayLayers >= 6) },
		message: "arrayLayers is {arrayLayers}, but a cube needs 6", passes: cube, breaks: "arrayLayers=1",
	},
	{
		id: "imageType-00954", in: only207, summary: "A 2D CUBE_COMPATIBLE image is square and has at least six layers.", why: whyCube,
		fields: atWidth | atHeight | atLayers, reads: atType, flags: vk.ImageCreateCubeCompatible, when: (*facts).is2D,
		holds:   func(f *facts) truth { return is(f.Extent.Width == f.Extent.Height && f.ArrayLayers >= 6) },
		message: "extent is {width} x {height} and arrayLayers is {arrayLayers}, but a cube needs 6 square layers", passes: cube, breaks: "arrayLayers=1",
	},
	{
		id: "samples-02257", summary: "A multisampled image is 2D, has one level, is not CUBE_COMPATIBLE and cannot be linear.",
		why:    "Multisampling is for render targets, whose samples the hardware stores in a layout of its own.",
		fields: atSamples | atType | atFlags | atLevels | atTiling, reads: atChain, when: (*facts).isMultisampled,
		holds: func(f *facts) truth {
			return is(f.is2D() && !f.flags.Has(vk.ImageCreateCubeCompatible) && f.MipLevels == 1 && !f.maybeLinear())
		},
		message: "samples is {samples}, but {detail}",
		detail: func(f *facts) string {
			return f.obstacles(obstacle{f.flags.Has(vk.ImageCreateCubeCompatible), "flags has CUBE_COMPATIBLE"})
		},
		passes: msaa, breaks: "mipLevels=2",
	},
	{
		id: "initialLayout-00993", in: since321, summary: "initialLayout is UNDEFINED, PREINITIALIZED or ZERO_INITIALIZED_EXT.", why: whyLayout, fields: atLayout,
		holds: func(f *facts) truth {
			return is(f.startsWithoutLayout() || f.InitialLayout == vk.ImageLayoutZeroInitializedEXT)
		},
		message: wrongLayout, breaks: "initialLayout=SHADER_READ_ONLY_OPTIMAL",
	},
	{
		id: "initialLayout-00993", in: only207, summary: "initialLayout is UNDEFINED or PREINITIALIZED.", why: whyLayout, fields: atLayout,
		holds: func(f *facts) truth { return is(f.startsWithoutLayout()) }, message: wrongLayout, breaks: "initialLayout=SHADER_READ_ONLY_OPTIMAL",
	},
	{
		id: "initialLayout-10765", in: since321, summary: "The ZERO_INITIALIZED_EXT layout needs zeroInitializeDeviceMemory.",
		why: "The layout promises zeroed memory, which only that feature supplies.", fields: atLayout,
		when:  func(f *facts) bool { return f.InitialLayout == vk.ImageLayoutZeroInitializedEXT },
		holds: wantFeature(vk.FeatureZeroInitializeDeviceMemory), message: "initialLayout is ZERO_INITIALIZED_EXT, but {lacks}",
		passes: "initialLayout=ZERO_INITIALIZED_EXT", breaks: "disabledFeatures=zeroInitializeDeviceMemory",
	},
	{
		id: "initialLayout-12478", in: only360, summary: "The PREINITIALIZED layout needs LINEAR tiling.",
		why: "The host can fill an image beforehand only if it knows where each texel goes.", fields: atLayout | atTiling,
		when:    func(f *facts) bool { return f.InitialLayout == vk.ImageLayoutPreinitialized },
		holds:   func(f *facts) truth { return is(f.Tiling == vk.ImageTilingLinear) },
		message: "initialLayout is PREINITIALIZED, but tiling is {tiling}, not LINEAR",
		passes:  "initialLayout=PREINITIALIZED tiling=LINEAR usage=TRANSFER_SRC", breaks: "tiling=OPTIMAL",
	},
}

const (
	whyLayout   = "A new image has no contents to keep; a barrier moves it into its working layout."
	wrongLayout = "initialLayout is {initialLayout}, but an image cannot start in that layout"
)

func (f *facts) startsWithoutLayout() bool {
	return f.InitialLayout == vk.ImageLayoutUndefined || f.InitialLayout == vk.ImageLayoutPreinitialized
}

type obstacle struct {
	present bool
	text    string
}

// obstacles lists what keeps the image from being a single tiled 2D level, and one more thing.
func (f *facts) obstacles(more obstacle) string {
	var found []string
	for _, o := range []obstacle{
		{!f.is2D(), "imageType is {imageType}, not 2D"}, more, {f.MipLevels != 1, "mipLevels is {mipLevels}, not 1"},
		{f.Tiling == vk.ImageTilingLinear, "tiling is LINEAR"},
		{f.Tiling != vk.ImageTilingLinear && f.maybeLinear(), "one of the DRM format modifiers is the linear one"},
	} {
		if o.present {
			found = append(found, f.expand(o.text, nil))
		}
	}
	return strings.Join(found, ", and ")
}
