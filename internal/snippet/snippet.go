package snippet

import (
	"strings"

	"github.com/vkimage/vkimage/validator"
)

// Line is a line of code, without its line break.
type Line struct {
	Text string
	// Broken holds the labels of the rules that the line helps to break.
	Broken []string
}

// Generate writes the statements that create the scenario's image and view.
func Generate(_ *validator.Scenario, _ *validator.Report, _ Language) []Line { return nil }

// Source joins lines into the text of a file.
func Source(lines []Line) string {
	var source strings.Builder
	for _, line := range lines {
		source.WriteString(line.Text)
		source.WriteByte('\n')
	}
	return source.String()
}
