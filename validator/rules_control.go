package validator

import (
	"fmt"

	"github.com/vkimage/vkimage/validator/vk"
)

const (
	compressionControl = "ImageCompressionControlEXT"
	fixedRates         = compressionControl + ".flags=FIXED_RATE_EXPLICIT " + compressionControl + ".pFixedRateFlags="
	alignmentControl   = "ImageAlignmentControlCreateInfoMESA"
	alignmentIs        = alignmentControl + ".maximumRequestedAlignment="
	tilingControl      = "ImageTilingControlCreateInfoEXT.tilingControl=MIN_SIZE"
	whyRates           = "Explicit fixed-rate compression takes one set of rates for each plane."
	whyOwnLayout       = "The struct steers a layout that the driver chooses, so nothing else may fix the layout."
)

func (f *facts) compression() *vk.ImageCompressionControlEXT {
	return ofImage[*vk.ImageCompressionControlEXT](f)
}

func (f *facts) hasExplicitRates() bool {
	return f.compression().Flags.Has(vk.ImageCompressionFixedRateExplicitEXT)
}

func ratePlanesRule(id, summary string, multiPlanar bool, passes, breaks string) rule {
	return rule{
		id: id, in: since321, summary: summary, why: whyRates, fields: atFormat, chained: vk.StructureTypeImageCompressionControlEXT,
		when: func(f *facts) bool { return f.hasExplicitRates() && f.isMultiPlanar() == multiPlanar },
		holds: func(f *facts) truth {
			return is(f.compression().CompressionControlPlaneCount == uint32(max(len(f.traits.Planes), 1)))
		},
		message: "compressionControlPlaneCount is {.compressionControlPlaneCount}, but {format} has {planes}", passes: passes, breaks: breaks,
	}
}

// excludes declares that two structs cannot be chained together.
func excludes(id string, in editionSet, sType, other vk.StructureType, passes, breaks string) rule {
	pair := structName(uint32(sType)) + " and " + structName(uint32(other))
	return rule{
		id: id, in: in, summary: pair + " are not chained together.", why: whyOwnLayout, chained: sType, holds: wantNotChained(other),
		message: "The chain has both " + pair, passes: passes, breaks: breaks,
	}
}

func (f *facts) alignment() uint32 {
	return ofImage[*vk.ImageAlignmentControlCreateInfoMESA](f).MaximumRequestedAlignment
}

func requestsAlignment(f *facts) bool { return f.alignment() != 0 }

func steersTiling(f *facts) bool {
	return ofImage[*vk.ImageTilingControlCreateInfoEXT](f).TilingControl != vk.ImageTilingControlDefaultEXT
}

var controlRules = []rule{
	ratePlanesRule("pNext-06743", "Explicit compression rates of a multi-planar image cover each of its planes.", true, nv12+" "+fixedRates+"2BPC,2BPC", fixedRates+"2BPC"),
	ratePlanesRule("pNext-06744", "Explicit compression rates of a single-plane image cover one plane.", false, fixedRates+"2BPC", fixedRates+"2BPC,2BPC"),
	excludes("pNext-06746", since321, vk.StructureTypeImageCompressionControlEXT, vk.StructureTypeImageDrmFormatModifierExplicitCreateInfoEXT, compressionControl, explicitImage),
	{
		id: "VkImageCompressionControlEXT-flags-06747", in: since321, summary: "The compression flags hold exactly one mode.",
		why: "The modes exclude one another, although their type is a mask.", chained: vk.StructureTypeImageCompressionControlEXT,
		holds: func(f *facts) truth {
			mode := f.compression().Flags
			return is(mode&(mode-1) == 0 && mode <= vk.ImageCompressionDisabledEXT)
		},
		message: "flags is {.flags}, which is not one of the four modes", passes: compressionControl, breaks: compressionControl + ".flags=FIXED_RATE_DEFAULT+DISABLED",
	},
	{
		id: "VkImageCompressionControlEXT-flags-06748", in: since321, summary: "FIXED_RATE_EXPLICIT_EXT compression comes with pFixedRateFlags.", why: whyRates,
		chained: vk.StructureTypeImageCompressionControlEXT, when: (*facts).hasExplicitRates,
		holds:   func(f *facts) truth { return is(len(f.compression().PFixedRateFlags) > 0) },
		message: "flags is {.flags}, but pFixedRateFlags is NULL", passes: fixedRates + "2BPC", breaks: fixedRates + "null " + compressionControl + ".compressionControlPlaneCount=1",
	},
	{
		id: "pNext-09653", in: since321, summary: "Alignment control needs OPTIMAL tiling.", why: whyOwnLayout, fields: atTiling,
		chained: vk.StructureTypeImageAlignmentControlCreateInfoMESA, holds: wantOptimal,
		message: "The chain has VkImageAlignmentControlCreateInfoMESA, but " + notOptimal, passes: alignmentControl, breaks: "tiling=LINEAR",
	},
	excludes("pNext-09654", since321, vk.StructureTypeImageAlignmentControlCreateInfoMESA, vk.StructureTypeExternalMemoryImageCreateInfo, alignmentControl, handleTypesAre+"OPAQUE_FD"),
	{
		id: "Vk" + alignmentControl + "-maximumRequestedAlignment-09655", in: since321, summary: "A requested alignment is a power of two.",
		why: "Memory alignments always are.", chained: vk.StructureTypeImageAlignmentControlCreateInfoMESA, when: requestsAlignment,
		holds:   func(f *facts) truth { return is(isPowerOfTwo(f.alignment())) },
		message: "maximumRequestedAlignment is {.maximumRequestedAlignment}, which is not a power of two", passes: alignmentIs + "4096", breaks: alignmentIs + "4097",
	},
	{
		id: "Vk" + alignmentControl + "-maximumRequestedAlignment-09656", in: since321, summary: "A requested alignment is in supportedImageAlignmentMask.",
		why: "Each alignment stands for a tile size that the hardware has.", chained: vk.StructureTypeImageAlignmentControlCreateInfoMESA, when: requestsAlignment,
		holds: func(f *facts) truth {
			return f.published(f.maskBound(SupportedImageAlignmentMask).hasAny(uint64(f.alignment())))
		},
		message: "maximumRequestedAlignment is {.maximumRequestedAlignment}, which shares no bit with supportedImageAlignmentMask, {detail}",
		detail:  func(f *facts) string { return fmt.Sprintf("%#x", f.limit(SupportedImageAlignmentMask).Value) },
		passes:  alignmentIs + "4096", breaks: alignmentIs + "256",
	},
	{
		id: "Vk" + alignmentControl + "-imageAlignmentControl-09657", in: since321, summary: "Alignment control needs the imageAlignmentControl feature.", why: whyOptional,
		chained: vk.StructureTypeImageAlignmentControlCreateInfoMESA, holds: wantFeature(vk.FeatureImageAlignmentControl),
		message: "The chain has VkImageAlignmentControlCreateInfoMESA, but {lacks}", passes: alignmentControl, breaks: "disabledFeatures=imageAlignmentControl",
	},
	excludes("pNext-12480", only360, vk.StructureTypeImageTilingControlCreateInfoEXT, vk.StructureTypeImageDrmFormatModifierExplicitCreateInfoEXT, tilingControl, explicitImage),
	{
		id: "VkImageTilingControlCreateInfoEXT-imageTiling-12481", in: only360, summary: "Tiling control other than the default needs the imageTilingControl feature.",
		why: whyOptional, chained: vk.StructureTypeImageTilingControlCreateInfoEXT, when: steersTiling, holds: wantFeature(vk.FeatureImageTilingControl),
		message: "tilingControl is {.tilingControl}, but {lacks}", passes: tilingControl, breaks: "disabledFeatures=imageTilingControl",
	},
	{
		id: "VkImageTilingControlCreateInfoEXT-imageTiling-12479", in: only360, summary: "Tiling control other than the default rules out LINEAR tiling.",
		why: whyOwnLayout, fields: atTiling, chained: vk.StructureTypeImageTilingControlCreateInfoEXT, when: steersTiling, holds: wantNotLinear,
		message: "tilingControl is {.tilingControl}, but tiling is LINEAR", passes: tilingControl, breaks: "tiling=LINEAR",
	},
}
