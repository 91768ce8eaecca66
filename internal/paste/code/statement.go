package code

import (
	"github.com/vkimage/vkimage/internal/paste/draft"
)

// statements runs to the end of the present brackets, and returns the last value, as a block of Rust does.
func (r *reader) statements() (last draft.Value) {
	for r.more() {
		before := r.at
		if last = r.statement(); r.at == before {
			r.at++
		}
	}
	return operand{value: last}.load()
}

func (r *reader) block() (last draft.Value) {
	last = unknown()
	r.scoped(func() { r.inside(func() { last = r.statements() }) })
	return last
}

func (r *reader) statement() draft.Value {
	if !r.descend() {
		r.at = r.after(r.at)
		return unknown()
	}
	defer func() { r.nesting-- }()
	switch t := r.peek(); {
	case t.kind == directive:
		r.directive()
	case r.opens("{"):
		return r.block()
	case t.text == "." && r.token(r.at+1).kind == word:
		r.assignment(r.postfix(operand{value: draft.Of(r.loose)}))
	case t.kind == symbol && t.text != "*" && t.text != "::" && t.text != "(" && t.text != "++" && t.text != "--":
		r.at++
	case t.text == "if":
		return r.branches()
	case t.kind == word && (r.control() || r.alias() || r.function() || r.binding() || r.declaration() || r.looseMember()):
	default:
		return r.expression()
	}
	return unknown()
}

// control reads the statements that loop or jump.
func (r *reader) control() bool {
	switch keyword := r.peek().text; keyword {
	case "return", "else", "pub", "mut", "unsafe", "new":
		r.at++
	case "case", "default":
		if r.at++; len(r.conditions) > 0 && (keyword == "case" || r.is(":")) {
			r.leaveCondition()
			r.enterCondition()
		}
	case "for", "while", "switch", "match", "loop", "catch":
		r.at++
		if end, ok := r.headEnd(); ok {
			r.scoped(func() {
				r.forgetCounters(end)
				r.until(end, func() {
					if keyword != "for" {
						r.expression()
					}
				})
				r.branch(unknown(), true)
			})
		}
	default:
		return false
	}
	return true
}

// headEnd finds where the head of an if or a loop ends. It fails on the same words in prose.
func (r *reader) headEnd() (int, bool) {
	if r.opens("(") {
		switch end := r.after(r.at); r.token(end).text {
		case "&&", "||", "==", "!=", "<", ">", ".", "in", "as":
		default:
			return end, true
		}
	}
	wrapped := false
	for at, steps := r.at, 0; at < r.end && steps < lookahead/8 && r.token(at).text != ";"; at, steps = r.after(at), steps+1 {
		t := r.token(at)
		if t.text == "{" {
			return at, t.startsLine || !wrapped
		}
		wrapped = wrapped || t.startsLine
	}
	return 0, false
}

// forgetCounters hides the variables that the head of a loop sets.
func (r *reader) forgetCounters(end int) {
	for at := r.at; at < min(end, r.at+lookahead/8); at++ {
		if next := r.token(at + 1).text; r.token(at).kind == word && (next == "=" || next == ":" || next == "in" || next == "++") {
			r.put(r.lookup(r.token(at).text), r.lookup(r.token(at).text).load().Doubted())
			r.declare(r.token(at).text)
		}
	}
}

func (r *reader) directive() {
	t := r.next()
	r.until(int(t.end), func() {
		if t.text == "define" {
			r.define()
		}
	})
	if t.text == "elif" || t.text == "else" || t.text == "endif" {
		r.leaveCondition()
	}
	if t.text != "define" && t.text != "endif" {
		r.enterCondition()
	}
}

func (r *reader) define() {
	name := r.next().text
	if r.is("(") && !r.peek().spaced || !r.more() {
		return
	}
	v := r.whole()
	if old := r.variables[name]; old != nil && old.value.Kind != draft.Absent && old.value != v && len(r.conditions) > 0 {
		v = v.Doubted()
	}
	r.variables[name] = &variable{value: v}
}

// looseMember reads "format = X" or "format: X" where no struct is in sight.
func (r *reader) looseMember() bool {
	name, sign := r.peek().text, r.token(r.at+1).text
	if sign != ":" && sign != "=" {
		return false
	}
	key, holder := draft.Key(name), operand{value: draft.Of(r.loose)}
	if r.layouts.RootMember(key) == nil {
		for _, part := range []string{"EXTENT", "SUBRESOURCERANGE"} {
			if r.layouts.RootMember(part).Layout.Member(key) != nil {
				holder = r.field(r.loose, part)
			}
		}
		if holder.slot == nil {
			return false
		}
	}
	r.at += 2
	v := r.terminated()
	if sign == "=" {
		r.assign(r.lookup(name), v)
	}
	r.assign(r.field(r.recordAt(holder), name), v)
	return true
}
