package main

import (
	"fmt"
	"slices"
	"strings"
)

var scalarTypes = map[string]string{
	"uint32_t": "uint32", "int32_t": "int32", "uint64_t": "uint64", "size_t": "uint64",
	"VkDeviceSize": "uint64", "float": "float32", "VkBool32": "bool",
}

func structureType(t *xmlType) string { return t.Members[0].Values }

func (m *model) usesStructureType(name string) bool {
	return slices.ContainsFunc(m.structs, func(t *xmlType) bool { return structureType(t) == name })
}

func (m *model) writeStructs(out *source) {
	out.line("package vk")
	var chainable []*xmlType
	for _, t := range m.structs {
		name := t.name()[2:]
		out.line("\n// %s is %s.\ntype %[1]s struct {", name, t.name())
		for _, member := range t.Members {
			header := member.Name == "sType" || member.Name == "pNext"
			if !header || slices.Contains(extendedStructs, t.name()) {
				m.writeMember(out, t, member)
			}
		}
		out.line("}")
		if len(chainsTo(t)) > 0 {
			chainable = append(chainable, t)
			out.line("\n// StructureType implements [Structure].\nfunc (*%s) StructureType() StructureType { return %s }", name, m.goName(structureType(t)))
		}
	}
	out.line("\n// NewStructure returns a zeroed struct for a chain: an [UnknownStructure] if this package has no such type.")
	out.line("func NewStructure(sType StructureType) Structure {\nswitch sType {")
	for _, t := range chainable {
		out.line("case %s:\nreturn new(%s)", m.goName(structureType(t)), t.name()[2:])
	}
	out.line("}\nreturn &UnknownStructure{SType: sType}\n}")
}

func (m *model) writeMember(out *source, owner *xmlType, member xmlMember) {
	goType, options := m.memberType(member)
	if extra := memberOptions[owner.name()+"."+member.Name]; extra != "" {
		options = append(options, extra)
	}
	tag := fmt.Sprintf("json:%q", member.Name)
	if len(options) > 0 {
		tag += fmt.Sprintf(" vk:%q", strings.Join(options, ","))
	}
	out.line("%s %s `%s`", title(member.Name), goType, tag)
}

func (m *model) memberType(member xmlMember) (goType string, options []string) {
	name := m.canonical(member.Type)
	switch t := m.types[name]; {
	case member.Name == "pNext":
		return "Chain", nil
	case name == "VkSamplerYcbcrConversion":
		// Rules read how the conversion was created, so that stands in for the handle.
		return "*SamplerYcbcrConversionCreateInfo", []string{"c=" + name}
	case scalarTypes[name] != "":
		goType = scalarTypes[name]
	case strings.HasPrefix(name, "StdVideo"):
		return "uint32", []string{"c=" + name}
	case slices.Contains([]string{"struct", "enum", "bitmask"}, t.Category):
		goType = maskName(name)[2:]
		if name != maskName(name) {
			options = append(options, "bit")
		}
	default:
		return "Handle", []string{"c=" + strings.Replace(name, "void", "const void*", 1)}
	}
	switch {
	case member.Len != "":
		return "[]" + goType, append(options, "len="+member.Len)
	case strings.Contains(member.Text, "*"):
		return "*" + goType, options
	}
	return goType, options
}

func (m *model) writeStructTable(out *source) {
	types := m.enums[slices.IndexFunc(m.enums, func(e *enum) bool { return e.name == "VkStructureType" })]
	out.line("\n// Structs lists the structs that have an sType.\nvar Structs = []Struct{")
	for _, t := range m.structs {
		at := slices.IndexFunc(types.values, func(v *value) bool { return v.name == structureType(t) })
		if at < 0 {
			continue
		}
		rest := ""
		var aliases []string
		for _, other := range m.xml.Types {
			if other.Alias != "" && m.canonical(other.name()) == t.name() {
				aliases = append(aliases, other.name())
			}
		}
		if len(aliases) > 0 {
			rest += fmt.Sprintf(", Aliases: %#v", aliases)
		}
		if parents := chainsTo(t); len(parents) > 0 {
			rest += fmt.Sprintf(", Extends: %#v", parents)
		}
		if t.AllowDuplicate {
			rest += ", AllowDuplicate: true"
		}
		out.line("{Name: %q, SType: %d%s%s},", t.name(), types.values[at].number, rest, m.provided[t.name()].field("Needs"))
	}
	out.line("}")
}
