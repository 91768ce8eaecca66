package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// writeFormats keeps the order of registry.Format, so that one index serves both tables.
func (m *model) writeFormats(out *source) {
	out.line("package vk\n\nvar formatTraits = [...]FormatTraits{")
	formats := m.enums[slices.IndexFunc(m.enums, func(e *enum) bool { return e.name == "VkFormat" })]
	for _, v := range formats.values {
		at := slices.IndexFunc(m.xml.Formats, func(f xmlFormat) bool { return f.Name == v.name })
		if at < 0 {
			out.line("{}, // %s", v.name)
			continue
		}
		out.line("{%s}, // %s", m.formatFields(m.xml.Formats[at]), v.name)
	}
	out.line("}")
}

func (m *model) formatFields(f xmlFormat) string {
	fields := fmt.Sprintf("Class: %q, BlockSize: %d, BlockExtent: Extent3D{%s}", f.Class, f.BlockSize, cmp.Or(f.BlockExtent, "1,1,1"))
	if f.Compressed != "" {
		fields += ", Compression: Compression" + strings.ReplaceAll(f.Compressed, " ", "")
	}
	if f.Chroma != "" {
		fields += ", Chroma: Chroma" + f.Chroma
	}
	fields += ", Components: []Component{"
	for _, c := range f.Components {
		fields += fmt.Sprintf("{'%s', %s, Numeric%s},", c.Name, strings.Replace(c.Bits, "compressed", "0", 1), c.Numeric)
	}
	fields += "}"
	if len(f.Planes) > 0 {
		fields += ", Planes: []Plane{"
		for _, p := range f.Planes {
			fields += fmt.Sprintf("{%d, %d, %s},", p.WidthDivisor, p.HeightDivisor, m.goName(p.Compatible))
		}
		fields += "}"
	}
	return fields
}
