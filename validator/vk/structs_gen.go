// Code generated from vk.xml 1.4.360 (The Khronos Group, Apache-2.0 OR MIT). DO NOT EDIT.

package vk

// BufferCollectionImageCreateInfoFUCHSIA is VkBufferCollectionImageCreateInfoFUCHSIA.
type BufferCollectionImageCreateInfoFUCHSIA struct {
	Collection Handle `json:"collection" vk:"c=VkBufferCollectionFUCHSIA"`
	Index      uint32 `json:"index"`
}

// StructureType implements [Structure].
func (*BufferCollectionImageCreateInfoFUCHSIA) StructureType() StructureType {
	return StructureTypeBufferCollectionImageCreateInfoFUCHSIA
}

// ComponentMapping is VkComponentMapping.
type ComponentMapping struct {
	R ComponentSwizzle `json:"r"`
	G ComponentSwizzle `json:"g"`
	B ComponentSwizzle `json:"b"`
	A ComponentSwizzle `json:"a"`
}

// DataGraphOpticalFlowImageFormatInfoARM is VkDataGraphOpticalFlowImageFormatInfoARM.
type DataGraphOpticalFlowImageFormatInfoARM struct {
	Usage DataGraphOpticalFlowImageUsageFlagsARM `json:"usage"`
}

// StructureType implements [Structure].
func (*DataGraphOpticalFlowImageFormatInfoARM) StructureType() StructureType {
	return StructureTypeDataGraphOpticalFlowImageFormatInfoARM
}

// DedicatedAllocationImageCreateInfoNV is VkDedicatedAllocationImageCreateInfoNV.
type DedicatedAllocationImageCreateInfoNV struct {
	DedicatedAllocation bool `json:"dedicatedAllocation"`
}

// StructureType implements [Structure].
func (*DedicatedAllocationImageCreateInfoNV) StructureType() StructureType {
	return StructureTypeDedicatedAllocationImageCreateInfoNV
}

// DrmFormatModifierPropertiesEXT is VkDrmFormatModifierPropertiesEXT.
type DrmFormatModifierPropertiesEXT struct {
	DrmFormatModifier               uint64             `json:"drmFormatModifier" vk:"hex"`
	DrmFormatModifierPlaneCount     uint32             `json:"drmFormatModifierPlaneCount"`
	DrmFormatModifierTilingFeatures FormatFeatureFlags `json:"drmFormatModifierTilingFeatures"`
}

// ExportMetalObjectCreateInfoEXT is VkExportMetalObjectCreateInfoEXT.
type ExportMetalObjectCreateInfoEXT struct {
	ExportObjectType ExportMetalObjectTypeFlagsEXT `json:"exportObjectType" vk:"bit"`
}

// StructureType implements [Structure].
func (*ExportMetalObjectCreateInfoEXT) StructureType() StructureType {
	return StructureTypeExportMetalObjectCreateInfoEXT
}

// Extent2D is VkExtent2D.
type Extent2D struct {
	Width  uint32 `json:"width"`
	Height uint32 `json:"height"`
}

// Extent3D is VkExtent3D.
type Extent3D struct {
	Width  uint32 `json:"width"`
	Height uint32 `json:"height"`
	Depth  uint32 `json:"depth"`
}

// ExternalFormatANDROID is VkExternalFormatANDROID.
type ExternalFormatANDROID struct {
	ExternalFormat uint64 `json:"externalFormat"`
}

// StructureType implements [Structure].
func (*ExternalFormatANDROID) StructureType() StructureType {
	return StructureTypeExternalFormatANDROID
}

// ExternalFormatOHOS is VkExternalFormatOHOS.
type ExternalFormatOHOS struct {
	ExternalFormat uint64 `json:"externalFormat"`
}

// StructureType implements [Structure].
func (*ExternalFormatOHOS) StructureType() StructureType { return StructureTypeExternalFormatOHOS }

// ExternalFormatQNX is VkExternalFormatQNX.
type ExternalFormatQNX struct {
	ExternalFormat uint64 `json:"externalFormat"`
}

// StructureType implements [Structure].
func (*ExternalFormatQNX) StructureType() StructureType { return StructureTypeExternalFormatQNX }

// ExternalMemoryImageCreateInfo is VkExternalMemoryImageCreateInfo.
type ExternalMemoryImageCreateInfo struct {
	HandleTypes ExternalMemoryHandleTypeFlags `json:"handleTypes"`
}

// StructureType implements [Structure].
func (*ExternalMemoryImageCreateInfo) StructureType() StructureType {
	return StructureTypeExternalMemoryImageCreateInfo
}

// ExternalMemoryImageCreateInfoNV is VkExternalMemoryImageCreateInfoNV.
type ExternalMemoryImageCreateInfoNV struct {
	HandleTypes ExternalMemoryHandleTypeFlagsNV `json:"handleTypes"`
}

// StructureType implements [Structure].
func (*ExternalMemoryImageCreateInfoNV) StructureType() StructureType {
	return StructureTypeExternalMemoryImageCreateInfoNV
}

// HostAddressRangeConstEXT is VkHostAddressRangeConstEXT.
type HostAddressRangeConstEXT struct {
	Address Handle `json:"address" vk:"c=const void*"`
	Size    uint64 `json:"size"`
}

// ImageAlignmentControlCreateInfoMESA is VkImageAlignmentControlCreateInfoMESA.
type ImageAlignmentControlCreateInfoMESA struct {
	MaximumRequestedAlignment uint32 `json:"maximumRequestedAlignment"`
}

// StructureType implements [Structure].
func (*ImageAlignmentControlCreateInfoMESA) StructureType() StructureType {
	return StructureTypeImageAlignmentControlCreateInfoMESA
}

// ImageCompressionControlEXT is VkImageCompressionControlEXT.
type ImageCompressionControlEXT struct {
	Flags                        ImageCompressionFlagsEXT            `json:"flags"`
	CompressionControlPlaneCount uint32                              `json:"compressionControlPlaneCount"`
	PFixedRateFlags              []ImageCompressionFixedRateFlagsEXT `json:"pFixedRateFlags" vk:"len=compressionControlPlaneCount"`
}

// StructureType implements [Structure].
func (*ImageCompressionControlEXT) StructureType() StructureType {
	return StructureTypeImageCompressionControlEXT
}

// ImageCreateFlags2CreateInfoKHR is VkImageCreateFlags2CreateInfoKHR.
type ImageCreateFlags2CreateInfoKHR struct {
	Flags ImageCreateFlags2KHR `json:"flags"`
}

// StructureType implements [Structure].
func (*ImageCreateFlags2CreateInfoKHR) StructureType() StructureType {
	return StructureTypeImageCreateFlags2CreateInfoKHR
}

// ImageCreateInfo is VkImageCreateInfo.
type ImageCreateInfo struct {
	SType                 StructureType    `json:"sType"`
	PNext                 Chain            `json:"pNext"`
	Flags                 ImageCreateFlags `json:"flags"`
	ImageType             ImageType        `json:"imageType"`
	Format                Format           `json:"format"`
	Extent                Extent3D         `json:"extent"`
	MipLevels             uint32           `json:"mipLevels"`
	ArrayLayers           uint32           `json:"arrayLayers"`
	Samples               SampleCountFlags `json:"samples" vk:"bit"`
	Tiling                ImageTiling      `json:"tiling"`
	Usage                 ImageUsageFlags  `json:"usage"`
	SharingMode           SharingMode      `json:"sharingMode"`
	QueueFamilyIndexCount uint32           `json:"queueFamilyIndexCount"`
	PQueueFamilyIndices   []uint32         `json:"pQueueFamilyIndices" vk:"len=queueFamilyIndexCount"`
	InitialLayout         ImageLayout      `json:"initialLayout"`
}

// ImageDrmFormatModifierExplicitCreateInfoEXT is VkImageDrmFormatModifierExplicitCreateInfoEXT.
type ImageDrmFormatModifierExplicitCreateInfoEXT struct {
	DrmFormatModifier           uint64              `json:"drmFormatModifier" vk:"hex"`
	DrmFormatModifierPlaneCount uint32              `json:"drmFormatModifierPlaneCount"`
	PPlaneLayouts               []SubresourceLayout `json:"pPlaneLayouts" vk:"len=drmFormatModifierPlaneCount"`
}

// StructureType implements [Structure].
func (*ImageDrmFormatModifierExplicitCreateInfoEXT) StructureType() StructureType {
	return StructureTypeImageDrmFormatModifierExplicitCreateInfoEXT
}

// ImageDrmFormatModifierListCreateInfoEXT is VkImageDrmFormatModifierListCreateInfoEXT.
type ImageDrmFormatModifierListCreateInfoEXT struct {
	DrmFormatModifierCount uint32   `json:"drmFormatModifierCount"`
	PDrmFormatModifiers    []uint64 `json:"pDrmFormatModifiers" vk:"len=drmFormatModifierCount,hex"`
}

// StructureType implements [Structure].
func (*ImageDrmFormatModifierListCreateInfoEXT) StructureType() StructureType {
	return StructureTypeImageDrmFormatModifierListCreateInfoEXT
}

// ImageFormatListCreateInfo is VkImageFormatListCreateInfo.
type ImageFormatListCreateInfo struct {
	ViewFormatCount uint32   `json:"viewFormatCount"`
	PViewFormats    []Format `json:"pViewFormats" vk:"len=viewFormatCount"`
}

// StructureType implements [Structure].
func (*ImageFormatListCreateInfo) StructureType() StructureType {
	return StructureTypeImageFormatListCreateInfo
}

// ImageFormatProperties is VkImageFormatProperties.
type ImageFormatProperties struct {
	MaxExtent       Extent3D         `json:"maxExtent"`
	MaxMipLevels    uint32           `json:"maxMipLevels"`
	MaxArrayLayers  uint32           `json:"maxArrayLayers"`
	SampleCounts    SampleCountFlags `json:"sampleCounts"`
	MaxResourceSize uint64           `json:"maxResourceSize"`
}

// ImageStencilUsage2CreateInfoKHR is VkImageStencilUsage2CreateInfoKHR.
type ImageStencilUsage2CreateInfoKHR struct {
	StencilUsage ImageUsageFlags2KHR `json:"stencilUsage"`
}

// StructureType implements [Structure].
func (*ImageStencilUsage2CreateInfoKHR) StructureType() StructureType {
	return StructureTypeImageStencilUsage2CreateInfoKHR
}

// ImageStencilUsageCreateInfo is VkImageStencilUsageCreateInfo.
type ImageStencilUsageCreateInfo struct {
	StencilUsage ImageUsageFlags `json:"stencilUsage"`
}

// StructureType implements [Structure].
func (*ImageStencilUsageCreateInfo) StructureType() StructureType {
	return StructureTypeImageStencilUsageCreateInfo
}

// ImageSubresourceRange is VkImageSubresourceRange.
type ImageSubresourceRange struct {
	AspectMask     ImageAspectFlags `json:"aspectMask"`
	BaseMipLevel   uint32           `json:"baseMipLevel"`
	LevelCount     uint32           `json:"levelCount" vk:"remaining=VK_REMAINING_MIP_LEVELS"`
	BaseArrayLayer uint32           `json:"baseArrayLayer"`
	LayerCount     uint32           `json:"layerCount" vk:"remaining=VK_REMAINING_ARRAY_LAYERS"`
}

// ImageSwapchainCreateInfoKHR is VkImageSwapchainCreateInfoKHR.
type ImageSwapchainCreateInfoKHR struct {
	Swapchain Handle `json:"swapchain" vk:"c=VkSwapchainKHR"`
}

// StructureType implements [Structure].
func (*ImageSwapchainCreateInfoKHR) StructureType() StructureType {
	return StructureTypeImageSwapchainCreateInfoKHR
}

// ImageTilingControlCreateInfoEXT is VkImageTilingControlCreateInfoEXT.
type ImageTilingControlCreateInfoEXT struct {
	TilingControl ImageTilingControlEXT `json:"tilingControl"`
}

// StructureType implements [Structure].
func (*ImageTilingControlCreateInfoEXT) StructureType() StructureType {
	return StructureTypeImageTilingControlCreateInfoEXT
}

// ImageUsageFlags2CreateInfoKHR is VkImageUsageFlags2CreateInfoKHR.
type ImageUsageFlags2CreateInfoKHR struct {
	Usage ImageUsageFlags2KHR `json:"usage"`
}

// StructureType implements [Structure].
func (*ImageUsageFlags2CreateInfoKHR) StructureType() StructureType {
	return StructureTypeImageUsageFlags2CreateInfoKHR
}

// ImageViewASTCDecodeModeEXT is VkImageViewASTCDecodeModeEXT.
type ImageViewASTCDecodeModeEXT struct {
	DecodeMode Format `json:"decodeMode"`
}

// StructureType implements [Structure].
func (*ImageViewASTCDecodeModeEXT) StructureType() StructureType {
	return StructureTypeImageViewAstcDecodeModeEXT
}

// ImageViewCreateInfo is VkImageViewCreateInfo.
type ImageViewCreateInfo struct {
	SType            StructureType         `json:"sType"`
	PNext            Chain                 `json:"pNext"`
	Flags            ImageViewCreateFlags  `json:"flags"`
	Image            Handle                `json:"image" vk:"c=VkImage,default=1"`
	ViewType         ImageViewType         `json:"viewType"`
	Format           Format                `json:"format"`
	Components       ComponentMapping      `json:"components"`
	SubresourceRange ImageSubresourceRange `json:"subresourceRange"`
}

// ImageViewMinLodCreateInfoEXT is VkImageViewMinLodCreateInfoEXT.
type ImageViewMinLodCreateInfoEXT struct {
	MinLod float32 `json:"minLod"`
}

// StructureType implements [Structure].
func (*ImageViewMinLodCreateInfoEXT) StructureType() StructureType {
	return StructureTypeImageViewMinLodCreateInfoEXT
}

// ImageViewSampleWeightCreateInfoQCOM is VkImageViewSampleWeightCreateInfoQCOM.
type ImageViewSampleWeightCreateInfoQCOM struct {
	FilterCenter Offset2D `json:"filterCenter"`
	FilterSize   Extent2D `json:"filterSize"`
	NumPhases    uint32   `json:"numPhases"`
}

// StructureType implements [Structure].
func (*ImageViewSampleWeightCreateInfoQCOM) StructureType() StructureType {
	return StructureTypeImageViewSampleWeightCreateInfoQCOM
}

// ImageViewSlicedCreateInfoEXT is VkImageViewSlicedCreateInfoEXT.
type ImageViewSlicedCreateInfoEXT struct {
	SliceOffset uint32 `json:"sliceOffset"`
	SliceCount  uint32 `json:"sliceCount" vk:"remaining=VK_REMAINING_3D_SLICES_EXT"`
}

// StructureType implements [Structure].
func (*ImageViewSlicedCreateInfoEXT) StructureType() StructureType {
	return StructureTypeImageViewSlicedCreateInfoEXT
}

// ImageViewUsage2CreateInfoKHR is VkImageViewUsage2CreateInfoKHR.
type ImageViewUsage2CreateInfoKHR struct {
	Usage ImageUsageFlags2KHR `json:"usage"`
}

// StructureType implements [Structure].
func (*ImageViewUsage2CreateInfoKHR) StructureType() StructureType {
	return StructureTypeImageViewUsage2CreateInfoKHR
}

// ImageViewUsageCreateInfo is VkImageViewUsageCreateInfo.
type ImageViewUsageCreateInfo struct {
	Usage ImageUsageFlags `json:"usage"`
}

// StructureType implements [Structure].
func (*ImageViewUsageCreateInfo) StructureType() StructureType {
	return StructureTypeImageViewUsageCreateInfo
}

// ImportMetalIOSurfaceInfoEXT is VkImportMetalIOSurfaceInfoEXT.
type ImportMetalIOSurfaceInfoEXT struct {
	IoSurface Handle `json:"ioSurface" vk:"c=IOSurfaceRef"`
}

// StructureType implements [Structure].
func (*ImportMetalIOSurfaceInfoEXT) StructureType() StructureType {
	return StructureTypeImportMetalIoSurfaceInfoEXT
}

// ImportMetalTextureInfoEXT is VkImportMetalTextureInfoEXT.
type ImportMetalTextureInfoEXT struct {
	Plane      ImageAspectFlags `json:"plane" vk:"bit"`
	MtlTexture Handle           `json:"mtlTexture" vk:"c=MTLTexture_id"`
}

// StructureType implements [Structure].
func (*ImportMetalTextureInfoEXT) StructureType() StructureType {
	return StructureTypeImportMetalTextureInfoEXT
}

// Offset2D is VkOffset2D.
type Offset2D struct {
	X int32 `json:"x"`
	Y int32 `json:"y"`
}

// OpaqueCaptureDataCreateInfoEXT is VkOpaqueCaptureDataCreateInfoEXT.
type OpaqueCaptureDataCreateInfoEXT struct {
	PData *HostAddressRangeConstEXT `json:"pData"`
}

// StructureType implements [Structure].
func (*OpaqueCaptureDataCreateInfoEXT) StructureType() StructureType {
	return StructureTypeOpaqueCaptureDataCreateInfoEXT
}

// OpaqueCaptureDescriptorDataCreateInfoEXT is VkOpaqueCaptureDescriptorDataCreateInfoEXT.
type OpaqueCaptureDescriptorDataCreateInfoEXT struct {
	OpaqueCaptureDescriptorData Handle `json:"opaqueCaptureDescriptorData" vk:"c=const void*"`
}

// StructureType implements [Structure].
func (*OpaqueCaptureDescriptorDataCreateInfoEXT) StructureType() StructureType {
	return StructureTypeOpaqueCaptureDescriptorDataCreateInfoEXT
}

// OpticalFlowImageFormatInfoNV is VkOpticalFlowImageFormatInfoNV.
type OpticalFlowImageFormatInfoNV struct {
	Usage OpticalFlowUsageFlagsNV `json:"usage"`
}

// StructureType implements [Structure].
func (*OpticalFlowImageFormatInfoNV) StructureType() StructureType {
	return StructureTypeOpticalFlowImageFormatInfoNV
}

// SamplerYcbcrConversionCreateInfo is VkSamplerYcbcrConversionCreateInfo.
type SamplerYcbcrConversionCreateInfo struct {
	SType                       StructureType               `json:"sType"`
	PNext                       Chain                       `json:"pNext"`
	Format                      Format                      `json:"format"`
	YcbcrModel                  SamplerYcbcrModelConversion `json:"ycbcrModel"`
	YcbcrRange                  SamplerYcbcrRange           `json:"ycbcrRange"`
	Components                  ComponentMapping            `json:"components"`
	XChromaOffset               ChromaLocation              `json:"xChromaOffset"`
	YChromaOffset               ChromaLocation              `json:"yChromaOffset"`
	ChromaFilter                Filter                      `json:"chromaFilter"`
	ForceExplicitReconstruction bool                        `json:"forceExplicitReconstruction"`
}

// SamplerYcbcrConversionInfo is VkSamplerYcbcrConversionInfo.
type SamplerYcbcrConversionInfo struct {
	Conversion *SamplerYcbcrConversionCreateInfo `json:"conversion" vk:"c=VkSamplerYcbcrConversion"`
}

// StructureType implements [Structure].
func (*SamplerYcbcrConversionInfo) StructureType() StructureType {
	return StructureTypeSamplerYcbcrConversionInfo
}

// SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM is VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM.
type SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM struct {
	EnableYDegamma    bool `json:"enableYDegamma"`
	EnableCbCrDegamma bool `json:"enableCbCrDegamma"`
}

// StructureType implements [Structure].
func (*SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM) StructureType() StructureType {
	return StructureTypeSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM
}

// SubresourceLayout is VkSubresourceLayout.
type SubresourceLayout struct {
	Offset     uint64 `json:"offset"`
	Size       uint64 `json:"size"`
	RowPitch   uint64 `json:"rowPitch"`
	ArrayPitch uint64 `json:"arrayPitch"`
	DepthPitch uint64 `json:"depthPitch"`
}

// VideoDecodeAV1ProfileInfoKHR is VkVideoDecodeAV1ProfileInfoKHR.
type VideoDecodeAV1ProfileInfoKHR struct {
	StdProfile       uint32 `json:"stdProfile" vk:"c=StdVideoAV1Profile"`
	FilmGrainSupport bool   `json:"filmGrainSupport"`
}

// StructureType implements [Structure].
func (*VideoDecodeAV1ProfileInfoKHR) StructureType() StructureType {
	return StructureTypeVideoDecodeAV1ProfileInfoKHR
}

// VideoDecodeH264ProfileInfoKHR is VkVideoDecodeH264ProfileInfoKHR.
type VideoDecodeH264ProfileInfoKHR struct {
	StdProfileIdc uint32                               `json:"stdProfileIdc" vk:"c=StdVideoH264ProfileIdc"`
	PictureLayout VideoDecodeH264PictureLayoutFlagsKHR `json:"pictureLayout" vk:"bit"`
}

// StructureType implements [Structure].
func (*VideoDecodeH264ProfileInfoKHR) StructureType() StructureType {
	return StructureTypeVideoDecodeH264ProfileInfoKHR
}

// VideoDecodeH265ProfileInfoKHR is VkVideoDecodeH265ProfileInfoKHR.
type VideoDecodeH265ProfileInfoKHR struct {
	StdProfileIdc uint32 `json:"stdProfileIdc" vk:"c=StdVideoH265ProfileIdc"`
}

// StructureType implements [Structure].
func (*VideoDecodeH265ProfileInfoKHR) StructureType() StructureType {
	return StructureTypeVideoDecodeH265ProfileInfoKHR
}

// VideoDecodeUsageInfoKHR is VkVideoDecodeUsageInfoKHR.
type VideoDecodeUsageInfoKHR struct {
	VideoUsageHints VideoDecodeUsageFlagsKHR `json:"videoUsageHints"`
}

// StructureType implements [Structure].
func (*VideoDecodeUsageInfoKHR) StructureType() StructureType {
	return StructureTypeVideoDecodeUsageInfoKHR
}

// VideoDecodeVP9ProfileInfoKHR is VkVideoDecodeVP9ProfileInfoKHR.
type VideoDecodeVP9ProfileInfoKHR struct {
	StdProfile uint32 `json:"stdProfile" vk:"c=StdVideoVP9Profile"`
}

// StructureType implements [Structure].
func (*VideoDecodeVP9ProfileInfoKHR) StructureType() StructureType {
	return StructureTypeVideoDecodeVP9ProfileInfoKHR
}

// VideoEncodeAV1ProfileInfoKHR is VkVideoEncodeAV1ProfileInfoKHR.
type VideoEncodeAV1ProfileInfoKHR struct {
	StdProfile uint32 `json:"stdProfile" vk:"c=StdVideoAV1Profile"`
}

// StructureType implements [Structure].
func (*VideoEncodeAV1ProfileInfoKHR) StructureType() StructureType {
	return StructureTypeVideoEncodeAV1ProfileInfoKHR
}

// VideoEncodeH264ProfileInfoKHR is VkVideoEncodeH264ProfileInfoKHR.
type VideoEncodeH264ProfileInfoKHR struct {
	StdProfileIdc uint32 `json:"stdProfileIdc" vk:"c=StdVideoH264ProfileIdc"`
}

// StructureType implements [Structure].
func (*VideoEncodeH264ProfileInfoKHR) StructureType() StructureType {
	return StructureTypeVideoEncodeH264ProfileInfoKHR
}

// VideoEncodeH265ProfileInfoKHR is VkVideoEncodeH265ProfileInfoKHR.
type VideoEncodeH265ProfileInfoKHR struct {
	StdProfileIdc uint32 `json:"stdProfileIdc" vk:"c=StdVideoH265ProfileIdc"`
}

// StructureType implements [Structure].
func (*VideoEncodeH265ProfileInfoKHR) StructureType() StructureType {
	return StructureTypeVideoEncodeH265ProfileInfoKHR
}

// VideoEncodeProfileRgbConversionInfoVALVE is VkVideoEncodeProfileRgbConversionInfoVALVE.
type VideoEncodeProfileRgbConversionInfoVALVE struct {
	PerformEncodeRgbConversion bool `json:"performEncodeRgbConversion"`
}

// StructureType implements [Structure].
func (*VideoEncodeProfileRgbConversionInfoVALVE) StructureType() StructureType {
	return StructureTypeVideoEncodeProfileRgbConversionInfoVALVE
}

// VideoEncodeUsageInfoKHR is VkVideoEncodeUsageInfoKHR.
type VideoEncodeUsageInfoKHR struct {
	VideoUsageHints   VideoEncodeUsageFlagsKHR   `json:"videoUsageHints"`
	VideoContentHints VideoEncodeContentFlagsKHR `json:"videoContentHints"`
	TuningMode        VideoEncodeTuningModeKHR   `json:"tuningMode"`
}

// StructureType implements [Structure].
func (*VideoEncodeUsageInfoKHR) StructureType() StructureType {
	return StructureTypeVideoEncodeUsageInfoKHR
}

// VideoFormatPropertiesKHR is VkVideoFormatPropertiesKHR.
type VideoFormatPropertiesKHR struct {
	Format           Format           `json:"format"`
	ComponentMapping ComponentMapping `json:"componentMapping"`
	ImageCreateFlags ImageCreateFlags `json:"imageCreateFlags"`
	ImageType        ImageType        `json:"imageType"`
	ImageTiling      ImageTiling      `json:"imageTiling"`
	ImageUsageFlags  ImageUsageFlags  `json:"imageUsageFlags"`
}

// VideoProfileInfoKHR is VkVideoProfileInfoKHR.
type VideoProfileInfoKHR struct {
	SType               StructureType                  `json:"sType"`
	PNext               Chain                          `json:"pNext"`
	VideoCodecOperation VideoCodecOperationFlagsKHR    `json:"videoCodecOperation" vk:"bit"`
	ChromaSubsampling   VideoChromaSubsamplingFlagsKHR `json:"chromaSubsampling"`
	LumaBitDepth        VideoComponentBitDepthFlagsKHR `json:"lumaBitDepth"`
	ChromaBitDepth      VideoComponentBitDepthFlagsKHR `json:"chromaBitDepth"`
}

// VideoProfileListInfoKHR is VkVideoProfileListInfoKHR.
type VideoProfileListInfoKHR struct {
	ProfileCount uint32                `json:"profileCount"`
	PProfiles    []VideoProfileInfoKHR `json:"pProfiles" vk:"len=profileCount"`
}

// StructureType implements [Structure].
func (*VideoProfileListInfoKHR) StructureType() StructureType {
	return StructureTypeVideoProfileListInfoKHR
}

// NewStructure returns a zeroed struct for a chain: an [UnknownStructure] if this package has no such type.
func NewStructure(sType StructureType) Structure {
	switch sType {
	case StructureTypeBufferCollectionImageCreateInfoFUCHSIA:
		return new(BufferCollectionImageCreateInfoFUCHSIA)
	case StructureTypeDataGraphOpticalFlowImageFormatInfoARM:
		return new(DataGraphOpticalFlowImageFormatInfoARM)
	case StructureTypeDedicatedAllocationImageCreateInfoNV:
		return new(DedicatedAllocationImageCreateInfoNV)
	case StructureTypeExportMetalObjectCreateInfoEXT:
		return new(ExportMetalObjectCreateInfoEXT)
	case StructureTypeExternalFormatANDROID:
		return new(ExternalFormatANDROID)
	case StructureTypeExternalFormatOHOS:
		return new(ExternalFormatOHOS)
	case StructureTypeExternalFormatQNX:
		return new(ExternalFormatQNX)
	case StructureTypeExternalMemoryImageCreateInfo:
		return new(ExternalMemoryImageCreateInfo)
	case StructureTypeExternalMemoryImageCreateInfoNV:
		return new(ExternalMemoryImageCreateInfoNV)
	case StructureTypeImageAlignmentControlCreateInfoMESA:
		return new(ImageAlignmentControlCreateInfoMESA)
	case StructureTypeImageCompressionControlEXT:
		return new(ImageCompressionControlEXT)
	case StructureTypeImageCreateFlags2CreateInfoKHR:
		return new(ImageCreateFlags2CreateInfoKHR)
	case StructureTypeImageDrmFormatModifierExplicitCreateInfoEXT:
		return new(ImageDrmFormatModifierExplicitCreateInfoEXT)
	case StructureTypeImageDrmFormatModifierListCreateInfoEXT:
		return new(ImageDrmFormatModifierListCreateInfoEXT)
	case StructureTypeImageFormatListCreateInfo:
		return new(ImageFormatListCreateInfo)
	case StructureTypeImageStencilUsage2CreateInfoKHR:
		return new(ImageStencilUsage2CreateInfoKHR)
	case StructureTypeImageStencilUsageCreateInfo:
		return new(ImageStencilUsageCreateInfo)
	case StructureTypeImageSwapchainCreateInfoKHR:
		return new(ImageSwapchainCreateInfoKHR)
	case StructureTypeImageTilingControlCreateInfoEXT:
		return new(ImageTilingControlCreateInfoEXT)
	case StructureTypeImageUsageFlags2CreateInfoKHR:
		return new(ImageUsageFlags2CreateInfoKHR)
	case StructureTypeImageViewAstcDecodeModeEXT:
		return new(ImageViewASTCDecodeModeEXT)
	case StructureTypeImageViewMinLodCreateInfoEXT:
		return new(ImageViewMinLodCreateInfoEXT)
	case StructureTypeImageViewSampleWeightCreateInfoQCOM:
		return new(ImageViewSampleWeightCreateInfoQCOM)
	case StructureTypeImageViewSlicedCreateInfoEXT:
		return new(ImageViewSlicedCreateInfoEXT)
	case StructureTypeImageViewUsage2CreateInfoKHR:
		return new(ImageViewUsage2CreateInfoKHR)
	case StructureTypeImageViewUsageCreateInfo:
		return new(ImageViewUsageCreateInfo)
	case StructureTypeImportMetalIoSurfaceInfoEXT:
		return new(ImportMetalIOSurfaceInfoEXT)
	case StructureTypeImportMetalTextureInfoEXT:
		return new(ImportMetalTextureInfoEXT)
	case StructureTypeOpaqueCaptureDataCreateInfoEXT:
		return new(OpaqueCaptureDataCreateInfoEXT)
	case StructureTypeOpaqueCaptureDescriptorDataCreateInfoEXT:
		return new(OpaqueCaptureDescriptorDataCreateInfoEXT)
	case StructureTypeOpticalFlowImageFormatInfoNV:
		return new(OpticalFlowImageFormatInfoNV)
	case StructureTypeSamplerYcbcrConversionInfo:
		return new(SamplerYcbcrConversionInfo)
	case StructureTypeSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM:
		return new(SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM)
	case StructureTypeVideoDecodeAV1ProfileInfoKHR:
		return new(VideoDecodeAV1ProfileInfoKHR)
	case StructureTypeVideoDecodeH264ProfileInfoKHR:
		return new(VideoDecodeH264ProfileInfoKHR)
	case StructureTypeVideoDecodeH265ProfileInfoKHR:
		return new(VideoDecodeH265ProfileInfoKHR)
	case StructureTypeVideoDecodeUsageInfoKHR:
		return new(VideoDecodeUsageInfoKHR)
	case StructureTypeVideoDecodeVP9ProfileInfoKHR:
		return new(VideoDecodeVP9ProfileInfoKHR)
	case StructureTypeVideoEncodeAV1ProfileInfoKHR:
		return new(VideoEncodeAV1ProfileInfoKHR)
	case StructureTypeVideoEncodeH264ProfileInfoKHR:
		return new(VideoEncodeH264ProfileInfoKHR)
	case StructureTypeVideoEncodeH265ProfileInfoKHR:
		return new(VideoEncodeH265ProfileInfoKHR)
	case StructureTypeVideoEncodeProfileRgbConversionInfoVALVE:
		return new(VideoEncodeProfileRgbConversionInfoVALVE)
	case StructureTypeVideoEncodeUsageInfoKHR:
		return new(VideoEncodeUsageInfoKHR)
	case StructureTypeVideoProfileListInfoKHR:
		return new(VideoProfileListInfoKHR)
	}
	return &UnknownStructure{SType: sType}
}
