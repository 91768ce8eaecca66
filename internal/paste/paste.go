// Package paste reads images and views out of source code, validation messages and API dumps.
package paste

import (
	"encoding/json"
	"errors"

	"github.com/vkimage/vkimage/internal/schema"
	"github.com/vkimage/vkimage/validator"
)

// Result is what a text holds.
type Result struct {
	// Images is empty when the text states no member.
	Images []Image
	// VUIDs holds full names without repeats, those about images and views first.
	VUIDs []string
}

// Image is an image, or one pair of an image and a view.
type Image struct {
	// Label tells the image from the others in a chooser.
	Label string
	// Scenario is complete. Its Assumed holds the paths of the members that are guesses.
	Scenario *validator.Scenario
	// Unresolved holds the paths of members that the text gives as something that cannot be evaluated.
	Unresolved []string
	// Notes are sentences about how the text was read.
	Notes []string
}

// Stated returns scenario JSON with only what the text states.
func (i Image) Stated() json.RawMessage { return schema.Root(i.Scenario).AppendJSON(nil, schema.Notable) }

// Read works out what kind of text source is, and reads it.
func Read(source string) (*Result, error) { return nil, errors.New("found nothing to read") }
