package code

import "github.com/vkimage/vkimage/internal/paste/draft"

// binding reads Rust's let, const and static.
func (r *reader) binding() bool {
	at := r.at + 1
	if r.token(at).text == "mut" {
		at++
	}
	name := r.token(at)
	if !r.is("let") && (!r.is("const") && !r.is("static") || r.token(at+1).text != ":") {
		return false
	}
	if name.text == "(" && name.end > 0 {
		r.at = at
		r.destructure()
		return true
	}
	if next := r.token(at + 1).text; name.kind != word || next != ":" && next != "=" && next != ";" {
		return false
	}
	var declared path
	if r.at = at + 1; r.take(":") {
		declared, r.at = r.pathAt(r.at)
		for limit := r.at + lookahead; r.more() && r.at < limit && !r.is("=") && !r.is(";"); {
			r.at = r.after(r.at)
		}
	}
	v := draft.Value{}
	if r.take("=") {
		v = r.own(r.terminated())
	}
	if layout := r.layoutOf(declared); layout != nil {
		v = r.initialise(layout, draft.Ash, v)
	}
	r.put(r.declare(name.text), v)
	return true
}

// destructure reads "(a, b) = (1, 2)".
func (r *reader) destructure() {
	var names []string
	r.inside(func() {
		for r.more() {
			if t := r.next(); t.kind == word && t.text != "mut" {
				names = append(names, t.text)
			}
		}
	})
	v := unknown()
	if r.take("=") {
		v = r.terminated()
	}
	for i, name := range names {
		switch place := r.declare(name); {
		case v.Record != nil && len(v.Record.Items) == len(names):
			r.assign(place, *v.Record.Items[i])
		case i == 0 && v.Kind == draft.Handle:
			r.put(place, v)
		}
	}
}
