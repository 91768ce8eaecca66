package profiles_test

import (
	"fmt"
	"log"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/vkimage/vkimage/internal/testkit"
	"github.com/vkimage/vkimage/profiles"
	"github.com/vkimage/vkimage/validator"
	"github.com/vkimage/vkimage/validator/vk"
)

// testdata/ids.txt may gain lines, but never lose or change one.
func TestIDsArePermanent(t *testing.T) {
	data, err := os.ReadFile("testdata/ids.txt")
	testkit.Check(t, err)
	ids := strings.Fields(string(data))
	for _, id := range ids {
		if d := testkit.Device(t, id); d.ID != id {
			t.Errorf("%s gave %s", id, d.ID)
		}
	}
	if got := len(profiles.All()); got != len(ids) {
		t.Errorf("there are %d devices, but testdata/ids.txt has %d", got, len(ids))
	}
}

func TestCoreMinimums(t *testing.T) {
	core, later := testkit.Device(t, "core-1.0"), testkit.Device(t, "core-1.4")
	for _, c := range []struct {
		device *validator.Device
		format vk.Format
		want   vk.FormatFeatureFlags
		has    bool
	}{
		{core, vk.FormatR32Sfloat, vk.FormatFeatureColorAttachment, true},
		{core, vk.FormatD16Unorm, vk.FormatFeatureDepthStencilAttachment, true},
		{core, vk.FormatD32Sfloat, vk.FormatFeatureDepthStencilAttachment, false},
		{core, vk.FormatR8Unorm, vk.FormatFeatureStorageImage, false},
		{later, vk.FormatR8Unorm, vk.FormatFeatureStorageImage, true},
		{later, vk.FormatG8B8R8_2PLANE420Unorm, vk.FormatFeatureSampledImage, true},
		{later, vk.FormatBC7UnormBlock, vk.FormatFeatureSampledImage, false},
	} {
		if got := c.device.Formats[c.format].Optimal.Has(c.want); got != c.has {
			t.Errorf("%s: %v has %v: got %t", c.device.ID, c.format, c.want, got)
		}
	}
	if a, b := core.Properties[validator.MaxImageDimension3D], later.Properties[validator.MaxImageDimension3D]; a != (validator.Limit{Value: 256}) || b != (validator.Limit{Value: 512}) {
		t.Errorf("maxImageDimension3D: got %v and %v", a, b)
	}
}

func TestReportsOfVulkaninfo(t *testing.T) {
	list, err := profiles.Read(testkit.Data(t, "devices/vulkaninfo-lavapipe.json"))
	testkit.Check(t, err)
	d := list[0].Device
	if d.Kind != validator.DeviceReport || d.APIVersion != vk.Version13 || d.Properties[validator.MaxImageDimensionCube] != (validator.Limit{Value: 32768, Exact: true}) {
		t.Errorf("got %v, %v, %v", d.Kind, d.APIVersion, d.Properties)
	}
	if again := testkit.Device(t, d.ID); !reflect.DeepEqual(again, d) {
		t.Errorf("the id does not hold the whole device:\n%v\n%v", again, d)
	}
	if _, err := profiles.Find(d.ID[:len(d.ID)-9]); err == nil || !strings.Contains(err.Error(), "damaged") {
		t.Errorf("a shortened id gave %v", err)
	}
}

const requirements = `{
  "capabilities": {
    "base": {
      "extensions": {"VK_EXT_host_image_copy": 1},
      "properties": {"VkPhysicalDeviceProperties2KHR": {"properties": {"limits": {"maxImageDimension2D": 9000}}}},
      "formats": {"VK_FORMAT_A4R4G4B4_UNORM_PACK16_EXT": {"VkFormatProperties2": {"formatProperties": {"optimalTilingFeatures": ["VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT_KHR", "VK_FORMAT_FEATURE_OF_THE_FUTURE"]}}}}
    },
    "a": {"features": {"VkPhysicalDeviceFeatures": {"sparseBinding": true, "sparseResidencyAliased": true}}, "properties": {"P": {"limits": {"maxImageArrayLayers": 512}}}},
    "b": {"features": {"VkPhysicalDeviceFeatures2": {"features": {"sparseBinding": true}}}, "properties": {"P": {"limits": {"maxImageArrayLayers": 1024}}}}
  },
  "profiles": {
    "VP_upper": {"api-version": "1.1.0", "label": "Upper\u001b[2J\nline", "profiles": ["VP_lower", "VP_ANDROID_vulkan_profile_2021"], "capabilities": [["a", "b"]]},
    "VP_lower": {"api-version": "1.0.68", "capabilities": ["base"]}
  }
}`

func TestRequirementsAreCombined(t *testing.T) {
	list, err := profiles.Read([]byte(requirements))
	testkit.Check(t, err)
	d := list[0].Device
	_, aliasingKnown := d.Features[vk.FeatureSparseResidencyAliased]
	for what, ok := range map[string]bool{
		"both profiles, in order":             len(list) == 2 && list[1].Key == "VP_lower",
		"a class of devices":                  d.Kind == validator.DeviceRequirements,
		"a name that is safe to print":        d.Name == "Upper\ufffd[2J line",
		"what every alternative has":          d.Features[vk.FeatureSparseBinding] && d.Properties[validator.MaxImageArrayLayers].Value == 512,
		"not what only one alternative has":   !aliasingKnown,
		"the required profile of the file":    d.Properties[validator.MaxImageDimension2D] == validator.Limit{Value: 9000},
		"the built-in required profile":       d.Formats[vk.FormatAstc4x4UnormBlock].Optimal.Has(vk.FormatFeatureSampledImage),
		"aliased formats and features":        d.Formats[vk.FormatA4R4G4B4UnormPACK16].Optimal.Has(vk.FormatFeatureSampledImage),
		"the features that extensions demand": d.Features[vk.FeatureHostImageCopy],
		"the core minimums":                   d.Properties[validator.MaxImageDimension3D].Value >= 256,
	} {
		if !ok {
			t.Errorf("the device lacks %s", what)
		}
	}
}

func TestBadFilesNameTheCauseAndThePlace(t *testing.T) {
	broken := func(old, with string) string { return strings.Replace(requirements, old, with, 1) }
	for document, want := range map[string]string{
		"GPU0: llvmpipe":                     "not a Vulkan profile, because it is not JSON",
		`{"image": {}}`:                      `needs "capabilities" and "profiles"`,
		broken(`["base"]`, `["bsae"]`):       `line 13, column 60: there is no capability block "bsae"; did you mean base?`,
		broken(`"VP_lower",`, `"VP_gone",`):  `"VP_gone" is neither in this file nor built in`,
		broken(`"VP_lower",`, `"VP_upper",`): "requires itself",
		broken("9000", "-1"):                 `"maxImageDimension2D": "-1" is negative`,
		broken("1.0.68", "one"):              "is not a version",
	} {
		if _, err := profiles.Read([]byte(document)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	if _, err := profiles.Find("rtx-5090"); err == nil || !strings.Contains(err.Error(), "did you mean rtx-5080?") {
		t.Errorf("got %v", err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(requirements))
	f.Add([]byte(`{"capabilities": {"d": {"formats": {"R8_UNORM": {"VkFormatProperties3": {"linearTilingFeatures": 3}}},
		"queueFamiliesProperties": [{"Q": {"queueFlags": "GRAPHICS"}}]}}, "profiles": {"VP_GPUINFO_x": {"api-version": "1.4", "capabilities": ["d"]}}}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		list, _ := profiles.Read(data)
		for _, p := range list {
			again, err := profiles.Find(p.Device.ID)
			if err != nil || again.Name != p.Device.Name || !reflect.DeepEqual(again.Formats, p.Device.Formats) {
				t.Fatalf("the id does not hold the device: %v", err)
			}
			validator.Check(validator.NewScenario(), again)
		}
	})
}

func ExampleFind() {
	device, err := profiles.Find("apple-m1")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(device.Name, device.APIVersion)
	// Output: Apple M1, macOS 26 (MoltenVK) 1.4
}
