package highlight

import (
	"strconv"
	"strings"
	"testing"

	"github.com/vkimage/vkimage/internal/snippet"
	"github.com/vkimage/vkimage/validator"
)

func TestClasses(t *testing.T) {
	for _, test := range []struct {
		lang       snippet.Language
		line, want string
	}{
		{snippet.C, "VkResult result = vkCreateImage(device, NULL);", "‹type VkResult› result = ‹function vkCreateImage›(device, ‹constant NULL›);"},
		{snippet.C, ".minLod = 1.5f, // breaks 06456", ".minLod = ‹number 1.5f›, ‹comment // breaks 06456›"},
		{snippet.C, "if (iffy != VK_SUCCESS) return 4 / 2;", "‹keyword if› (iffy != ‹constant VK_SUCCESS›) ‹keyword return› ‹number 4› / ‹number 2›;"},
		{snippet.Cpp, "auto extent = vk::Extent2D(1, 0x2)", "‹keyword auto› extent = vk::‹type Extent2D›(‹number 1›, ‹number 0x2›)"},
		{snippet.Cpp, ".setImageType(vk::ImageType::e2D)", ".‹function setImageType›(vk::‹type ImageType›::‹constant e2D›)"},
		{snippet.Rust, "let mut a = vk::ImageType::TYPE_2D;", "‹keyword let› ‹keyword mut› a = vk::‹type ImageType›::‹constant TYPE_2D›;"},
		{snippet.Rust, ".a(vk::ComponentSwizzle::R)", ".‹function a›(vk::‹type ComponentSwizzle›::‹constant R›)"},
	} {
		var got strings.Builder
		for _, token := range Line(test.line, test.lang) {
			if token.Class == "" {
				got.WriteString(token.Text)
			} else {
				got.WriteString("‹" + token.Class + " " + token.Text + "›")
			}
		}
		if got.String() != test.want {
			t.Errorf("got  %s\nwant %s", &got, test.want)
		}
	}
}

func TestTokensAddUpToTheLine(t *testing.T) {
	for _, lang := range snippet.Languages() {
		lines := []string{"", " ", "a\r\nb\r", "// x\ny", "\xff<b>", "größe ✓", "/", "\x00"}
		newest := validator.Editions()[0]
		for _, rule := range validator.Rules(newest) {
			if s := rule.Example(newest); s != nil {
				for _, line := range snippet.Generate(s, nil, lang) {
					lines = append(lines, line.Text)
				}
			}
		}
		for _, line := range lines {
			var got strings.Builder
			for _, token := range Line(line, lang) {
				got.WriteString(token.Text)
			}
			if got.String() != line {
				t.Errorf("%s: %q became %q", lang, line, &got)
			}
		}
	}
}

func TestCache(t *testing.T) {
	for i := range 2 * maxCached {
		Line(strconv.Itoa(i), snippet.C)
	}
	if len(cache.lines) > maxCached {
		t.Errorf("the cache holds %d lines, above %d", len(cache.lines), maxCached)
	}
	if allocations := testing.AllocsPerRun(10, func() { Line("let x", snippet.Rust) }); allocations != 0 {
		t.Errorf("a cached line makes %v allocations", allocations)
	}
	if Line("let x", snippet.C)[0].Class == Line("let x", snippet.Rust)[0].Class {
		t.Error("two languages share an entry")
	}
}
