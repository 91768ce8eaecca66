package main

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// way is one sufficient set of a core version and device extensions.
type way struct {
	minor      int
	extensions []int
}

// requirement lists alternatives; an empty one is never met.
type requirement []way

func (a way) covers(b way) bool {
	return a.minor <= b.minor && !slices.ContainsFunc(a.extensions, func(e int) bool { return !slices.Contains(b.extensions, e) })
}

func (r requirement) or(other requirement) requirement {
	r = slices.Clone(r)
	for _, w := range other {
		if !slices.ContainsFunc(r, func(have way) bool { return have.covers(w) }) {
			r = append(slices.DeleteFunc(r, w.covers), w)
		}
	}
	slices.SortStableFunc(r, func(a, b way) int { return cmp.Compare(len(a.extensions), len(b.extensions)) })
	return r
}

func (r requirement) and(other requirement) requirement {
	var both requirement
	for _, a := range r {
		for _, b := range other {
			all := slices.Concat(a.extensions, b.extensions)
			slices.Sort(all)
			both = both.or(requirement{{max(a.minor, b.minor), slices.Compact(all)}})
		}
	}
	return both
}

func (r requirement) always() bool { return len(r) == 1 && r[0].covers(way{}) }

// field renders the requirement as a struct field, or as nothing when Vulkan 1.0 meets it.
func (r requirement) field(name string) string {
	if r.always() || len(r) == 0 {
		return ""
	}
	var ways []string
	for _, w := range r {
		list := "nil"
		if len(w.extensions) > 0 {
			list = "[]uint16{" + strings.ReplaceAll(strings.Trim(fmt.Sprint(w.extensions), "[]"), " ", ",") + "}"
		}
		ways = append(ways, fmt.Sprintf("{%d, %s}", w.minor, list))
	}
	return fmt.Sprintf(", %s: Requirement{%s}", name, strings.Join(ways, ","))
}

var dependsToken = regexp.MustCompile(`[\w:]+|[(),+]`)

// depends reads a registry expression, in which "+" is and, "," is or, and both bind left to right.
func (m *model) depends(expression string) requirement {
	if expression == "" {
		return requirement{{}}
	}
	tokens := dependsToken.FindAllString(expression, -1)
	next := func() (token string) {
		if len(tokens) > 0 {
			token, tokens = tokens[0], tokens[1:]
		}
		return token
	}
	var list func() requirement
	operand := func() requirement {
		if token := next(); token != "(" {
			return m.provider(token)
		}
		return list()
	}
	list = func() requirement {
		result := operand()
		for {
			switch next() {
			case "+":
				result = result.and(operand())
			case ",":
				result = result.or(operand())
			default:
				return result
			}
		}
	}
	return list()
}

func (m *model) provider(name string) requirement {
	if _, minor, ok := strings.Cut(name, "_VERSION_1_"); ok {
		n, _ := strconv.Atoi(minor)
		return requirement{{minor: n}}
	}
	extension := m.extensions[name]
	switch {
	case extension == nil:
		return nil
	case extension.Type == "instance":
		// Profiles describe devices; the loader supplies instance extensions.
		return requirement{{}}
	}
	return requirement{{extensions: []int{extension.number()}}}
}

func (p *xmlProvider) number() int {
	n, _ := strconv.Atoi(p.Number)
	return n
}
