package code

import (
	"slices"

	"github.com/vkimage/vkimage/internal/paste/draft"
)

func (r *reader) primary() operand {
	switch t := r.peek(); {
	case t.kind == number:
		return operand{value: parseNumber(r.next().text)}
	case t.kind == quoted:
		r.at++
	case t.text == "if":
		return operand{value: r.branches()}
	case t.text == "match":
		r.control()
	case t.text == "unsafe" && r.token(r.at+1).text == "{":
		r.at++
		return operand{value: r.block()}
	case t.kind == word || t.text == "::" && r.token(r.at+1).kind == word:
		return r.named()
	case r.opens("("):
		parts := r.arguments()
		if len(parts) == 1 {
			return parts[0]
		}
		return operand{value: r.listOf(parts)}
	case r.opens("["):
		return operand{value: r.array()}
	case r.opens("{") && t.statements:
		return operand{value: r.block()}
	case r.opens("{"):
		return operand{value: draft.Of(r.initialiser())}
	}
	return operand{}
}

func (r *reader) postfix(o operand) operand {
	for {
		switch t, next := r.peek(), r.token(r.at+1); {
		case (t.text == "." || t.text == "->") && next.kind == word:
			r.at++
			r.take("template")
			o = r.selection(o)
		case r.opens("[") && !t.startsLine:
			index := unknown()
			r.inside(func() {
				if !r.take("..") || r.more() {
					index = r.whole()
					return
				}
				index = draft.Value{}
			})
			if index.Kind != draft.Absent { // [..] is the whole array.
				o = r.element(o, index)
			}
		case t.text == "?" && (next.kind == endOfText || slices.Contains([]string{";", ".", ",", ")"}, next.text)): // Rust's.
			r.at++
		case (t.text == "++" || t.text == "--") && !t.startsLine:
			r.at++
			old := o.load()
			r.assign(o, apply(t.text[:1], old, draft.Int(1)))
			o = operand{value: old}
		default:
			return o
		}
	}
}
