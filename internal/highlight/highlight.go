// Package highlight splits lines of generated code into tokens to colour.
//
// It uses chroma's core with rules of its own, because chroma's lexers would add much to the page's download.
package highlight

import (
	"sync"
	"unicode/utf8"

	"github.com/alecthomas/chroma/v2"

	"github.com/vkimage/vkimage/internal/snippet"
)

// Token is a run of text of one class.
type Token struct {
	// Class is "keyword", "type", "constant", "number", "comment", "function", or empty for plain text.
	Class string
	Text  string
}

// maxCached is the lines of several snippets in each language.
const maxCached = 1024

type cacheKey struct {
	text string
	lang snippet.Language
}

// cache spares the page nearly all lexing, since a click changes few lines.
var cache struct {
	sync.Mutex
	lines map[cacheKey][]Token
}

// Line splits a line into tokens whose texts add up to it. The result is shared and must not be changed.
func Line(text string, lang snippet.Language) []Token {
	cache.Lock()
	defer cache.Unlock()
	key := cacheKey{text, lang}
	tokens, ok := cache.lines[key]
	if !ok {
		if cache.lines == nil || len(cache.lines) >= maxCached {
			cache.lines = map[cacheKey][]Token{}
		}
		tokens = lex(text, lang)
		cache.lines[key] = tokens
	}
	return tokens
}

func lex(text string, lang snippet.Language) []Token {
	// The default options would rewrite line breaks, and chroma replaces bytes that are not UTF-8.
	lexed, err := chroma.Tokenise(lexerFor(lang), &chroma.TokeniseOptions{State: "root"}, text)
	if err != nil || !utf8.ValidString(text) {
		return []Token{{Text: text}}
	}
	var tokens []Token
	for _, t := range lexed {
		if last := len(tokens) - 1; last >= 0 && tokens[last].Class == class(t.Type) {
			tokens[last].Text += t.Value
		} else {
			tokens = append(tokens, Token{class(t.Type), t.Value})
		}
	}
	return tokens
}

func class(t chroma.TokenType) string {
	switch t {
	case chroma.Keyword:
		return "keyword"
	case chroma.KeywordType:
		return "type"
	case chroma.NameConstant:
		return "constant"
	case chroma.LiteralNumber:
		return "number"
	case chroma.Comment:
		return "comment"
	case chroma.NameFunction:
		return "function"
	default:
		return ""
	}
}
