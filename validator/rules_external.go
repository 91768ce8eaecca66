package validator

import (
	"slices"

	"github.com/vkimage/vkimage/validator/vk"
)

const (
	handleTypesAre   = "ExternalMemoryImageCreateInfo.handleTypes="
	handleTypesNVAre = "ExternalMemoryImageCreateInfoNV.handleTypes="
	whyHandleTypes   = "Each handle type imposes a memory layout, and one image can have only one."
)

func (f *facts) handleTypesNV() vk.ExternalMemoryHandleTypeFlagsNV {
	if s := ofImage[*vk.ExternalMemoryImageCreateInfoNV](f); s != nil {
		return s.HandleTypes
	}
	return 0
}

// combinable tells whether handle types are within the driver's compatibleHandleTypes.
func combinable[M ~uint32](f *facts, types M, answer *M, q *question) truth {
	switch {
	case answer != nil:
		return is(types&^*answer == 0)
	case types&(types-1) == 0 && q == &askHandleTypes:
		// A successful query always lists its own handle type; a failed one is 02251.
		return yes
	}
	return f.ask(q)
}

// bufferRules declares the shape of an image in an Android or QNX buffer.
func bufferRules(typeID, levelsID string, in editionSet, buffer string, handleType vk.ExternalMemoryHandleTypeFlags) []rule {
	shared := rule{
		in: in, why: "The platform's buffers are 2D, with no mipmaps or all of them.", chained: vk.StructureTypeExternalMemoryImageCreateInfo,
		when: func(f *facts) bool { return f.handleTypes.Has(handleType) }, passes: handleTypesAre + handleType.String(),
	}
	flatness, levels := shared, shared
	flatness.id, flatness.summary, flatness.fields, flatness.holds = typeID, "An image in "+buffer+" is 2D.", atType, want2D
	flatness.message, flatness.breaks = "handleTypes is {.handleTypes}, but "+not2D, volume
	levels.id, levels.summary = levelsID, "An image in "+buffer+" has one level or the complete chain."
	levels.fields, levels.reads = atLevels, atExtent|atFlags
	levels.holds = func(f *facts) truth { return is(f.MipLevels == 1 || f.MipLevels == f.fullChain()) }
	levels.message, levels.breaks = "mipLevels is {mipLevels}, but "+buffer+" has 1 or {fullChain}", "mipLevels=2"
	return []rule{flatness, levels}
}

var externalRules = slices.Concat([]rule{
	{
		id: "pNext-00988", summary: "The chain has only one of the NV and the core external memory structs.", why: "They are two designs for the same job, with different handle types.",
		chained: vk.StructureTypeExternalMemoryImageCreateInfoNV, holds: wantNotChained(vk.StructureTypeExternalMemoryImageCreateInfo),
		message: "The chain has both VkExternalMemoryImageCreateInfoNV and VkExternalMemoryImageCreateInfo",
		passes:  "ExternalMemoryImageCreateInfoNV", breaks: "ExternalMemoryImageCreateInfo",
	},
	{
		id: "pNext-00990", summary: "The external handle types are compatible with one another for this image.", why: whyHandleTypes,
		chained: vk.StructureTypeExternalMemoryImageCreateInfo, when: func(f *facts) bool { return f.handleTypes != 0 && f.hasLimits() }, reads: viaQuery,
		holds: func(f *facts) truth {
			return combinable(f, f.handleTypes, f.driver.CompatibleHandleTypes, &askHandleTypes)
		},
		message: "handleTypes is {.handleTypes}, but the driver's compatibleHandleTypes is {driver.compatibleHandleTypes}",
		passes:  handleTypesAre + "OPAQUE_FD compatibleHandleTypes=OPAQUE_FD", breaks: handleTypesAre + "OPAQUE_FD+DMA_BUF_EXT",
	},
	{
		id: "pNext-00991", summary: "The NV external handle types are compatible with one another for this image.", why: whyHandleTypes,
		chained: vk.StructureTypeExternalMemoryImageCreateInfoNV, when: func(f *facts) bool { return f.handleTypesNV() != 0 },
		holds: func(f *facts) truth {
			return combinable(f, f.handleTypesNV(), f.driver.CompatibleHandleTypesNV, &askHandleTypesNV)
		},
		message: "handleTypes is {.handleTypes}, but the driver's compatibleHandleTypes is {driver.compatibleHandleTypesNV}",
		passes:  handleTypesNVAre + "OPAQUE_WIN32 compatibleHandleTypesNV=OPAQUE_WIN32", breaks: handleTypesNVAre + "OPAQUE_WIN32+D3D11_IMAGE",
	},
	{
		id: "pNext-01443", summary: "An image in external memory starts in the UNDEFINED layout.",
		why: "The exporter decides the contents; an ownership transfer then tells Vulkan the real layout.", fields: atLayout | atChain,
		when:    func(f *facts) bool { return f.handleTypes != 0 || f.handleTypesNV() != 0 },
		holds:   func(f *facts) truth { return is(f.InitialLayout == vk.ImageLayoutUndefined) },
		message: "initialLayout is {initialLayout}, but external memory needs UNDEFINED",
		silent:  func(f *facts) bool { return f.androidFormat != 0 },
		passes:  handleTypesAre + "OPAQUE_FD tiling=LINEAR", breaks: "initialLayout=PREINITIALIZED",
	},
},
	bufferRules("pNext-02393", "pNext-02394", 0, "an Android hardware buffer", vk.ExternalMemoryHandleTypeANDROIDHardwareBufferANDROID),
	bufferRules("pNext-08951", "pNext-08952", since321, "a QNX Screen buffer", vk.ExternalMemoryHandleTypeScreenBufferQNX),
)
