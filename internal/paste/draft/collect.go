package draft

import (
	"slices"
	"strconv"
)

// MostImages is the limit on the images, on the views, and on the pairs that one text yields.
const MostImages = 1000

// mostMarks bounds the members of all drafts together, and so the time and memory that they take.
const mostMarks = 250_000

// Collector gathers the images and views of a text, and pairs them.
type Collector struct {
	images, views []entry
	byHandle      map[uint64]int
	marks         int
	notes         []string
}

type entry struct {
	*Draft
	// image is, for a view, the index of its image or -1.
	image int
	// unsure marks a view whose image is only the nearest one.
	unsure bool
	// named marks a view whose image is a variable.
	named bool
	// tracked marks an image whose handle is known.
	tracked bool
}

// Note adds a remark about the whole text.
func (c *Collector) Note(note string) {
	if !slices.Contains(c.notes, note) {
		c.notes = append(c.notes, note)
	}
}

// Notes returns the remarks about the whole text.
func (c *Collector) Notes() []string { return c.notes }

// Has tells whether there is an image, or a view if that is the layout.
func (c *Collector) Has(layout *Layout) bool {
	if layout == Layouts().View {
		return len(c.views) > 0
	}
	return len(c.images) > 0
}

// Full tells whether a list of drafts may not grow, and leaves a note if so.
func (c *Collector) Full(length int) bool {
	full := length >= MostImages || c.marks > mostMarks
	if full {
		c.Note("Only the first images are listed: the limit is " + strconv.Itoa(MostImages) + ", or fewer if they are very large.")
	}
	return full
}

// AddImage records an image or a format query as it stands. The handle is zero where it is not known.
func (c *Collector) AddImage(r *Record, layout *Layout, label string, handle uint64) {
	if delete(c.byHandle, handle); c.Full(len(c.images)) {
		return
	}
	if handle != 0 {
		if c.byHandle == nil {
			c.byHandle = map[uint64]int{}
		}
		c.byHandle[handle] = len(c.images)
	}
	c.images = append(c.images, entry{Draft: c.charge(bind(r, layout, label)), tracked: handle != 0})
}

// AddView records a view as it stands.
func (c *Collector) AddView(r *Record, label string) {
	if c.Full(len(c.views)) {
		return
	}
	view := entry{Draft: c.charge(bind(r, Layouts().View, label)), image: -1}
	if image := r.Get("IMAGE"); image.Kind != Handle {
		view.image, view.unsure = max(len(c.images)-1, 0), true
		view.named = image.Kind != Number && image.Kind != Absent && !image.IsNull()
	} else if at, ok := c.byHandle[image.Number]; ok {
		view.image = at
	}
	c.views = append(c.views, view)
}

func (c *Collector) charge(d *Draft) *Draft {
	c.marks += len(d.Marks)
	return d
}

// Pairs returns a draft for each view with its image, and for each image without a view, in the order of the images.
func (c *Collector) Pairs() []*Draft {
	viewsOf := map[int][]entry{}
	for _, view := range c.views {
		if view.image >= len(c.images) || view.unsure && differ(c.images[view.image], view) {
			view.image = -1
		}
		viewsOf[view.image] = append(viewsOf[view.image], view)
	}
	var pairs []*Draft
	c.marks = 0
	for at, image := range c.images {
		if len(viewsOf[at]) == 0 && !c.Full(len(pairs)) {
			pairs = append(pairs, c.charge(image.Draft))
		}
		for _, view := range viewsOf[at] {
			if c.Full(len(pairs)) {
				break
			}
			pair := c.charge(image.withView(view.Draft))
			if view.unsure && (image.tracked || len(c.images) > 1) {
				pair.Note("The text does not show which image the view is of, so it is paired with the nearest.")
			}
			pairs = append(pairs, pair)
		}
	}
	for _, view := range viewsOf[-1] {
		if !c.Full(len(pairs)) {
			view.Label = "view " + view.Label
			pairs = append(pairs, c.charge(view.Draft))
		}
	}
	return pairs
}

// differ tells whether a view that names something other than an image's handle is also at odds with its format.
func differ(image, view entry) bool {
	return image.tracked && view.named && image.Knows("image.format") && view.Knows("view.format") &&
		image.Scenario.Image.Format != view.Scenario.View.Format
}
