// Package highlight splits lines of generated code into tokens to colour.
package highlight

import "github.com/vkimage/vkimage/internal/snippet"

// Token is a run of text of one class.
type Token struct {
	// Class is "keyword", "type", "constant", "number", "comment", "function", or empty for plain text.
	Class string
	Text  string
}

// Line splits a line into tokens whose texts add up to it.
func Line(text string, _ snippet.Language) []Token { return []Token{{Text: text}} }
