// Package vk is the part of Vulkan's vocabulary that images and image views use.
//
// Names follow C without the Vk prefix and the _BIT suffix. As in C, an array has a separate count member.
// The *_gen.go files come from vk.xml: make generate VK_XML=path.
package vk

// Handle stands for an opaque handle or pointer. Zero is null.
type Handle uint64

// Remaining is VK_REMAINING_MIP_LEVELS, VK_REMAINING_ARRAY_LAYERS and VK_REMAINING_3D_SLICES_EXT.
const Remaining = ^uint32(0)

// Structure is a pointer to a struct in a pNext chain.
type Structure interface {
	StructureType() StructureType
}

// Chain is a pNext chain, in order.
type Chain []Structure

// UnknownStructure is a chained struct that extends nothing in this package.
type UnknownStructure struct {
	SType StructureType `json:"-"`
}

// StructureType implements [Structure].
func (u *UnknownStructure) StructureType() StructureType { return u.SType }

// Find returns the first struct of type S in a chain, or nil.
func Find[S Structure](chain Chain) S {
	for _, s := range chain {
		if found, ok := s.(S); ok {
			return found
		}
	}
	var none S
	return none
}

// Counted returns the elements of an array that its count member covers.
func Counted[E any](array []E, count uint32) []E {
	return array[:min(uint64(len(array)), uint64(count))]
}
