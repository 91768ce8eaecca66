package paste_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/vkimage/vkimage/internal/paste"
)

// decoy stands in for the specification's sentence.
const decoy = "The Vulkan spec states: If imageType is VK_IMAGE_TYPE_1D and tiling is VK_IMAGE_TILING_LINEAR, then\n" +
	"usage (VK_IMAGE_USAGE_STORAGE_BIT) and format = VK_FORMAT_R8_SINT must agree with mipLevels (9)"

func cutAt(column int, line string) (text string) {
	for ; len(line) > column; line = line[column:] {
		text += line[:column] + "\n"
	}
	return text + line
}

var logWordings = []wording{
	{"the specification's sentence", "vkCreateImage(): pCreateInfo->arrayLayers (=3) is too few. " + decoy,
		"arrayLayers=3 imageType~2D tiling~OPTIMAL mipLevels~1 image.format~R8G8B8A8_UNORM"},
	{"limits are not values", "E/app: vkCreateImage(): extent.width 9000 exceeds allowable maximum image extent width 4096.", "width=9000"},
	{"demands are not values", "vkCreateImageView(): so subresourceRange.levelCount must be 1, but it is 7. viewType must be VK_IMAGE_VIEW_TYPE_3D",
		"view.levelCount=7 view.viewType~2D mipLevels~7"},
	{"one bit of a mask", "vkCreateImage(): pCreateInfo->flags includes VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT but extent.width (8) is odd.",
		"image.flags~CUBE_COMPATIBLE width=8 height~8 arrayLayers~6"},
	{"no function's name", "I get VUID-VkImageCreateInfo-mipLevels-00958: pCreateInfo->mipLevels (12) is too many", "mipLevels=12 width~2048"},
	{"a debug name", "vkCreateImageView(): pCreateInfo->format VK_FORMAT_R8_UINT differs from VkImage 0x5[mipLevels = 3] format (VK_FORMAT_R8_SINT).",
		"view.format=R8_UINT image.format=R8_SINT mipLevels~1"},
	{"a sum", "vkCreateImageView: pCreateInfo->subresourceRange.baseMipLevel + .levelCount (= 2 + 5 = 7) is too high", "view.baseMipLevel=2 view.levelCount=5"},
	{"only the middle", "format (VK_FORMAT_S8_UINT)\ntype (VK_IMAGE_TYPE_3D)", "image.format=S8_UINT imageType=3D"},
	{"double spaced", "vkCreateImage(): these fail -\n\nformat (VK_FORMAT_S8_UINT)\n\nflags (VkImageCreateFlags(0))", "image.format=S8_UINT image.flags=0"},
	{"in a JSON log", `{"msg":"vkCreateImage(): pCreateInfo-\u003emipLevels (30) is high.\n` + decoy + `"}`, "mipLevels=30 tiling~OPTIMAL"},
	{"colors", "\x1b[31mvkCreateImage():\x1b[0m pCreateInfo->samples is \x1b[1mVK_SAMPLE_COUNT_8_BIT\x1b[0m", "samples=8 usage~COLOR_ATTACHMENT"},
	{"cut by a terminal", cutAt(61, "Validation Error: [ VUID-VkImageCreateInfo-extent-02252 ] vkCreateImage(): pCreateInfo->extent.width (40960) "+
		"is too much for format VK_FORMAT_R16G16B16A16_SFLOAT. "+strings.ReplaceAll(decoy, "\n", " ")), "width=40960 image.format=R16G16B16A16_SFLOAT"},
	{"two images, repeated", strings.Repeat("vkCreateImage(): pCreateInfo->mipLevels (20) is high\nvkCreateImage(): pCreateInfo->mipLevels (30) is high\n", 3),
		"mipLevels=20; mipLevels=30"},
	{"another function", "vkCreateBuffer(): pCreateInfo->flags (4) is odd\nvkCreateImage(): pCreateInfo->mipLevels is zero.", "image.flags~0 mipLevels=0"},
	{"a message completes code", "VkImageCreateInfo i{}; i.format = f; i.mipLevels = 1;\n" +
		"// vkCreateImage(): Format VK_FORMAT_R8G8B8_UNORM is not supported.\ni.arrayLayers = 2;", "image.format=R8G8B8_UNORM arrayLayers=2"},
	{"a message about other code", "VkImageCreateInfo i{}; i.mipLevels = 1;\nvkCreateImage(): pCreateInfo->mipLevels (4) is high", "mipLevels=1; mipLevels=4"},

	{"api_dump with a chain", `
vkCreateImage(device, pCreateInfo, pAllocator, pImage) returns VkResult VK_SUCCESS (0):
    pCreateInfo:  const VkImageCreateInfo* = 000000A1B2C3D4E5:
        sType:    VkStructureType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO (14)
        pNext:    const void* = VkImageFormatListCreateInfo
        format:   VkFormat = UNKNOWN (999)
        pNext:    VkImageFormatListCreateInfo = 0x10:
            sType:           VkStructureType = VK_STRUCTURE_TYPE_IMAGE_FORMAT_LIST_CREATE_INFO (1000147000)
            pNext:           const void* = NULL
            viewFormatCount: uint32_t = 2
            pViewFormats:    const VkFormat* = 0x20
                pViewFormats[0]: const VkFormat = VK_FORMAT_R8_UNORM (9)
                pViewFormats[1]: const VkFormat = VK_FORMAT_R8_SRGB (15)
    pImage:       VkImage* = 0000020000000ABC

vkCreateBuffer(device, pCreateInfo, pAllocator, pBuffer) returns VkResult VK_SUCCESS (0):
    pCreateInfo:  const VkBufferCreateInfo* = 0x30:
        usage:    VkBufferUsageFlags = 1 (VK_BUFFER_USAGE_TRANSFER_SRC_BIT)

vkCreateImageView(device, pCreateInfo, pAllocator, pView) returns VkResult VK_SUCCESS (0):
    pCreateInfo:  const VkImageViewCreateInfo* = 0x40:
        image:    VkImage = 0x777 [swapchain]
        viewType: VkImageViewType = VK_IMAGE_VIEW_TYPE_1D (0)`,
		"image.format=999 usage~SAMPLED image.ImageFormatListCreateInfo.pViewFormats=R8_UNORM,R8_SRGB -view; view.viewType=1D imageType~1D"},
	{"api_dump as JSON", `[{"name": "vkCreateImage", "args": [{"type": "const VkImageCreateInfo*", "name": "pCreateInfo", "members": [
		{"name": "sType", "value": "VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO"}, {"name": "pNext", "address": "NULL"},
		{"name": "extent", "members": [{"name": "width", "value": "7"}]}, {"name": "usage", "value": "4 (VK_IMAGE_USAGE_SAMPLED_BIT)"}]}]}]`,
		"width=7 usage=SAMPLED"},
	{"GFXReconstruct as an array", `[
		{"index": 1, "function": {"name": "vkCreateImage", "args": {"pCreateInfo": {"sType": "VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO", "mipLevels": 1,
			"usage": "VK_IMAGE_USAGE_SAMPLED_BIT|VK_IMAGE_USAGE_STORAGE_BIT",
			"pNext": {"sType": "VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_IMAGE_CREATE_INFO", "handleTypes": 1, "pNext": null}}, "pImage": 8}}},
		{"index": 2, "function": {"name": "vkCreateImage", "args": {"pCreateInfo": {"sType": "VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO", "mipLevels": 2}, "pImage": 9}}},
		{"index": 3, "function": {"name": "vkCreateImageView", "args": {"pCreateInfo": {"sType": "VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO", "image": 8,
			"subresourceRange": {"layerCount": 4294967295}}, "pView": 10}}},`,
		"mipLevels=1 usage=SAMPLED+STORAGE image.ExternalMemoryImageCreateInfo.handleTypes=OPAQUE_FD view.layerCount=REMAINING; mipLevels=2 -view"},
}

func TestLogs(t *testing.T) { checkWordings(t, logWordings) }

func TestVUIDs(t *testing.T) {
	const levels, layers = "VUID-VkImageCreateInfo-mipLevels-00958", "VUID-VkImageCreateInfo-flags-08866"
	for source, want := range map[string][]string{
		layers + ": If imageType is VK_IMAGE_TYPE_2D, then": {layers},
		" 00958\n":                               {levels},
		"958":                                    {levels},
		"errors 08866 and 00958, 2 times":        {layers, levels},
		strings.ToLower(levels):                  {levels},
		"00959":                                  {"VUID-VkImageCreateInfo-extent-00959"},
		"[VUID-VkImageCreateInfo-\nflags-08866]": {layers},
		"https://example.org/x.html#" + layers:   {layers},
		"VUID-vkCmdDraw-None-02699 " + layers + " " + layers: {layers, "VUID-vkCmdDraw-None-02699"},
	} {
		if got := read(t, source); !slices.Equal(got.VUIDs, want) || len(got.Images) > 0 {
			t.Errorf("%q gives %v and %d images, want %v", source, got.VUIDs, len(got.Images), want)
		}
	}
}

func TestNothingUsable(t *testing.T) {
	for _, source := range []string{
		"", "hello", "99999", "format: short\nusage: run it", "int width = 4; rect.extent.width = 5;", `{"a": 1}`, decoy,
		"VkSamplerCreateInfo s{}; s.flags = 0;", "barrier.oldLayout = VK_IMAGE_LAYOUT_UNDEFINED; barrier.subresourceRange.levelCount = 1;",
	} {
		if result, err := paste.Read(source); err == nil || !strings.Contains(err.Error(), "api_dump") {
			t.Errorf("%q gives %+v, %v", source, result, err)
		}
	}
}
