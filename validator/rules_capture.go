package validator

import "github.com/vkimage/vkimage/validator/vk"

const (
	captureReplay  = "flags=DESCRIPTOR_HEAP_CAPTURE_REPLAY_EXT"
	descriptorData = "OpaqueCaptureDescriptorDataCreateInfoEXT.opaqueCaptureDescriptorData="
	captureData    = captureReplay + " OpaqueCaptureDataCreateInfoEXT.pData.address=1 OpaqueCaptureDataCreateInfoEXT.pData.size=16"
	whyReplay      = "Captured data recreates the same descriptor, which works only for an object marked for replay."
)

func (f *facts) captureData() *vk.HostAddressRangeConstEXT {
	return ofImage[*vk.OpaqueCaptureDataCreateInfoEXT](f).PData
}

func hasCaptureData(f *facts) bool { return f.captureData() != nil }

var captureRules = []rule{
	{
		id: "flags-08104", in: only360, summary: "DESCRIPTOR_HEAP_CAPTURE_REPLAY_EXT needs descriptorBufferCaptureReplay or descriptorHeapCaptureReplay.",
		why: whyOptional, flags: vk.ImageCreateDescriptorHeapCaptureReplayEXT,
		holds: func(f *facts) truth {
			return f.has(vk.FeatureDescriptorBufferCaptureReplay).or(f.has(vk.FeatureDescriptorHeapCaptureReplay))
		},
		message: "flags has {trigger}, but {lacks}",
		passes:  captureReplay + " disabledFeatures=descriptorBufferCaptureReplay", breaks: "disabledFeatures=descriptorBufferCaptureReplay,descriptorHeapCaptureReplay",
	},
	{
		id: "flags-08104", in: only321, summary: "DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT needs descriptorBufferCaptureReplay.",
		why: whyOptional, flags: vk.ImageCreateDescriptorHeapCaptureReplayEXT, holds: wantFeature(vk.FeatureDescriptorBufferCaptureReplay),
		message: "flags has DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT, but {lacks}", passes: captureReplay, breaks: "disabledFeatures=descriptorBufferCaptureReplay",
	},
	{
		id: "pNext-08105", in: since321, summary: "Captured descriptor data needs DESCRIPTOR_HEAP_CAPTURE_REPLAY_EXT, also named DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT.",
		why: whyReplay, fields: atFlags, chained: vk.StructureTypeOpaqueCaptureDescriptorDataCreateInfoEXT, holds: wantFlag(vk.ImageCreateDescriptorHeapCaptureReplayEXT),
		message: "The chain has captured descriptor data, but flags ({flags}) lacks the capture and replay bit", passes: captureReplay + " " + descriptorData + "1", breaks: "flags=0",
	},
	{
		id: "flags-11281", in: only360, summary: "Captured heap data needs DESCRIPTOR_HEAP_CAPTURE_REPLAY_EXT.", why: whyReplay, fields: atFlags,
		chained: vk.StructureTypeOpaqueCaptureDataCreateInfoEXT, when: hasCaptureData, holds: wantFlag(vk.ImageCreateDescriptorHeapCaptureReplayEXT),
		message: "pData is not NULL, but flags ({flags}) lacks DESCRIPTOR_HEAP_CAPTURE_REPLAY_EXT", passes: captureData, breaks: "flags=0",
	},
	{
		id: "pData-11286", in: only360, summary: "Captured heap data has the size imageCaptureReplayOpaqueDataSize.", why: "The data is a record of fixed size from the same driver.",
		flags: vk.ImageCreateDescriptorHeapCaptureReplayEXT, chained: vk.StructureTypeOpaqueCaptureDataCreateInfoEXT, when: hasCaptureData,
		holds: func(f *facts) truth {
			if size := f.limit(ImageCaptureReplayOpaqueDataSize); size.Exact {
				return is(size.Value == f.captureData().Size)
			}
			return unknown
		},
		message: "pData->size is {.pData.size}, but imageCaptureReplayOpaqueDataSize is {imageCaptureReplayOpaqueDataSize}",
		passes:  captureData, breaks: "OpaqueCaptureDataCreateInfoEXT.pData.size=8",
	},
}
