package code

import (
	"math"
	"strconv"
	"strings"

	"github.com/vkimage/vkimage/internal/paste/draft"
)

// longestNumber is far above any float written out in full.
const longestNumber = 128

// parseNumber reads a literal of C, C++ or Rust, with its separators and suffix.
func parseNumber(literal string) draft.Value {
	if len(literal) > longestNumber {
		return unknown()
	}
	literal = strings.ReplaceAll(strings.ReplaceAll(strings.ToLower(literal), "'", ""), "_", "")
	if at := strings.IndexAny(literal, "uilz"); at >= 0 {
		literal = literal[:at]
	}
	if n, err := strconv.ParseUint(literal, 0, 64); err == nil {
		return draft.Int(n)
	}
	literal, _, _ = strings.Cut(literal, "f")
	if f, err := strconv.ParseFloat(literal, 64); err == nil {
		return fraction(f)
	}
	return unknown()
}

// scalarBits gives the width of a built-in integer type, -1 for a floating-point type, and zero for any other name.
func scalarBits(name string) int {
	switch name {
	case "float", "double", "f32", "f64":
		return -1
	case "uint8_t", "u8":
		return 8
	case "uint16_t", "u16":
		return 16
	case "uint32_t", "u32", "unsigned", "uint", "UINT", "VkFlags", "VkBool32", "Bool32":
		return 32
	case "int", "int32_t", "i32", "int64_t", "i64", "long", "uint64_t", "u64", "size_t", "usize", "uintptr_t", "VkDeviceSize",
		"DeviceSize", "UINT64_C", "UINT32_C", "bool":
		return 64 // Signed numbers are kept sign-extended.
	}
	return 0
}

func cast(target string, v draft.Value) draft.Value {
	bits := scalarBits(target)
	if bits == 0 {
		return v
	}
	v = v.Scalar()
	f, numeric := asReal(v)
	switch {
	case bits < 0 && numeric:
		return fraction(f)
	case v.Kind == draft.Real && math.Abs(f) < math.MaxInt64:
		v = draft.Int(uint64(int64(f)))
	}
	if v.Kind == draft.Number {
		v.Number &= math.MaxUint64 >> (64 - bits)
	}
	return v
}
