package code

import (
	"slices"

	"github.com/vkimage/vkimage/internal/paste/draft"
)

func (r *reader) enterCondition() { r.conditions = append(r.conditions, nil) }

// leaveCondition makes unknown whatever the branch changed, since it may not have run.
func (r *reader) leaveCondition() {
	last := len(r.conditions) - 1
	if last < 0 {
		return
	}
	for _, c := range slices.Backward(r.conditions[last]) {
		*c.slot = r.either(c.old, *c.slot, 0)
	}
	r.conditions = r.conditions[:last]
}

// either keeps what two values have in common.
func (r *reader) either(old, changed draft.Value, level int) draft.Value {
	a, b := old.Record, changed.Record
	switch {
	case old == changed:
		return old
	case old.Kind == draft.Number && old.Number != 0:
		return old.Doubted()
	case a == nil || b == nil || a.Layout == nil || a.Layout != b.Layout || level > deepestCopy || !r.spend(len(a.Fields)+len(b.Fields)):
		return changed.Doubted()
	}
	common := *a
	common.Fields, common.Rest, common.Spent = nil, min(a.Rest, b.Rest), false
	for _, f := range slices.Concat(a.Fields, b.Fields) {
		x, y := a.Get(f.Key), b.Get(f.Key)
		if slot := common.Slot(f.Key); slot.Kind == draft.Absent {
			*slot = r.either(x, y, level+1)
		}
	}
	a.Spent, b.Spent = true, true
	r.watch(&common)
	return draft.Of(&common)
}

// branches reads an if with its else, as a statement or as an expression of Rust.
func (r *reader) branches() draft.Value {
	r.at++
	r.take("constexpr")
	end, ok := r.headEnd()
	if !ok {
		return unknown()
	}
	condition := unknown()
	r.until(end, func() { condition = r.whole() })
	yes, no := r.branch(condition, true), unknown()
	if r.take("else") {
		no = r.branch(condition, false)
	}
	return choose(condition, yes, no)
}

// branch reads a statement that runs when the condition is as wanted.
func (r *reader) branch(condition draft.Value, wanted bool) draft.Value {
	switch {
	case condition.Kind != draft.Number:
		r.enterCondition()
		defer r.leaveCondition()
	case (condition.Number != 0) != wanted:
		r.dead++
		defer func() { r.dead-- }()
	}
	braced := r.is("{") || r.is("if")
	v := r.statement()
	// Qualifiers and keywords are statements of their own, so the rest of the line belongs to the branch too.
	for before := -1; !braced && r.more() && r.at > before && !r.is(";") && !r.is("else") && !r.peek().startsLine; {
		before = r.at
		r.statement()
	}
	if !braced {
		r.take(";")
	}
	return v
}
