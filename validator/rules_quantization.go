package validator

import "github.com/vkimage/vkimage/validator/vk"

const (
	encodeAbilities = codecIs + "ENCODE_H264 videoEncodeCapabilityFlags=QUANTIZATION_DELTA_MAP+EMPHASIS_MAP maxQuantizationMapExtent=256x256"
	deltaMap        = "format=R8_SINT extent=64x64 usage=VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_KHR" + encodeAbilities
	emphasisMap     = "format=R8_UNORM extent=64x64 usage=VIDEO_ENCODE_EMPHASIS_MAP_KHR" + encodeAbilities
	whyQuantization = "A quantization map is a flat grid with one value for each block of the picture that one encoder compresses."
)

func hasVideoProfile(f *facts) bool { return len(f.videoProfiles) > 0 }

func mapCapabilityRule(id string, usage vk.ImageUsageFlags, capability vk.VideoEncodeCapabilityFlagsKHR, passes string) rule {
	r := usageRule(id, usage, "needs an encode profile that supports such maps", whyQuantization, atChain, func(f *facts) truth {
		if f.driver.VideoEncodeCapabilityFlags == nil {
			return f.ask(&askEncodeFlags)
		}
		return is(f.driver.VideoEncodeCapabilityFlags.Has(capability))
	}, "the profile's encode capabilities are {driver.videoEncodeCapabilityFlags}", passes, "videoEncodeCapabilityFlags=0", "")
	r.when = hasVideoProfile
	return r.onlyIn(since321)
}

func mapSizeRule(id, axis string, at field, fits func(size vk.Extent3D, most *vk.Extent2D) bool) rule {
	r := usageRule(id, quantizationUsage, "has a "+axis+" within maxQuantizationMapExtent", whyQuantization, at, func(f *facts) truth {
		if f.driver.MaxQuantizationMapExtent == nil {
			return f.ask(&askMapExtent)
		}
		return is(fits(f.Extent, f.driver.MaxQuantizationMapExtent))
	}, "extent."+axis+" is {"+axis+"} and maxQuantizationMapExtent is {maxQuantizationMapExtent}", deltaMap, axis+"=257", "")
	r.when, r.reads = hasVideoProfile, atChain
	return r.onlyIn(since321)
}

var quantizationRules = []rule{
	usageNeedsFeature("usage-10251", quantizationUsage, vk.FeatureVideoEncodeQuantizationMap, deltaMap),
	usageRule("usage-10252", quantizationUsage, "is 2D", whyQuantization, atType, want2D, not2D, deltaMap, volume, "").onlyIn(since321),
	usageRule("usage-10253", quantizationUsage, "has one sample", whyQuantization, atSamples, wantOneSample, notOneSample, deltaMap, "samples=4", "").onlyIn(since321),
	usageRule("usage-10254", quantizationUsage, "has exactly one video profile, for encoding", whyQuantization, atChain, func(f *facts) truth {
		list := ofImage[*vk.VideoProfileListInfoKHR](f)
		return is(list != nil && list.ProfileCount == 1 && f.countProfiles(encodeOperations) == 1)
	}, "the chain has no VkVideoProfileListInfoKHR of just one encode profile", deltaMap, "VideoProfileListInfoKHR=null", "").onlyIn(since321),
	mapCapabilityRule("usage-10255", vk.ImageUsageVideoEncodeQuantizationDeltaMapKHR, vk.VideoEncodeCapabilityQuantizationDeltaMapKHR, deltaMap),
	mapCapabilityRule("usage-10256", vk.ImageUsageVideoEncodeEmphasisMapKHR, vk.VideoEncodeCapabilityEmphasisMapKHR, emphasisMap),
	mapSizeRule("usage-10257", "width", atWidth, func(size vk.Extent3D, most *vk.Extent2D) bool { return size.Width <= most.Width }),
	mapSizeRule("usage-10258", "height", atHeight, func(size vk.Extent3D, most *vk.Extent2D) bool { return size.Height <= most.Height }),
}
