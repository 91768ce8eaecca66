package validator

import (
	"slices"
	"strings"

	"github.com/vkimage/vkimage/validator/vk"
)

const (
	decodeOperations = vk.VideoCodecOperationDecodeH264KHR | vk.VideoCodecOperationDecodeH265KHR | vk.VideoCodecOperationDecodeAV1KHR | vk.VideoCodecOperationDecodeVP9KHR
	encodeOperations = vk.VideoCodecOperationEncodeH264KHR | vk.VideoCodecOperationEncodeH265KHR | vk.VideoCodecOperationEncodeAV1KHR

	firstProfile    = " VideoProfileListInfoKHR.pProfiles.0."
	codecIs         = firstProfile + "chromaSubsampling=420_BIT_KHR" + firstProfile + "lumaBitDepth=8_BIT_KHR" + firstProfile + "videoCodecOperation="
	decodeTarget    = nv12 + " usage=VIDEO_DECODE_DST_KHR"
	encodeSource    = nv12 + " usage=VIDEO_ENCODE_SRC_KHR"
	anyProfile      = " flags=VIDEO_PROFILE_INDEPENDENT_KHR"
	whyVideoProfile = "The layout of a video picture depends on the codec, so the driver must know it up front."
)

func (f *facts) countProfiles(operations vk.VideoCodecOperationFlagsKHR) (n int) {
	for _, p := range f.videoProfiles {
		if p.VideoCodecOperation.Has(operations) {
			n++
		}
	}
	return n
}

// profileRule declares that video usage needs a profile of its kind.
// Edition 1.3.207 does not know VIDEO_PROFILE_INDEPENDENT_KHR, so the flag excuses nothing there.
func profileRule(id string, in editionSet, kind string, usage vk.ImageUsageFlags, operations vk.VideoCodecOperationFlagsKHR, passes string) rule {
	r := rule{
		id: id, in: in, summary: anyOf(usage) + " usage needs " + kind + " profile in the chain.", why: whyVideoProfile, fields: atChain, usage: usage,
		holds:   func(f *facts) truth { return is(f.countProfiles(operations) > 0) },
		message: "usage has {trigger}, but the chain has no VkVideoProfileListInfoKHR with " + kind + " profile",
		passes:  passes, breaks: "VideoProfileListInfoKHR=null",
	}
	if in != only207 {
		r.summary = "Without VIDEO_PROFILE_INDEPENDENT_KHR, " + r.summary
		r.reads, r.when = atFlags, func(f *facts) bool { return !f.flags.Has(vk.ImageCreateVideoProfileIndependentKHR) }
	}
	return r
}

func codecRule(id, codec string, operation vk.VideoCodecOperationFlagsKHR, feature vk.Feature, image string) rule {
	return rule{
		id: id, in: since321, summary: "A profile for " + codec + " needs the " + feature.String() + " feature.", why: whyOptional,
		chained: vk.StructureTypeVideoProfileListInfoKHR, when: func(f *facts) bool { return f.countProfiles(operation) > 0 },
		holds: wantFeature(feature), message: "The chain has a profile for " + codec + ", but {lacks}",
		passes: image + codecIs + operation.String(), breaks: "disabledFeatures=" + feature.String(),
	}
}

func (f *facts) convertsRGB() bool {
	const sType = vk.StructureTypeVideoEncodeProfileRgbConversionInfoVALVE
	return f.chains(sType) || slices.ContainsFunc(f.videoProfiles, func(p vk.VideoProfileInfoKHR) bool { return f.contains(p.PNext, sType) })
}

var videoRules = []rule{
	profileRule("usage-04815", since321, "a decode", decodeUsage, decodeOperations, decodeTarget+codecIs+"DECODE_H264"),
	profileRule("usage-04815", only207, "a decode", decodeUsage&^vk.ImageUsageVideoDecodeSrcKHR, decodeOperations, decodeTarget+codecIs+"DECODE_H264"),
	profileRule("usage-04816", since321, "an encode", encodeUsage, encodeOperations, encodeSource+codecIs+"ENCODE_H264"),
	profileRule("usage-04816", only207, "an encode", encodeUsage, encodeOperations, encodeSource+codecIs+"ENCODE_H264"),
	flagNeedsFeature("flags-08328", vk.ImageCreateVideoProfileIndependentKHR, vk.FeatureVideoMaintenance1, decodeTarget+anyProfile).onlyIn(since321),
	flagRule("flags-08329", vk.ImageCreateVideoProfileIndependentKHR, "has VIDEO_DECODE_DPB_KHR usage only together with VIDEO_DECODE_DST_KHR",
		"A picture that serves only as a reference has a layout private to one codec.", atUsage,
		func(f *facts) truth {
			return is(f.usage.Has(vk.ImageUsageVideoDecodeDstKHR) || !f.usage.Has(vk.ImageUsageVideoDecodeDpbKHR))
		}, "usage has VIDEO_DECODE_DPB_KHR without VIDEO_DECODE_DST_KHR", decodeTarget+anyProfile, "usage=VIDEO_DECODE_DPB_KHR").onlyIn(since321),
	flagRule("flags-08331", vk.ImageCreateVideoProfileIndependentKHR, "has no "+anyOf(quantizationUsage|vk.ImageUsageVideoEncodeDpbKHR)+" usage",
		"Encoder references and quantization maps have layouts private to one codec.", atUsage,
		wantNoUsage(quantizationUsage|vk.ImageUsageVideoEncodeDpbKHR), "usage ({usage}) is that of an encoder reference or a quantization map", encodeSource+anyProfile, "usage=VIDEO_ENCODE_DPB_KHR").onlyIn(since321),
	{
		id: "pNext-06811", in: since321, summary: "An image with video profiles is one of the formats that the driver lists for them.",
		why: "Video hardware is separate from the texture units, and supports far fewer kinds of image.", fields: atFormat, reads: viaQuery,
		chained: vk.StructureTypeVideoProfileListInfoKHR, when: func(f *facts) bool { return ofImage[*vk.VideoProfileListInfoKHR](f).ProfileCount > 0 },
		holds:   (*facts).supportsVideoFormat,
		message: "None of the driver's video formats is a {imageType} {tiling} {format} that covers usage {usage} and flags {flags}",
		passes: decodeTarget + codecIs + "DECODE_H264 videoFormats.0." + nv12 +
			" videoFormats.0.imageType=2D videoFormats.0.imageUsageFlags=VIDEO_DECODE_DST_KHR",
		breaks: "usage=VIDEO_DECODE_DST_KHR+SAMPLED",
	},
	codecRule("pNext-10784", "VP9 decoding", vk.VideoCodecOperationDecodeVP9KHR, vk.FeatureVideoDecodeVP9, decodeTarget),
	codecRule("pNext-10250", "AV1 encoding", vk.VideoCodecOperationEncodeAV1KHR, vk.FeatureVideoEncodeAV1, encodeSource),
	{
		id: "pNext-10920", in: only360, summary: "RGB conversion in an encode profile needs the videoEncodeRgbConversion feature.", why: whyOptional,
		fields: atChain, when: (*facts).convertsRGB, holds: wantFeature(vk.FeatureVideoEncodeRgbConversion),
		message: "The chain has a VkVideoEncodeProfileRgbConversionInfoVALVE, but {lacks}",
		passes:  encodeSource + codecIs + "ENCODE_H264" + firstProfile + "VideoEncodeProfileRgbConversionInfoVALVE", breaks: "disabledFeatures=videoEncodeRgbConversion",
	},
	{
		id: "VkVideoProfileListInfoKHR-pProfiles-06813", in: since321, summary: "A profile list has at most one decode profile.",
		why: "A picture comes from one decoder, though it may feed several encoders.", chained: vk.StructureTypeVideoProfileListInfoKHR,
		holds:   func(f *facts) truth { return is(f.countProfiles(decodeOperations) <= 1) },
		message: "pProfiles has {detail} decode profiles", detail: func(f *facts) string { return number(uint32(f.countProfiles(decodeOperations))) },
		passes: decodeTarget + codecIs + "DECODE_H264", breaks: strings.ReplaceAll(codecIs, ".0.", ".1.") + "DECODE_H265",
	},
}
