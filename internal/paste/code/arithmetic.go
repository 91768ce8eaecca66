package code

import (
	"math"
	"strings"

	"github.com/vkimage/vkimage/internal/paste/draft"
)

func fraction(f float64) draft.Value {
	if math.IsNaN(f) || math.Abs(f) > math.MaxFloat32*2 {
		return unknown()
	}
	return draft.Value{Kind: draft.Real, Real: f}
}

func truth(holds bool) draft.Value {
	if holds {
		return draft.Int(1)
	}
	return draft.Int(0)
}

func asReal(v draft.Value) (float64, bool) {
	if v.Kind == draft.Number {
		return float64(int64(v.Number)), true
	}
	return v.Real, v.Kind == draft.Real
}

func choose(condition, yes, no draft.Value) draft.Value {
	switch {
	case condition.Kind == draft.Number && condition.Number == 0:
		return no
	case condition.Kind == draft.Number, yes == no:
		return yes
	case no.Kind == draft.Number: // The other branch is more often the special case.
		return no.Doubted()
	}
	return yes.Doubted()
}

func negate(operator string, v draft.Value) draft.Value {
	switch {
	case operator == "+":
		return v
	case operator == "-" && v.Kind == draft.Real:
		return fraction(-v.Real)
	case v.Kind != draft.Number:
		return unknown()
	case operator == "-":
		return draft.Int(-v.Number)
	case operator == "!" && v.Enum == nil: // On a mask it is Rust's complement.
		return truth(v.Number == 0)
	}
	v.Number = ^v.Number
	return v
}

// longestNames bounds a union of names that have no type yet.
const longestNames = 1024

// union keeps the known bits of a mask even when others are unknown.
func union(a, b draft.Value) draft.Value {
	v := draft.Value{Kind: draft.Names, Names: strings.Trim(a.Names+"|"+b.Names, "|")}
	for _, side := range []draft.Value{a, b} {
		if side.Kind == draft.Number || side.Kind == draft.Names || side.Hinted {
			v.Number |= side.Number
		}
		if side.Kind != draft.Number && side.Kind != draft.Names || len(v.Names) > longestNames {
			v.Kind, v.Names = draft.Unknown, ""
		}
	}
	v.Hinted = v.Kind == draft.Unknown && v.Number != 0
	return v
}

func apply(operator string, a, b draft.Value) draft.Value {
	a, b = a.Scalar(), b.Scalar()
	x, aNumeric := asReal(a)
	y, bNumeric := asReal(b)
	switch {
	case a.Kind == draft.Number && b.Kind == draft.Number:
		v := applyToIntegers(operator, a.Number, b.Number)
		if operator == "|" || operator == "&" || operator == "^" {
			if v.Enum = b.Enum; a.Enum != nil {
				v.Enum = a.Enum
			}
		}
		return v
	case aNumeric && bNumeric:
		return applyToReals(operator, x, y)
	case operator == "|":
		return union(a, b)
	case operator == "/" && a.Kind == draft.Size && a.Number > 0 && b.Kind == draft.Size:
		return draft.Int(a.Number)
	}
	return unknown()
}

func applyToIntegers(operator string, a, b uint64) draft.Value {
	switch operator {
	case "|":
		return draft.Int(a | b)
	case "&":
		return draft.Int(a & b)
	case "^":
		return draft.Int(a ^ b)
	case "+":
		return draft.Int(a + b)
	case "-":
		return draft.Int(a - b)
	case "*":
		return draft.Int(a * b)
	case "<<":
		return draft.Int(a << b)
	case "&&":
		return truth(a != 0 && b != 0)
	case "||":
		return truth(a != 0 || b != 0)
	}
	switch {
	case int64(a|b) < 0: // The rest depend on a width and a sign that are not tracked.
		return unknown()
	case operator == ">>":
		return draft.Int(a >> b)
	case operator == "/" && b != 0:
		return draft.Int(a / b)
	case operator == "%" && b != 0:
		return draft.Int(a % b)
	case operator == "max":
		return draft.Int(max(a, b))
	case operator == "min":
		return draft.Int(min(a, b))
	case operator == "pow":
		return cast("u64", applyToReals(operator, float64(a), float64(b)))
	}
	return applyToReals(operator, float64(a), float64(b))
}

func applyToReals(operator string, a, b float64) draft.Value {
	switch operator {
	case "+":
		return fraction(a + b)
	case "-":
		return fraction(a - b)
	case "*":
		return fraction(a * b)
	case "/":
		return fraction(a / b)
	case "max":
		return fraction(max(a, b))
	case "min":
		return fraction(min(a, b))
	case "pow":
		return fraction(math.Pow(a, b))
	case "==", "!=":
		return truth(a == b == (operator == "=="))
	case "<", ">=":
		return truth(a < b == (operator == "<"))
	case ">", "<=":
		return truth(a > b == (operator == ">"))
	}
	return unknown()
}

// mathematics evaluates the functions with which sizes and mip counts are worked out.
func mathematics(name string, arguments []draft.Value) (v draft.Value, ok bool) {
	if len(arguments) == 0 {
		return v, false
	}
	x, numeric := asReal(arguments[0])
	switch name = strings.TrimSuffix(strings.ToLower(name), "f"); name {
	case "max", "min", "pow":
		v = arguments[0]
		for _, other := range arguments[1:] {
			v = apply(name, v, other)
		}
		return v, true
	case "log2":
		v = fraction(math.Log2(x))
	case "floor":
		v = fraction(math.Floor(x))
	case "ceil":
		v = fraction(math.Ceil(x))
	case "ilog2":
		v = cast("u32", fraction(math.Log2(x)))
	case "bit_width":
		v = cast("u32", fraction(math.Log2(x)+1))
	default:
		return v, false
	}
	if !numeric {
		return unknown(), true
	}
	return v, true
}
