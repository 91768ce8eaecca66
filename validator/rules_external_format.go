package validator

import (
	"slices"

	"github.com/vkimage/vkimage/validator/vk"
)

const whyOpaqueFormat = "An external format is opaque: only the driver knows its layout, so little can be done with it."

// platform is a system with external formats.
type platform struct {
	name   string
	in     editionSet
	sType  vk.StructureType
	format func(*facts) uint64
	// image and view are examples that use an external format.
	image, view string
}

var (
	android = platform{
		name: "Android", sType: vk.StructureTypeExternalFormatANDROID, format: func(f *facts) uint64 { return f.androidFormat },
		image: "format=UNDEFINED usage=SAMPLED ExternalFormatANDROID.externalFormat=7 externalFormatFeatures=SAMPLED_IMAGE+COLOR_ATTACHMENT",
		view:  " view.SamplerYcbcrConversionInfo.conversion.ExternalFormatANDROID.externalFormat=",
	}
	// Rule 01975 knows only Android, so a QNX image must keep a format until a view asks for UNDEFINED.
	qnx = platform{
		name: "QNX", in: since321, sType: vk.StructureTypeExternalFormatQNX, format: func(f *facts) uint64 { return f.qnxFormat },
		image: "usage=SAMPLED ExternalFormatQNX.externalFormat=7 externalFormatFeatures=SAMPLED_IMAGE",
		view:  " view.SamplerYcbcrConversionInfo.conversion.ExternalFormatQNX.externalFormat=",
	}
)

// rule declares what an image with one of the platform's external formats must be.
func (p platform) rule(id, what string, at field, holds func(*facts) truth, but, breaks string) rule {
	return rule{
		id: id, in: p.in, summary: "An image with an external " + p.name + " format " + what + ".", why: whyOpaqueFormat, fields: at,
		chained: p.sType, when: func(f *facts) bool { return p.format(f) != 0 }, holds: holds,
		message: "externalFormat is {.externalFormat}, but " + but, passes: p.image, breaks: breaks,
	}
}

func (p platform) returnedRule(id string) rule {
	r := p.rule(id, "got that format from the driver", 0, func(f *facts) truth {
		switch {
		case f.driver.ExternalFormats != nil:
			return is(slices.Contains(f.driver.ExternalFormats, p.format(f)))
		case f.driver.ExternalFormatFeatures != nil:
			return yes
		}
		return f.ask(&askExternalFormat)
	}, "the driver never returned it", "externalFormats=8")
	r.why = "The number means something only to the driver that issued it."
	return r
}

const (
	mutable      = "flags has MUTABLE_FORMAT"
	resolveUsage = vk.ImageUsageColorAttachment | vk.ImageUsageInputAttachment
)

var externalFormatRules = []rule{
	android.rule("pNext-01974", "has format UNDEFINED", atFormat, func(f *facts) truth { return is(f.Format == vk.FormatUndefined) },
		"format is {format}, not UNDEFINED", "format=R8G8B8A8_UNORM"),
	{
		id: "pNext-01975", summary: "format is not UNDEFINED, unless the image has an external Android format.",
		why: "UNDEFINED is 0, so this is usually a zeroed struct or a failed format search.", fields: atFormat, reads: atChain,
		when: func(f *facts) bool { return f.androidFormat == 0 }, holds: func(f *facts) truth { return is(f.Format != vk.FormatUndefined) },
		message: "format is UNDEFINED, but the chain has no external Android format to stand in for it", breaks: "format=UNDEFINED", also: "02251",
	},
	android.rule("pNext-02396", "is not MUTABLE_FORMAT", atFlags, wantNoFlags(vk.ImageCreateMutableFormat), mutable, "flags=MUTABLE_FORMAT"),
	android.rule("pNext-02397", "has no usage but SAMPLED, COLOR_ATTACHMENT and INPUT_ATTACHMENT", atUsage,
		wantNoUsage(^(vk.ImageUsageSampled | resolveUsage)), "usage ({usage}) goes beyond SAMPLED, COLOR_ATTACHMENT and INPUT_ATTACHMENT", "usage=SAMPLED+TRANSFER_DST").onlyIn(since321),
	android.rule("pNext-02397", "has no usage but SAMPLED", atUsage, wantNoUsage(^vk.ImageUsageSampled), "usage ({usage}) goes beyond SAMPLED", "usage=COLOR_ATTACHMENT").onlyIn(only207),
	android.rule("pNext-09457", "needs externalFormatResolve for COLOR_ATTACHMENT or INPUT_ATTACHMENT usage", atUsage,
		func(f *facts) truth { return is(!f.usage.Has(resolveUsage)).or(f.has(vk.FeatureExternalFormatResolve)) },
		"usage is {usage} and {lacks}", "usage=COLOR_ATTACHMENT disabledFeatures=externalFormatResolve").onlyIn(since321),
	android.rule("pNext-02398", "has OPTIMAL tiling", atTiling, wantOptimal, notOptimal, "tiling=LINEAR"),
	android.returnedRule("VkExternalFormatANDROID-externalFormat-01894"),
	qnx.rule("pNext-08953", "is not MUTABLE_FORMAT", atFlags, wantNoFlags(vk.ImageCreateMutableFormat), mutable, "flags=MUTABLE_FORMAT"),
	qnx.rule("pNext-08954", "has no usage but SAMPLED", atUsage, wantNoUsage(^vk.ImageUsageSampled), "usage ({usage}) goes beyond SAMPLED", "usage=SAMPLED+TRANSFER_DST"),
	qnx.rule("pNext-08955", "has OPTIMAL tiling", atTiling, wantOptimal, notOptimal, "tiling=LINEAR"),
	qnx.returnedRule("VkExternalFormatQNX-externalFormat-08956"),
}
