package validator

import (
	"math/bits"

	"github.com/vkimage/vkimage/validator/vk"
)

const (
	weight    = " view.ImageViewSampleWeightCreateInfoQCOM."
	weights2D = "format=R8_UNORM usage=SAMPLE_WEIGHT_QCOM extent=128x128 arrayLayers=4 view.viewType=2D_ARRAY view.layerCount=4" +
		weight + "filterSize=4x4" + weight + "numPhases=4"
	weights1D    = weights2D + " imageType=1D extent=16x1 view.viewType=1D_ARRAY view.layerCount=2"
	weightStruct = "VkImageViewSampleWeightCreateInfoQCOM-"
)

func (f *facts) weights() *vk.ImageViewSampleWeightCreateInfoQCOM {
	return ofView[*vk.ImageViewSampleWeightCreateInfoQCOM](f)
}

// weightKind is a form of weight view: any, separable or non-separable.
type weightKind struct {
	name, why, example string
	when               func(*facts) bool
}

var (
	anyWeights = weightKind{name: "A weight view", why: "The filter hardware reads its weights in one fixed arrangement, of limited size.", example: weights2D}
	separable  = weightKind{
		"A 1D_ARRAY weight view", "A separable filter keeps its horizontal weights in layer 0 and its vertical ones in layer 1, phase after phase.",
		weights1D, viewIs(vk.ImageViewType1DArray),
	}
	nonSeparable = weightKind{
		"A 2D_ARRAY weight view", "A non-separable filter keeps one whole kernel in each layer, one layer for each phase.",
		weights2D, viewIs(vk.ImageViewType2DArray),
	}
)

func (k weightKind) rule(id, what string, at field, holds func(*facts) truth, but, breaks, also string) rule {
	if k.when != nil {
		at |= atViewType
	}
	r := rule{
		id: id, in: since321, summary: k.name + " " + what + ".", why: k.why, fields: at, viewChained: vk.StructureTypeImageViewSampleWeightCreateInfoQCOM,
		when: k.when, holds: holds, message: k.name + " " + what + ", but " + but, passes: k.example, breaks: breaks, also: also,
	}
	if at&atLevelCount != 0 {
		r.reads = viaViewLevels
	} else if at&atLayerCount != 0 {
		r.reads = viaViewLayers
	}
	return r
}

func wantFilterHeight(f *facts) truth {
	return f.within(f.weights().FilterSize.Height, MaxWeightFilterHeight)
}

const (
	filterTooHigh = "filterSize is {.filterSize} and the limit is {maxWeightFilterDimension.height}"
	centerOutside = "filterCenter is {.filterCenter} and filterSize is {.filterSize}"
)

var viewWeightRules = []rule{
	anyWeights.rule("pNext-06944", "needs the textureSampleWeighted feature", 0, wantFeature(vk.FeatureTextureSampleWeighted), "it is not enabled", "disabledFeatures=textureSampleWeighted", ""),
	anyWeights.rule("pNext-06945", "needs an image with SAMPLE_WEIGHT_QCOM usage", atUsage,
		func(f *facts) truth { return is(f.usage.Has(vk.ImageUsageSampleWeightQCOM)) }, "usage is {usage}", "usage=SAMPLED", ""),
	anyWeights.rule("pNext-06946", "has IDENTITY for all four components", atSwizzle,
		func(f *facts) truth { return is(f.view.Components == vk.ComponentMapping{}) }, "components is {swizzle}", "view.r=ONE", ""),
	anyWeights.rule("pNext-06947", "has the COLOR aspect", atAspect, func(f *facts) truth { return is(f.view.AspectMask == vk.ImageAspectColor) },
		"aspectMask is {view.aspectMask}", "view.aspectMask=DEPTH", "09594"),
	anyWeights.rule("pNext-06948", "has one level", atLevelCount, wantViewOneLevel, "it has {viewLevels}", "mipLevels=2", ""),
	anyWeights.rule("pNext-06949", "is 1D_ARRAY or 2D_ARRAY", atViewType, func(f *facts) truth { return is(separable.when(f) || nonSeparable.when(f)) },
		"viewType is {view.viewType}", "view.viewType=2D view.layerCount=1", ""),
	separable.rule("pNext-06950", "needs a 1D image", atType, func(f *facts) truth { return is(f.ImageType == vk.ImageType1D) }, "imageType is {imageType}", "imageType=2D", "01021"),
	separable.rule("pNext-06951", "has two layers", atLayerCount, func(f *facts) truth { return is(f.view.layers == 2) }, "it has {viewLayers}", "view.layerCount=3", ""),
	separable.rule("pNext-06952", "needs a width of numPhases times the larger of the filter's height and its width rounded up to 4", atWidth, func(f *facts) truth {
		w := f.weights()
		return is(uint64(f.Extent.Width) >= product(uint64(w.NumPhases), max(ceilDiv(uint64(w.FilterSize.Width), 4)*4, uint64(w.FilterSize.Height))))
	}, "extent.width is {width}, numPhases is {.numPhases} and filterSize is {.filterSize}", "width=15", ""),
	nonSeparable.rule("pNext-06953", "needs a 2D image", atType, want2D, "imageType is {imageType}", "imageType=3D depth=4 arrayLayers=1 flags=2D_ARRAY_COMPATIBLE", ""),
	nonSeparable.rule("pNext-06954", "has a layer for each phase", atLayerCount, func(f *facts) truth { return is(f.view.layers >= f.weights().NumPhases) },
		"it has {viewLayers} and numPhases is {.numPhases}", "view.layerCount=3", ""),
	nonSeparable.rule("pNext-06955", "needs an image as wide as the filter", atWidth, func(f *facts) truth { return is(f.Extent.Width >= f.weights().FilterSize.Width) },
		"extent.width is {width} and filterSize is {.filterSize}", "width=3", ""),
	nonSeparable.rule("pNext-06956", "needs an image as high as the filter", atHeight, func(f *facts) truth { return is(f.Extent.Height >= f.weights().FilterSize.Height) },
		"extent.height is {height} and filterSize is {.filterSize}", "height=3", "").
		unreportedWhen(func(f *facts) bool { return f.Extent.Width >= f.weights().FilterSize.Height }),
	anyWeights.rule("pNext-06957", "has a filter no higher than maxWeightFilterDimension", 0, wantFilterHeight, filterTooHigh, weight+"filterSize=4x65", "06959"),
	anyWeights.rule(weightStruct+"filterSize-06958", "has a filter no wider than maxWeightFilterDimension", 0,
		func(f *facts) truth { return f.within(f.weights().FilterSize.Width, MaxWeightFilterWidth) },
		"filterSize is {.filterSize} and the limit is {maxWeightFilterDimension.width}", weight+"filterSize=65x4", ""),
	anyWeights.rule(weightStruct+"filterSize-06959", "has a filter no higher than maxWeightFilterDimension", 0, wantFilterHeight, filterTooHigh, weight+"filterSize=4x65", "06957"),
	anyWeights.rule(weightStruct+"filterCenter-06960", "has its center's x inside the filter", 0,
		func(f *facts) truth {
			return is(int64(f.weights().FilterCenter.X) < int64(f.weights().FilterSize.Width))
		}, centerOutside, weight+"filterCenter.x=4", ""),
	anyWeights.rule(weightStruct+"filterCenter-06961", "has its center's y inside the filter", 0,
		func(f *facts) truth {
			return is(int64(f.weights().FilterCenter.Y) < int64(f.weights().FilterSize.Height))
		}, centerOutside, weight+"filterCenter.y=4", ""),
	anyWeights.rule(weightStruct+"numPhases-06962", "has a number of phases that is a power of four", 0, func(f *facts) truth {
		phases := f.weights().NumPhases
		return is(isPowerOfTwo(phases) && bits.TrailingZeros32(phases)%2 == 0)
	}, "numPhases is {.numPhases}", weight+"numPhases=2", ""),
	anyWeights.rule(weightStruct+"numPhases-06963", "has at most maxWeightFilterPhases phases", 0,
		func(f *facts) truth { return f.within(f.weights().NumPhases, MaxWeightFilterPhases) },
		"numPhases is {.numPhases} and the limit is {maxWeightFilterPhases}", weight+"numPhases=4096 imageType=1D extent=16384x1 view.viewType=1D_ARRAY view.layerCount=2", ""),
}
