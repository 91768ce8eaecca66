package code

import (
	"strings"

	"github.com/vkimage/vkimage/internal/paste/draft"
)

func (r *reader) expression() draft.Value { return r.operand().load() }

// operand reads an expression, and keeps its place if it is one.
func (r *reader) operand() operand {
	if !r.descend() {
		r.at = r.after(r.at)
		return operand{}
	}
	defer func() { r.nesting-- }()
	left := r.binary(1)
	if !r.take("?") {
		return r.assignment(left)
	}
	yes, no := r.expression(), unknown()
	if r.take(":") {
		no = r.expression()
	}
	return operand{value: choose(left.load(), yes, no)}
}

// whole reads an expression that must fill the present brackets.
func (r *reader) whole() draft.Value {
	v := r.expression()
	if r.more() {
		return unknown()
	}
	return v
}

// terminated reads an expression that must end its statement.
func (r *reader) terminated() draft.Value {
	v := r.expression()
	switch t := r.peek(); {
	case t.kind == directive, t.kind == word && !t.startsLine, t.text == "...", t.text == "…":
		return v.Doubted()
	}
	return v
}

func (r *reader) assignment(to operand) operand {
	sign := r.peek().text
	operator, assigns := strings.CutSuffix(sign, "=")
	if !assigns || precedence(sign) > 0 || r.peek().kind != symbol {
		return to
	}
	r.at++
	v := r.terminated()
	if operator != "" {
		v = apply(operator, to.load(), v)
	}
	r.assign(to, v)
	return to
}

func precedence(operator string) int {
	switch operator {
	case "||":
		return 1
	case "&&":
		return 2
	case "|":
		return 3
	case "^":
		return 4
	case "&":
		return 5
	case "==", "!=":
		return 6
	case "<", ">", "<=", ">=":
		return 7
	case "<<", ">>":
		return 8
	case "+", "-":
		return 9
	case "*", "/", "%":
		return 10
	}
	return 0
}

func (r *reader) binary(least int) operand {
	left := r.unary()
	for {
		for r.take("as") {
			for r.take("*") || r.take("const") || r.take("mut") {
				continue
			}
			var target path
			target, r.at = r.pathAt(r.at)
			left = operand{value: cast(target.name, left.load())}
		}
		operator := r.peek().text
		if precedence(operator) < least {
			return left
		}
		r.at++
		left = operand{value: apply(operator, left.load(), r.binary(precedence(operator)+1).load())}
	}
}

func (r *reader) unary() operand {
	if !r.descend() {
		r.at = r.after(r.at)
		return operand{}
	}
	defer func() { r.nesting-- }()
	switch operator := r.peek().text; operator {
	case "&":
		r.at++
		_ = r.take("raw") && r.take("const") || r.take("mut")
		return operand{value: address(r.unary())}
	case "*":
		r.at++
		o := r.unary()
		if v := o.load(); v.Kind == draft.Pointer {
			return operand{slot: v.Target, name: o.name, depth: o.depth}
		}
		return o
	case "-", "+", "~", "!":
		r.at++
		return operand{value: negate(operator, r.unary().load())}
	case "++", "--":
		r.at++
		o := r.unary()
		r.assign(o, apply(operator[:1], o.load(), draft.Int(1)))
		return o
	case "sizeof":
		r.at++
		return operand{value: draft.Value{Kind: draft.Size, Number: length(r.unary().load()).Number}}
	}
	if target, ok := r.castAhead(); ok {
		if r.opens("{") {
			return r.postfix(r.construct(target))
		}
		return operand{value: cast(target.name, r.unary().load())}
	}
	return r.postfix(r.primary())
}

func address(o operand) draft.Value {
	switch {
	case o.owner != nil && o.owner.List && len(o.owner.Items) > 0 && o.owner.Items[0] == o.slot:
		return draft.Of(o.owner)
	case o.owner != nil && o.owner.List && o.slot.Record == nil:
		return unknown()
	case o.slot == nil:
		v := o.load()
		o.slot = &v
	}
	return draft.Value{Kind: draft.Pointer, Target: o.slot}
}

// castAhead moves past a type in parentheses. An array type comes back as a vector.
func (r *reader) castAhead() (target path, ok bool) {
	if !r.opens("(") {
		return path{}, false
	}
	at, closer := r.at+1, int(r.peek().end)
	for at < r.at+4 && (r.token(at).text == "const" || r.token(at).text == "struct" || r.token(at).text == "unsigned" && at+1 < closer) {
		at++
	}
	target, at = r.pathAt(at)
	d, at := r.declaratorAt(at)
	if r.token(at).text == "[" && r.token(closer+1).text == "{" {
		target, at = path{name: "vector", arguments: []path{target}}, r.after(at)
	}
	next := r.token(closer + 1)
	isValue := r.variables[target.name] != nil && r.variables[target.name].value.Kind != draft.Absent
	follows := next.kind == word && next.text != "as" || next.kind == number || next.text == "(" || next.text == "{" || next.text == "~"
	if at != closer || target.name == "" || isValue || !follows && !d.pointer && !r.isType(target) {
		return path{}, false
	}
	r.at = r.after(r.at)
	return target, true
}
