package validator

// Question is something that only the driver or the application knows.
type Question struct {
	// Key is the member of the scenario's driver section that takes the answer.
	Key string `json:"key"`
	// About says what the answer is.
	About string `json:"about"`
	// Call is the C call that gives the answer, with the scenario's values.
	Call string `json:"call"`
}

// question holds templates for a [Question].
type question struct{ key, about, call string }

var (
	askImageFormat = question{
		"imageFormatProperties", "the driver's limits for this format, type, tiling, usage and flags",
		"vkGetPhysicalDeviceImageFormatProperties2(gpu, &(VkPhysicalDeviceImageFormatInfo2){{\n" +
			"    .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_FORMAT_INFO_2,{queryChain}\n{queryMembers}}, &properties)",
	}
	askHandleTypes = question{
		"compatibleHandleTypes", "the external handle types that can be combined for this image",
		"vkGetPhysicalDeviceImageFormatProperties2(gpu, &info, &properties)\n// Chain a VkPhysicalDeviceExternalImageFormatInfo to info and a VkExternalImageFormatProperties\n" +
			"// to properties; read externalMemoryProperties.compatibleHandleTypes.",
	}
	askHandleTypesNV = question{
		"compatibleHandleTypesNV", "the NV external handle types that can be combined for this image",
		"vkGetPhysicalDeviceExternalImageFormatPropertiesNV(gpu, VK_FORMAT_{format}, type, tiling, usage, flags, handleType, &properties)",
	}
	askModifiers = question{
		"drmFormatModifiers", "the DRM format modifiers of the format",
		"vkGetPhysicalDeviceFormatProperties2(gpu, VK_FORMAT_{format}, &properties)\n// Chain a VkDrmFormatModifierPropertiesList2EXT to properties, for all 64 feature bits.",
	}
	askChosenModifier = question{
		"viewFormatFeatures", "the features of the modifier that the driver picked",
		"vkGetImageDrmFormatModifierPropertiesEXT(device, image, &properties)",
	}
	askFormatFeatures = question{
		"formatFeatures", "all 64 feature bits of the image's format in its tiling",
		"vkGetPhysicalDeviceFormatProperties2(gpu, VK_FORMAT_{format}, &properties)\n// Chain a VkFormatProperties3 to properties.",
	}
	askViewFormatFeatures = question{
		"viewFormatFeatures", "all 64 feature bits of the view's format in the image's tiling",
		"vkGetPhysicalDeviceFormatProperties2(gpu, VK_FORMAT_{viewOrImageFormat}, &properties)\n// Chain a VkFormatProperties3 to properties.",
	}
	askVideoFormats = question{
		"videoFormats", "the formats that suit the video profiles",
		"vkGetPhysicalDeviceVideoFormatPropertiesKHR(gpu, &info, &count, formats)\n// Give info the image's usage and its VkVideoProfileListInfoKHR.",
	}
	askEncodeFlags = question{
		"videoEncodeCapabilityFlags", "the encode capabilities of the video profile",
		"vkGetPhysicalDeviceVideoCapabilitiesKHR(gpu, &profile, &capabilities)\n// Chain a VkVideoEncodeCapabilitiesKHR to capabilities; read flags.",
	}
	askMapExtent = question{
		"maxQuantizationMapExtent", "the largest quantization map of the video profile",
		"vkGetPhysicalDeviceVideoCapabilitiesKHR(gpu, &profile, &capabilities)\n// Chain a VkVideoEncodeQuantizationMapCapabilitiesKHR to capabilities.",
	}
	askExternalFormat = question{
		"externalFormatFeatures", "the features of the external format that the driver returned",
		"vkGetAndroidHardwareBufferPropertiesANDROID(device, buffer, &properties)\n// On QNX: vkGetScreenBufferPropertiesQNX. Chain the format properties; read formatFeatures.",
	}
	askExternalFormats = question{
		"externalFormats", "the external formats that the driver has returned",
		"vkGetAndroidHardwareBufferPropertiesANDROID(device, buffer, &properties)\n// On QNX: vkGetScreenBufferPropertiesQNX. Chain the format properties; read externalFormat.",
	}
	askBufferCollection = question{
		"bufferCollection", "the Fuchsia buffer collection that the image imports",
		"vkGetBufferCollectionPropertiesFUCHSIA(device, collection, &properties)",
	}
	askSwapchain = question{
		"matchesSwapchain", "whether the image matches its swapchain",
		"// Compare flags, format, extent, layers, usage and sharing with your VkSwapchainCreateInfoKHR.",
	}
	askQueues = question{
		"queueFamilies", "the flags of each queue family",
		"vkGetPhysicalDeviceQueueFamilyProperties(gpu, &count, families)",
	}
	askSparseMemory = question{
		"sparseMemory", "the bytes that all sparse resources need together, this image included",
		"vkGetImageMemoryRequirements(device, image, &requirements)\n// Add up size over every live sparse image and buffer.",
	}
	askSparseNotExtended = question{
		"sparseMemoryNotExtended", "the sparse bytes whose usage cannot use the extended address space",
		"vkGetImageMemoryRequirements(device, image, &requirements)\n// Add up size where usage is outside extendedSparseImageUsageFlags or extendedSparseBufferUsageFlags.",
	}
	askHDRBlocks = question{
		"astcHdrBlocks", "whether the texture holds ASTC blocks in an HDR mode",
		"// Your ASTC encoder's settings tell: an LDR profile writes none.",
	}
)

var questions = []*question{
	&askImageFormat, &askHandleTypes, &askHandleTypesNV, &askModifiers, &askFormatFeatures, &askViewFormatFeatures,
	&askVideoFormats, &askEncodeFlags, &askMapExtent, &askExternalFormat, &askExternalFormats, &askBufferCollection,
	&askSwapchain, &askQueues, &askSparseMemory, &askSparseNotExtended, &askHDRBlocks,
}

// Questions lists one question for each member of [Driver].
func Questions(s *Scenario, d *Device) []Question {
	f := new(facts)
	f.init(s, d)
	list := make([]Question, len(questions))
	for i, q := range questions {
		list[i] = f.question(q)
	}
	return list
}

func (f *facts) question(q *question) Question {
	return Question{Key: q.key, About: q.about, Call: f.expand(q.call, nil)}
}
