package validator

import "github.com/vkimage/vkimage/validator/vk"

const (
	sparse          = "flags=SPARSE_BINDING+SPARSE_RESIDENCY"
	whySlicesSparse = "A sparse block of a volume spans several slices, so one slice has no memory of its own."
	whyAddressSpace = "Sparse resources reserve virtual addresses when they are created, whether or not memory is bound."
)

// flagNeedsFeature declares that a create flag needs a feature.
func flagNeedsFeature(id string, flag vk.ImageCreateFlags, feature vk.Feature, passes string) rule {
	return rule{
		id: id, summary: flagsText(flag) + " needs the " + feature.String() + " feature.", why: whyOptional,
		flags: flag, holds: wantFeature(feature), message: "flags has {trigger}, but {lacks}",
		passes: passes, breaks: "disabledFeatures=" + feature.String(),
	}
}

// residencyRule declares the feature that SPARSE_RESIDENCY needs for a type and, unless it is 0, a sample count.
func residencyRule(id string, imageType vk.ImageType, samples vk.SampleCountFlags, feature vk.Feature, passes string) rule {
	r := flagNeedsFeature(id, vk.ImageCreateSparseResidency, feature, sparse+" "+passes)
	what := "a 2D image"
	if r.fields = atType; imageType == vk.ImageType3D {
		what = "a 3D image"
	} else if samples != 0 {
		what, r.fields = what+" of "+number(samples)+" samples", atType|atSamples
	}
	r.summary = "SPARSE_RESIDENCY on " + what + " needs " + feature.String() + "."
	r.why = "Each image type and sample count has a sparse block shape of its own, and each is optional."
	r.when = func(f *facts) bool { return f.ImageType == imageType && (samples == 0 || f.Samples == samples) }
	r.message = "flags has SPARSE_RESIDENCY on " + what + ", but {lacks}"
	return r
}

func (f *facts) fitsAddressSpace(total *uint64, q *question, limit Property) truth {
	size := f.packedSize()
	if total != nil {
		size = max(size, *total)
	}
	fits := f.published(f.bound(limit).allows(size))
	if fits != no && total == nil {
		return f.ask(q)
	}
	return fits
}

func sparseSizeText(f *facts) string {
	if f.driver.SparseMemory == nil && f.driver.SparseMemoryNotExtended == nil {
		return "This image alone takes at least " + number(f.packedSize()) + " bytes"
	}
	return "With this image, sparse resources take too many bytes"
}

func (f *facts) extendsAddressSpace() truth { return f.uses(vk.FeatureExtendedSparseAddressSpace) }

const (
	smallSparse = "flags=SPARSE_BINDING sparseMemory=16777216"
	hugeSparse  = "sparseMemory=0x100000000000000"
)

var sparseRules = []rule{
	flagNeedsFeature("flags-00969", vk.ImageCreateSparseBinding, vk.FeatureSparseBinding, "flags=SPARSE_BINDING"),
	flagNeedsFeature("flags-01924", vk.ImageCreateSparseAliased, vk.FeatureSparseResidencyAliased, "flags=SPARSE_BINDING+SPARSE_ALIASED"),
	residencyRule("imageType-00971", vk.ImageType2D, 0, vk.FeatureSparseResidencyImage2D, ""),
	residencyRule("imageType-00972", vk.ImageType3D, 0, vk.FeatureSparseResidencyImage3D, volume),
	residencyRule("imageType-00973", vk.ImageType2D, vk.SampleCount2, vk.FeatureSparseResidency2Samples, "samples=2"),
	residencyRule("imageType-00974", vk.ImageType2D, vk.SampleCount4, vk.FeatureSparseResidency4Samples, "samples=4"),
	residencyRule("imageType-00975", vk.ImageType2D, vk.SampleCount8, vk.FeatureSparseResidency8Samples, "samples=8"),
	residencyRule("imageType-00976", vk.ImageType2D, vk.SampleCount16, vk.FeatureSparseResidency16Samples, "samples=16"),
	{
		id: "tiling-04121", summary: "SPARSE_RESIDENCY rules out LINEAR tiling.", why: "A memory page must hold a rectangle of texels, and in a linear image it holds a strip.",
		fields: atTiling, flags: vk.ImageCreateSparseResidency, holds: wantNotLinear,
		message: "flags has SPARSE_RESIDENCY, but tiling is LINEAR", passes: sparse, breaks: "tiling=LINEAR",
	},
	{
		id: "imageType-00970", summary: "A 1D image cannot have SPARSE_RESIDENCY.", why: "Vulkan defines sparse block shapes for 2D and 3D images only.",
		fields: atType, flags: vk.ImageCreateSparseResidency, holds: func(f *facts) truth { return is(f.ImageType != vk.ImageType1D) },
		message: "flags has SPARSE_RESIDENCY, but imageType is 1D", passes: sparse, breaks: "imageType=1D height=1",
	},
	{
		id: "flags-00987", summary: "SPARSE_RESIDENCY and SPARSE_ALIASED need SPARSE_BINDING.", why: "Both refine sparse binding, and mean nothing without it.",
		flags: vk.ImageCreateSparseResidency | vk.ImageCreateSparseAliased, holds: wantFlag(vk.ImageCreateSparseBinding),
		message: "flags has {trigger}, but not SPARSE_BINDING", passes: sparse, breaks: "flags=SPARSE_RESIDENCY",
	},
	{
		id: "None-01925", summary: "A sparse image cannot be a TRANSIENT_ATTACHMENT.", why: "The application binds a sparse image's pages, but the driver allocates a transient one lazily.",
		fields: atUsage, flags: sparseFlags, holds: wantNoUsage(vk.ImageUsageTransientAttachment),
		message: "flags has {sparse}, but usage has TRANSIENT_ATTACHMENT", passes: sparse, breaks: transient,
	},
	{
		id: "None-01891", summary: "A sparse image cannot be PROTECTED.", why: "Protected memory cannot be bound page by page.",
		flags: sparseFlags, holds: wantNoFlags(vk.ImageCreateProtected), message: "flags has both {sparse} and PROTECTED", passes: sparse, breaks: sparse + "+PROTECTED",
	},
	{
		id: "flags-09403", in: since321, summary: "A 2D_ARRAY_COMPATIBLE image cannot be sparse.", why: whySlicesSparse,
		flags: vk.ImageCreate2DArrayCompatible, holds: wantNoFlags(sparseFlags), message: "flags has both 2D_ARRAY_COMPATIBLE and {sparse}",
		passes: sliceable, breaks: "flags=2D_ARRAY_COMPATIBLE+SPARSE_BINDING",
	},
	{
		id: "imageType-10197", in: since321, summary: "A sparse 2D_VIEW_COMPATIBLE_EXT image needs maintenance9 and image2DViewOf3DSparse.", why: whySlicesSparse,
		flags: vk.ImageCreate2DViewCompatibleEXT,
		holds: func(f *facts) truth {
			return is(!f.flags.Has(sparseFlags)).or(f.has(vk.FeatureMaintenance9).and(f.isSet(Image2DViewOf3DSparse)))
		},
		message: "flags has both 2D_VIEW_COMPATIBLE_EXT and {sparse}, but {detail}",
		detail: func(f *facts) string {
			if f.trace.featureCount > 0 {
				return f.lackText()
			}
			return "image2DViewOf3DSparse is false on this device"
		},
		passes: volume + " flags=2D_VIEW_COMPATIBLE_EXT", breaks: "flags=2D_VIEW_COMPATIBLE_EXT+SPARSE_BINDING",
	},
	{
		id: "VkDedicatedAllocationImageCreateInfoNV-dedicatedAllocation-00994", summary: "An image with a dedicated allocation cannot be sparse.",
		why: "A dedicated allocation is one block of memory for the whole image.", fields: atFlags, chained: vk.StructureTypeDedicatedAllocationImageCreateInfoNV,
		when:  func(f *facts) bool { return ofImage[*vk.DedicatedAllocationImageCreateInfoNV](f).DedicatedAllocation },
		holds: wantNoFlags(sparseFlags), message: "dedicatedAllocation is true, but flags has {sparse}", silent: always,
		passes: "DedicatedAllocationImageCreateInfoNV.dedicatedAllocation=true", breaks: "flags=SPARSE_BINDING",
	},
	{
		// Edition 1.3.207 has no extendedSparseAddressSpace, so the feature is never enabled there.
		id: "vkCreateImage-flags-00939", summary: "All sparse resources together fit in sparseAddressSpaceSize, unless extendedSparseAddressSpace is available and enabled.",
		why: whyAddressSpace, reads: viaSize, flags: vk.ImageCreateSparseBinding,
		// Without sparse binding the limit is a placeholder, and 00969 tells the real cause.
		when: func(f *facts) bool {
			return f.featureState(vk.FeatureSparseBinding) != no && f.extendsAddressSpace() != yes
		},
		holds: func(f *facts) truth {
			return f.fitsAddressSpace(f.driver.SparseMemory, &askSparseMemory, SparseAddressSpaceSize).or(f.extendsAddressSpace())
		},
		message: "{detail}: sparseAddressSpaceSize is {sparseAddressSpaceSize}", detail: sparseSizeText,
		passes: smallSparse + " disabledFeatures=extendedSparseAddressSpace", breaks: hugeSparse,
	},
	{
		id: "vkCreateImage-flags-09385", in: since321, summary: "Sparse resources whose usage cannot use the extended address space fit in sparseAddressSpaceSize.",
		why: whyAddressSpace, fields: atUsage, reads: viaSize, flags: vk.ImageCreateSparseBinding,
		when: func(f *facts) bool {
			return f.extendsAddressSpace() == yes && uint64(f.usage)&^f.limit(ExtendedSparseImageUsageFlags).Value != 0
		},
		holds: func(f *facts) truth {
			total := f.driver.SparseMemoryNotExtended
			if total == nil && f.driver.SparseMemory != nil && f.fitsAddressSpace(f.driver.SparseMemory, nil, SparseAddressSpaceSize) == yes {
				return yes
			}
			fits := f.fitsAddressSpace(total, &askSparseNotExtended, SparseAddressSpaceSize)
			if !f.limit(ExtendedSparseImageUsageFlags).Exact {
				return fits.or(unknown)
			}
			return fits
		},
		message: "{detail}: {usage} usage cannot use the extended address space, and sparseAddressSpaceSize is {sparseAddressSpaceSize}", detail: sparseSizeText,
		passes: smallSparse + " usage=STORAGE", breaks: "sparseMemory=0x20000000000 sparseMemoryNotExtended=0x20000000000",
	},
	{
		id: "vkCreateImage-flags-09386", in: since321, summary: "All sparse resources together fit in extendedSparseAddressSpaceSize.",
		why: whyAddressSpace, reads: viaSize, flags: vk.ImageCreateSparseBinding, when: func(f *facts) bool { return f.extendsAddressSpace() == yes },
		holds: func(f *facts) truth {
			return f.fitsAddressSpace(f.driver.SparseMemory, &askSparseMemory, ExtendedSparseAddressSpaceSize)
		},
		message: "{detail}: extendedSparseAddressSpaceSize is {extendedSparseAddressSpaceSize}", detail: sparseSizeText, passes: smallSparse, breaks: hugeSparse,
	},
}
