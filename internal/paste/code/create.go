package code

import (
	"cmp"
	"slices"
	"strings"

	"github.com/vkimage/vkimage/internal/paste/draft"
)

// watch keeps a record for [reader.reportRest].
func (r *reader) watch(record *draft.Record) {
	if l := record.Layout; r.dead == 0 && (l == nil || l == r.layouts.Image || l == r.layouts.View || l == r.layouts.Query) {
		r.records = append(r.records, record)
	}
}

// identify tells whether a record is an image, a view, a query or a conversion; the name may decide.
func (r *reader) identify(record *draft.Record, name string) *draft.Layout {
	candidates := []*draft.Layout{r.layouts.Image, r.layouts.View}
	if strings.Contains(strings.ToLower(name), "view") {
		slices.Reverse(candidates)
	}
	layout := r.layouts.Infer(record, candidates...)
	if slices.Contains(candidates, layout) || layout == r.layouts.Query || layout == r.layouts.Conversion {
		return layout
	}
	return nil
}

// create reports the struct that a call such as vkCreateImage is given, as it stands, and returns the new handle.
func (r *reader) create(name string, arguments []operand) (handle draft.Value, ok bool) {
	name = strings.ToLower(name)
	makes := func(word string) bool { return strings.Contains(name, word) }
	if !makes("create") && !makes("image") && !makes("conversion") || makes("get") || makes("init") || makes("fill") || makes("info") {
		return handle, false
	}
	for i, argument := range arguments {
		record := argument.load().Deref().Record
		if record == nil || !record.HasFields() || record.Layout == nil && !makes("createimage") && !makes("create_image") {
			continue
		}
		switch layout := r.identify(record, name); layout {
		case r.layouts.Conversion:
			conversion := r.clone(draft.Of(record), 0)
			handle = draft.Value{Kind: draft.Pointer, Target: &conversion}
		case r.layouts.Image:
			r.handles++
			// The high bit keeps these handles apart from those of a dump in the same text.
			handle = draft.Value{Kind: draft.Handle, Number: r.handles | 1<<63}
			r.found.AddImage(record, layout, cmp.Or(record.Name, "image"), handle.Number)
		case r.layouts.View:
			handle = unknown()
			r.found.AddView(record, cmp.Or(record.Name, "info"))
		default:
			continue
		}
		record.Spent = true
		if out := i + 2; out < len(arguments) { // It follows the allocator.
			if v := arguments[out].load(); v.Kind == draft.Pointer {
				*v.Target = handle
			} else if arguments[out].slot != nil {
				*arguments[out].slot = handle
			}
			return unknown(), true
		}
		return handle, true
	}
	return handle, false
}

// reportRest reports the structs that no call was given. A doubtful one counts only where there is nothing better.
func (r *reader) reportRest() {
	type candidate struct {
		*draft.Record
		layout *draft.Layout
	}
	var doubtful []candidate
	for _, record := range slices.Concat(r.records, r.looseParts()) {
		if record.Spent || !record.HasFields() {
			continue
		}
		switch layout := r.identify(record, record.Name); {
		case layout == nil || layout == r.layouts.Conversion:
		case layout != r.layouts.Query && record.Name != looseName && isCertain(record):
			r.report(record, layout)
		case record.Layout != nil || mentionsVulkan(record, 0):
			doubtful = append(doubtful, candidate{record, layout})
		}
	}
	hasImage, hasView := r.found.Has(r.layouts.Image), r.found.Has(r.layouts.View)
	for _, c := range doubtful {
		loose := c.Name == looseName
		if isView := c.layout == r.layouts.View; isView && !hasView && (!loose || !hasImage) || !isView && !hasImage && (!loose || !hasView) {
			r.report(c.Record, c.layout)
		}
	}
}

const looseName = "fragment"

// looseParts shares the members that came without their struct between an image and a view.
func (r *reader) looseParts() []*draft.Record {
	image, view := &draft.Record{Name: looseName}, &draft.Record{Name: looseName}
	isView := func(f draft.Field) bool { return r.layouts.Image.Member(f.Key) == nil }
	onlyView := !slices.ContainsFunc(r.loose.Fields, func(f draft.Field) bool { return r.layouts.View.Member(f.Key) == nil })
	onlyView = onlyView && slices.ContainsFunc(r.loose.Fields, isView)
	for _, f := range r.loose.Fields {
		switch {
		case r.layouts.RootMember(f.Key) == nil:
		case onlyView || isView(f):
			view.Fields = append(view.Fields, f)
		default:
			image.Fields = append(image.Fields, f)
		}
	}
	return []*draft.Record{image, view}
}

func (r *reader) report(record *draft.Record, layout *draft.Layout) {
	if record.Spent {
		return
	}
	if record.Spent = true; layout == r.layouts.View {
		r.found.AddView(record, cmp.Or(record.Name, "info"))
	} else {
		r.found.AddImage(record, layout, cmp.Or(record.Name, "image"), 0)
	}
}

func isCertain(record *draft.Record) bool {
	if record.Layout != nil {
		return slices.ContainsFunc(record.Fields, func(f draft.Field) bool { return f.Value.Kind > draft.Unknown })
	}
	return record.Get(draft.SType).Kind == draft.Number || record.Get("IMAGETYPE").Enum != nil || record.Get("VIEWTYPE").Enum != nil
}

// mentionsVulkan tells an undeclared create info from any other struct with members of the same names.
func mentionsVulkan(record *draft.Record, level int) bool {
	return slices.ContainsFunc(record.Fields, func(f draft.Field) bool {
		switch f.Key {
		case "MIPLEVELS", "ARRAYLAYERS", "BASEMIPLEVEL", "LEVELCOUNT", "BASEARRAYLAYER", "LAYERCOUNT":
			return f.Value.Kind == draft.Number || f.Value.Kind != draft.Absent && record.Name != looseName && len(record.Fields) > 2
		}
		return f.Value.Enum != nil || level == 0 && f.Value.Record != nil && mentionsVulkan(f.Value.Record, 1)
	})
}
