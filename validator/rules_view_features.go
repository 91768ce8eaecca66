package validator

import (
	"cmp"
	"slices"
	"strings"

	"github.com/vkimage/vkimage/validator/vk"
)

const whyViewFeature = "A view inherits its image's usage, but is read and written in its own format, which must support all of that usage."

// viewFeatureRule declares that a usage of the view needs one of some format features.
// Without breaks, the example has the driver report an unrelated feature.
func viewFeatureRule(id string, in editionSet, usage vk.ImageUsageFlags, needs vk.FormatFeatureFlags, passes, breaks string) rule {
	names := strings.ReplaceAll(featuresText(needs), "|", "or")
	return rule{
		id: id, in: in, summary: "A view with " + usageText(usage) + " usage has the " + names + " format feature.", why: whyViewFeature,
		fields: atViewFormat, reads: viaViewFeatures, viewUsage: usage, holds: func(f *facts) truth { return f.viewHasFeature(needs) },
		message: "The view has {trigger} usage, but {viewFormatName} has no " + names + " feature in {tiling} tiling",
		passes:  passes, breaks: cmp.Or(breaks, "viewFormatFeatures=TRANSFER_SRC"),
	}
}

// provided narrows a rule to the scenarios that meet one more condition, which lead describes.
func (r rule) provided(lead string, reads field, when func(*facts) bool) rule {
	r.summary, r.reads, r.when = lead+", "+strings.ToLower(r.summary[:1])+r.summary[1:], r.reads|reads, when
	return r
}

// videoViewRules declares a video rule twice: edition 1.4.321 keeps it to profile-independent images.
func videoViewRules(r rule) []rule {
	independent := func(f *facts) bool { return f.flags.Has(vk.ImageCreateVideoProfileIndependentKHR) }
	return []rule{r.onlyIn(only360), r.provided("With VIDEO_PROFILE_INDEPENDENT_KHR", atFlags, independent).onlyIn(only321)}
}

func reservedUsageRule(id string, usage vk.ImageUsageFlags, image string) rule {
	return rule{
		id: id, summary: "A view has no " + usageText(usage) + " usage.", why: "The bit is reserved: coded video lives in buffers, not in images.",
		fields: atUsage, reads: viaViewUsage, holds: func(f *facts) truth { return is(!f.view.usage.Has(usage)) },
		message: "The view's usage is {viewUsage}, which has the reserved " + usageText(usage), passes: image + anyProfile, breaks: image + "+" + usageText(usage),
	}
}

func usesLinearAttachments(f *facts) bool {
	return f.Tiling == vk.ImageTilingLinear && f.uses(vk.FeatureLinearColorAttachment) == yes
}

// inputAttachmentRule is 08932, whose external-format exception needs three things at once.
func inputAttachmentRule() rule {
	r := viewFeatureRule("usage-08932", since321, vk.ImageUsageInputAttachment, colorAttachmentFeatures|vk.FormatFeatureDepthStencilAttachment, "usage=INPUT_ATTACHMENT", "")
	hasFeature := r.holds
	r.summary = "A view with INPUT_ATTACHMENT usage has an attachment format feature, unless it is an external format that resolves without a color attachment."
	r.holds = func(f *facts) truth {
		if f.androidFormat == 0 {
			return hasFeature(f)
		}
		return hasFeature(f).or(f.has(vk.FeatureExternalFormatResolve).and(f.isSet(NullColorAttachmentWithExternalFormatResolve)))
	}
	// The layers excuse a view that meets any one of the three.
	r.silent = func(f *facts) bool {
		return f.androidFormat != 0 || f.has(vk.FeatureExternalFormatResolve) == yes || f.isSet(NullColorAttachmentWithExternalFormatResolve) == yes
	}
	return r
}

const (
	colorTarget  = "usage=COLOR_ATTACHMENT"
	linearTarget = " tiling=LINEAR"
	srgbView     = "view.format=R8G8B8A8_SRGB"
)

var viewFeatureRules = slices.Concat([]rule{
	{
		id: "None-02273", summary: "The view's format has at least one feature in the image's tiling.", why: "A format without features is one that the device does not support.",
		fields: atViewFormat, reads: viaViewFeatures, holds: func(f *facts) truth { return f.viewHasFeature(anyFeatures.may) },
		message: "There are no format features for {viewFormatName} in {tiling} tiling", passes: "flags=MUTABLE_FORMAT", breaks: "view.format=R8G8B8A8_USCALED", also: "02274",
	},
	viewFeatureRule("usage-02274", 0, vk.ImageUsageSampled, vk.FormatFeatureSampledImage, "", ""),
	viewFeatureRule("usage-02275", 0, vk.ImageUsageStorage, vk.FormatFeatureStorageImage, "flags=MUTABLE_FORMAT usage=SAMPLED+STORAGE", srgbView),
	viewFeatureRule("usage-08931", since321, vk.ImageUsageColorAttachment, colorAttachmentFeatures, colorTarget, ""),
	viewFeatureRule("usage-02276", only207, vk.ImageUsageColorAttachment, vk.FormatFeatureColorAttachment, colorTarget, ""),
	viewFeatureRule("usage-06516", only207, vk.ImageUsageColorAttachment, vk.FormatFeatureLinearColorAttachmentNV, colorTarget+linearTarget, "viewFormatFeatures=COLOR_ATTACHMENT").
		provided("With LINEAR tiling and linearColorAttachment", 0, usesLinearAttachments),
	viewFeatureRule("usage-02277", 0, vk.ImageUsageDepthStencilAttachment, vk.FormatFeatureDepthStencilAttachment, depthTarget+" view.aspectMask=DEPTH", ""),
	inputAttachmentRule(),
	viewFeatureRule("usage-02652", only207, vk.ImageUsageInputAttachment, vk.FormatFeatureColorAttachment|vk.FormatFeatureDepthStencilAttachment, "usage=INPUT_ATTACHMENT", ""),
	viewFeatureRule("usage-06517", only207, vk.ImageUsageInputAttachment, vk.FormatFeatureLinearColorAttachmentNV, "usage=INPUT_ATTACHMENT"+linearTarget, "viewFormatFeatures=COLOR_ATTACHMENT").
		provided("With LINEAR tiling and linearColorAttachment", 0, usesLinearAttachments),
	viewFeatureRule("usage-10259", since321, vk.ImageUsageVideoEncodeQuantizationDeltaMapKHR, vk.FormatFeatureVideoEncodeQuantizationDeltaMapKHR, deltaMap, ""),
	viewFeatureRule("usage-10260", since321, vk.ImageUsageVideoEncodeEmphasisMapKHR, vk.FormatFeatureVideoEncodeEmphasisMapKHR, emphasisMap, ""),
	viewFeatureRule("usage-12488", only360, vk.ImageUsageFragmentDensityMapEXT, vk.FormatFeatureFragmentDensityMapEXT, densityMap, ""),
	viewFeatureRule("usage-04550", only360, shadingRateUsage, vk.FormatFeatureFragmentShadingRateAttachmentKHR, shadingRate, ""),
	viewFeatureRule("usage-04550", until321, shadingRateUsage, vk.FormatFeatureFragmentShadingRateAttachmentKHR, shadingRate, "").
		provided("With attachmentFragmentShadingRate", 0, usesRateAttachments),
},
	videoViewRules(viewFeatureRule("image-08333", 0, vk.ImageUsageVideoDecodeDstKHR, vk.FormatFeatureVideoDecodeOutputKHR, decodeTarget+anyProfile, "")),
	videoViewRules(viewFeatureRule("image-08334", 0, vk.ImageUsageVideoDecodeDpbKHR, vk.FormatFeatureVideoDecodeDpbKHR,
		decodeTarget+"+VIDEO_DECODE_DPB_KHR"+anyProfile, "viewFormatFeatures=VIDEO_DECODE_OUTPUT")),
	videoViewRules(reservedUsageRule("image-08335", vk.ImageUsageVideoDecodeSrcKHR, decodeTarget)),
	videoViewRules(viewFeatureRule("image-08336", 0, vk.ImageUsageVideoEncodeSrcKHR, vk.FormatFeatureVideoEncodeInputKHR, encodeSource+anyProfile, "")),
	encodeReferenceRules(),
	videoViewRules(reservedUsageRule("image-08338", vk.ImageUsageVideoEncodeDstKHR, encodeSource)),
)

// encodeReferenceRules is 08337. In edition 1.4.321 it applies only to an image that 08331 forbids.
func encodeReferenceRules() []rule {
	rules := videoViewRules(viewFeatureRule("image-08337", 0, vk.ImageUsageVideoEncodeDpbKHR, vk.FormatFeatureVideoEncodeDpbKHR,
		nv12+" usage=VIDEO_ENCODE_DPB_KHR"+codecIs+"ENCODE_H264", ""))
	old := &rules[1]
	old.breaks, old.also, old.passesByNotApplying = old.breaks+anyProfile, "08331", true
	return rules
}
