package main

import (
	"slices"
	"strings"
)

type xmlRegistry struct {
	Tags []struct {
		Name string `xml:"name,attr"`
	} `xml:"tags>tag"`
	Types []*xmlType `xml:"types>type"`
	Enums []struct {
		Name   string    `xml:"name,attr"`
		Values []xmlEnum `xml:"enum"`
	} `xml:"enums"`
	Versions   []*xmlProvider `xml:"feature"`
	Extensions []*xmlProvider `xml:"extensions>extension"`
	Formats    []xmlFormat    `xml:"formats>format"`
}

type xmlType struct {
	NameAttr       string      `xml:"name,attr"`
	NameElement    string      `xml:"name"`
	API            string      `xml:"api,attr"`
	Category       string      `xml:"category,attr"`
	Alias          string      `xml:"alias,attr"`
	Extends        string      `xml:"structextends,attr"`
	AllowDuplicate bool        `xml:"allowduplicate,attr"`
	Base           string      `xml:"type"`
	Members        []xmlMember `xml:"member"`
	Text           string      `xml:",chardata"`
}

func (t *xmlType) name() string { return t.NameAttr + t.NameElement }

type xmlMember struct {
	Name   string `xml:"name"`
	Type   string `xml:"type"`
	Len    string `xml:"len,attr"`
	Values string `xml:"values,attr"`
	Text   string `xml:",chardata"`
}

type xmlEnum struct {
	Name      string `xml:"name,attr"`
	API       string `xml:"api,attr"`
	Extends   string `xml:"extends,attr"`
	Alias     string `xml:"alias,attr"`
	Value     string `xml:"value,attr"`
	BitPos    *uint  `xml:"bitpos,attr"`
	Offset    *int   `xml:"offset,attr"`
	ExtNumber int    `xml:"extnumber,attr"`
}

// xmlProvider is a core version or an extension.
type xmlProvider struct {
	Name       string `xml:"name,attr"`
	Number     string `xml:"number,attr"`
	API        string `xml:"api,attr"`
	Supported  string `xml:"supported,attr"`
	Type       string `xml:"type,attr"`
	Depends    string `xml:"depends,attr"`
	PromotedTo string `xml:"promotedto,attr"`
	Requires   []struct {
		API      string     `xml:"api,attr"`
		Depends  string     `xml:"depends,attr"`
		Enums    []xmlEnum  `xml:"enum"`
		Types    []xmlNamed `xml:"type"`
		Features []xmlNamed `xml:"feature"`
	} `xml:"require"`
}

type xmlNamed struct {
	Name string `xml:"name,attr"`
}

type xmlFormat struct {
	Name        string `xml:"name,attr"`
	Class       string `xml:"class,attr"`
	BlockSize   int    `xml:"blockSize,attr"`
	BlockExtent string `xml:"blockExtent,attr"`
	Compressed  string `xml:"compressed,attr"`
	Chroma      string `xml:"chroma,attr"`
	Components  []struct {
		Name    string `xml:"name,attr"`
		Bits    string `xml:"bits,attr"`
		Numeric string `xml:"numericFormat,attr"`
	} `xml:"component"`
	Planes []struct {
		WidthDivisor  int    `xml:"widthDivisor,attr"`
		HeightDivisor int    `xml:"heightDivisor,attr"`
		Compatible    string `xml:"compatible,attr"`
	} `xml:"plane"`
}

// forVulkan tells whether an api attribute covers Vulkan, and not just Vulkan SC.
func forVulkan(api string) bool {
	return api == "" || slices.Contains(strings.Split(api, ","), "vulkan")
}
