package main

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// model is the registry with aliases resolved, cut down to the types that images use.
type model struct {
	xml        xmlRegistry
	version    string
	types      map[string]*xmlType
	extensions map[string]*xmlProvider
	values     map[string][]xmlEnum   // by enum type
	provided   map[string]requirement // by name of type or enumerant
	mandatory  map[string]requirement // by feature: what obliges a device to support it
	structs    []*xmlType
	enums      []*enum
}

func load(path string) (*model, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	m := &model{
		types: map[string]*xmlType{}, extensions: map[string]*xmlProvider{}, values: map[string][]xmlEnum{},
		provided: map[string]requirement{}, mandatory: map[string]requirement{},
	}
	if err := xml.Unmarshal(data, &m.xml); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	m.index()
	header := m.types["VK_HEADER_VERSION"]
	if header == nil || m.types[extendedStructs[0]] == nil {
		return nil, fmt.Errorf("%s is not the Vulkan registry", path)
	}
	words := strings.Fields(header.Text)
	m.version = m.xml.Versions[len(m.xml.Versions)-1].Number + "." + words[len(words)-1]
	m.selectTypes()
	return m, nil
}

func (m *model) index() {
	m.xml.Types = slices.DeleteFunc(m.xml.Types, func(t *xmlType) bool { return !forVulkan(t.API) })
	m.xml.Versions = slices.DeleteFunc(m.xml.Versions, func(p *xmlProvider) bool { return !forVulkan(p.API) })
	m.xml.Extensions = slices.DeleteFunc(m.xml.Extensions, func(p *xmlProvider) bool { return !forVulkan(p.Supported) })
	for _, t := range m.xml.Types {
		m.types[t.name()] = t
	}
	for _, e := range m.xml.Extensions {
		m.extensions[e.Name] = e
	}
	for _, block := range m.xml.Enums {
		m.values[block.Name] = block.Values
		for _, v := range block.Values {
			if v.Alias == "" {
				m.provided[v.Name] = requirement{{}}
			}
		}
	}
	for _, p := range slices.Concat(m.xml.Versions, m.xml.Extensions) {
		m.indexProvider(p)
	}
}

func (m *model) indexProvider(p *xmlProvider) {
	for _, block := range p.Requires {
		if !forVulkan(block.API) {
			continue
		}
		needs := m.provider(p.Name).and(m.depends(block.Depends))
		for _, v := range block.Enums {
			if v.Extends != "" && forVulkan(v.API) {
				v.ExtNumber = cmp.Or(v.ExtNumber, p.number())
				m.values[v.Extends] = append(m.values[v.Extends], v)
				m.provided[v.Name] = m.provided[v.Name].or(needs)
			}
		}
		for _, t := range block.Types {
			name := m.canonical(t.Name)
			m.provided[name] = m.provided[name].or(needs)
		}
		for _, f := range block.Features {
			m.mandatory[f.Name] = m.mandatory[f.Name].or(needs)
		}
	}
}

func (m *model) canonical(name string) string {
	for m.types[name] != nil && m.types[name].Alias != "" {
		name = m.types[name].Alias
	}
	return name
}

func (m *model) selectTypes() {
	enums := map[string]*enum{}
	var visit func(name string)
	visit = func(name string) {
		t := m.types[m.canonical(name)]
		switch {
		case t == nil || slices.Contains(m.structs, t):
		case t.Category == "struct":
			m.structs = append(m.structs, t)
			for _, member := range t.Members {
				visit(member.Type)
			}
		case t.Category == "enum" || t.Category == "bitmask":
			enums[maskName(t.name())] = nil
		}
	}
	for _, name := range slices.Concat(extendedStructs, answerTypes) {
		visit(name)
	}
	for _, t := range m.xml.Types {
		if len(chainsTo(t)) > 0 && len(m.provided[t.name()]) > 0 {
			visit(t.name())
		}
	}
	slices.SortFunc(m.structs, func(a, b *xmlType) int { return cmp.Compare(a.name(), b.name()) })
	for _, name := range slices.Sorted(maps.Keys(enums)) {
		m.enums = append(m.enums, m.buildEnum(name))
	}
}

func chainsTo(t *xmlType) []string {
	return slices.DeleteFunc(strings.Split(t.Extends, ","), func(s string) bool { return !slices.Contains(extendedStructs, s) })
}

func maskName(name string) string { return strings.Replace(name, "FlagBits", "Flags", 1) }

func (v xmlEnum) number() uint64 {
	switch {
	case v.BitPos != nil:
		return 1 << *v.BitPos
	case v.Offset != nil:
		return uint64(1_000_000_000 + (v.ExtNumber-1)*1000 + *v.Offset)
	}
	n, _ := strconv.ParseUint(v.Value, 0, 64)
	return n
}

func (m *model) isVendor(word string) bool {
	for _, tag := range m.xml.Tags {
		if tag.Name == word {
			return true
		}
	}
	return false
}

// goName turns VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT into ImageCreateSubsampledEXT.
func (m *model) goName(name string) string {
	var out strings.Builder
	for _, word := range strings.Split(strings.TrimPrefix(withoutBit(name), "VK_"), "_") {
		if !m.isVendor(word) && !strings.ContainsAny(word, "0123456789") {
			word = strings.ToLower(word)
		}
		if sofar := out.String(); sofar != "" && unicode.IsDigit(rune(sofar[len(sofar)-1])) && unicode.IsDigit(rune(word[0])) {
			out.WriteByte('_') // R8 and 2PLANE must not read as R82.
		}
		out.WriteString(title(word))
	}
	return out.String()
}

func title(word string) string { return strings.ToUpper(word[:1]) + word[1:] }
