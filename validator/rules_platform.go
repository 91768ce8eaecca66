package validator

import "github.com/vkimage/vkimage/validator/vk"

const (
	collection = "BufferCollectionImageCreateInfoFUCHSIA.collection=1 bufferCollection.bufferCount=2 " +
		"bufferCollection.formatFeatures=SAMPLED_IMAGE+TRANSFER_DST bufferCollection.matchesSysmem=true"
	exportTypeIs = "ExportMetalObjectCreateInfoEXT.exportObjectType="
	metalPlaneIs = "ImportMetalTextureInfoEXT.mtlTexture=1 ImportMetalTextureInfoEXT.plane="
)

// offender returns the first struct of a repeatable type that is bad, or nil.
func offender[S vk.Structure](chain vk.Chain, bad func(S) bool) (found S) {
	for _, s := range chain {
		if match, ok := s.(S); ok && bad(match) {
			return match
		}
	}
	return found
}

// metalPlaneRule declares which planes every imported Metal texture may name.
func metalPlaneRule(r rule, allowed func(vk.ImageAspectFlags) bool) rule {
	bad := func(f *facts) *vk.ImportMetalTextureInfoEXT {
		return offender(f.PNext, func(s *vk.ImportMetalTextureInfoEXT) bool { return !allowed(s.Plane) })
	}
	r.in, r.why, r.chained = since321, "Each imported MTLTexture backs one plane that the image has.", vk.StructureTypeImportMetalTextureInfoEXT
	r.holds = func(f *facts) truth { return is(bad(f) == nil) }
	r.detail = func(f *facts) string { return aspectText(bad(f).Plane) }
	return r
}

// metalExportRule declares which Metal objects the image or the view may export.
func metalExportRule(r rule, chain func(*facts) vk.Chain, allowed vk.ExportMetalObjectTypeFlagsEXT) rule {
	bad := func(f *facts) *vk.ExportMetalObjectCreateInfoEXT {
		return offender(chain(f), func(s *vk.ExportMetalObjectCreateInfoEXT) bool {
			return !isPowerOfTwo(s.ExportObjectType) || !allowed.Has(s.ExportObjectType)
		})
	}
	r.in, r.why = since321, "Only the Metal object that backs this Vulkan object can be exported from it."
	r.holds = func(f *facts) truth { return is(bad(f) == nil) }
	r.message = "exportObjectType is {detail}, which this object cannot export"
	r.detail = func(f *facts) string { return bad(f).ExportObjectType.String() }
	return r
}

func (f *facts) fitsSwapchain() truth {
	const swapchainFlags = vk.ImageCreateSplitInstanceBindRegions | vk.ImageCreateProtected | vk.ImageCreateMutableFormat |
		vk.ImageCreateExtendedUsage | vk.ImageCreateMultisampledRenderToSingleSampledEXT | vk.ImageCreateAlias
	switch {
	case !f.is2D() || f.MipLevels != 1 || f.isMultisampled() || f.Tiling != vk.ImageTilingOptimal || f.InitialLayout != vk.ImageLayoutUndefined ||
		f.flags&^swapchainFlags != 0:
		return no
	case f.driver.MatchesSwapchain == nil:
		return f.ask(&askSwapchain)
	}
	return is(*f.driver.MatchesSwapchain)
}

func (f *facts) collectionSays(holds func(*BufferCollection) bool) truth {
	if f.driver.BufferCollection == nil {
		return f.ask(&askBufferCollection)
	}
	return is(holds(f.driver.BufferCollection))
}

var platformRules = []rule{
	{
		id: "VkImageSwapchainCreateInfoKHR-swapchain-00995", summary: "An image for a swapchain has the parameters that the swapchain implies.",
		why: "It is bound to the memory of a swapchain image, so it must describe that image.", chained: vk.StructureTypeImageSwapchainCreateInfoKHR,
		reads: atType | atLevels | atSamples | atTiling | atLayout | atFlags,
		when:  func(f *facts) bool { return ofImage[*vk.ImageSwapchainCreateInfoKHR](f).Swapchain != 0 }, holds: (*facts).fitsSwapchain,
		message: "This {imageType} {tiling} image with mipLevels {mipLevels}, samples {samples}, flags {flags} and initialLayout {initialLayout} does not match " +
			"the swapchain, whose images are 2D and OPTIMAL, with one level, one sample, and the swapchain's own format, extent, usage and flags",
		passes: "ImageSwapchainCreateInfoKHR.swapchain=1 matchesSwapchain=true", breaks: "mipLevels=2",
	},
	{
		id: "pNext-06390", summary: "An image that imports a Fuchsia buffer collection chains VkBufferCollectionImageCreateInfoFUCHSIA.",
		why: "The driver takes the image's layout from the collection.", fields: atChain,
		when:    func(f *facts) bool { return f.driver.BufferCollection != nil || f.importsCollection() },
		holds:   func(f *facts) truth { return is(f.importsCollection()) },
		message: "The image is to import a buffer collection, but the chain has no VkBufferCollectionImageCreateInfoFUCHSIA",
		passes:  collection, breaks: "BufferCollectionImageCreateInfoFUCHSIA=null",
	},
	{
		id: "vkCreateImage-pNext-06389", summary: "An image in a Fuchsia buffer collection matches Sysmem's choice, apart from extent and usage.",
		why: "Sysmem has already allocated the buffers for that description.", chained: vk.StructureTypeBufferCollectionImageCreateInfoFUCHSIA,
		holds: func(f *facts) truth {
			return f.collectionSays(func(c *BufferCollection) bool { return c.MatchesSysmem })
		},
		message: "This {format} image does not match the VkImageCreateInfo that Sysmem chose", passes: collection, breaks: "bufferCollection.matchesSysmem=false",
	},
	{
		id: "VkBufferCollectionImageCreateInfoFUCHSIA-index-06391", summary: "index names a buffer of the collection.", why: "The image is backed by that one buffer.",
		chained: vk.StructureTypeBufferCollectionImageCreateInfoFUCHSIA,
		holds: func(f *facts) truth {
			index := ofImage[*vk.BufferCollectionImageCreateInfoFUCHSIA](f).Index
			return f.collectionSays(func(c *BufferCollection) bool { return index < c.BufferCount })
		},
		message: "index is {.index}, but bufferCount is {bufferCollection.bufferCount}", passes: collection, breaks: "BufferCollectionImageCreateInfoFUCHSIA.index=2",
	},
	metalExportRule(rule{
		id: "pNext-06783", summary: "An image exports only a Metal texture or an IOSurface.", chained: vk.StructureTypeExportMetalObjectCreateInfoEXT,
		passes: exportTypeIs + "METAL_TEXTURE", breaks: exportTypeIs + "METAL_BUFFER",
	}, imageChain, vk.ExportMetalObjectTypeMetalTextureEXT|vk.ExportMetalObjectTypeMetalIosurfaceEXT),
	metalPlaneRule(rule{
		id: "pNext-06784", summary: "An imported Metal texture names PLANE_0, PLANE_1 or PLANE_2.", message: "plane is {detail}, not one of the three plane aspects",
		passes: nv12 + " " + metalPlaneIs + "PLANE_0", breaks: metalPlaneIs + "COLOR",
	}, func(plane vk.ImageAspectFlags) bool { return isPowerOfTwo(plane) && plane.Has(planeAspects) }),
	metalPlaneRule(rule{
		id: "pNext-06785", summary: "A single-plane image imports a Metal texture as PLANE_0.", fields: atFormat,
		when: func(f *facts) bool { return !f.isMultiPlanar() }, message: "plane is {detail}, but {format} has only PLANE_0",
		passes: metalPlaneIs + "PLANE_0", breaks: metalPlaneIs + "PLANE_1",
	}, func(plane vk.ImageAspectFlags) bool { return plane == vk.ImageAspectPlane0 }),
	metalPlaneRule(rule{
		id: "pNext-06786", summary: "A two-plane image imports no Metal texture as PLANE_2.", fields: atFormat,
		when: func(f *facts) bool { return len(f.traits.Planes) == 2 }, message: "plane is {detail}, but {format} has two planes",
		passes: nv12 + " " + metalPlaneIs + "PLANE_1", breaks: metalPlaneIs + "PLANE_2",
	}, func(plane vk.ImageAspectFlags) bool { return plane != vk.ImageAspectPlane2 }),
}

func imageChain(f *facts) vk.Chain { return f.PNext }
func viewChain(f *facts) vk.Chain  { return f.view.PNext }
