package highlight

import (
	"sync"

	"github.com/alecthomas/chroma/v2"

	"github.com/vkimage/vkimage/internal/snippet"
)

// vocabulary holds the words, as patterns, in which the languages differ. It covers what package snippet writes.
type vocabulary struct {
	keywords, constants, types string
}

var (
	cLexer = lazyLexer(vocabulary{
		keywords:  `const|if|return|while`,
		constants: `VK_\w+|NULL`,
		types:     `uint\d+_t|void`,
	})
	cppLexer = lazyLexer(vocabulary{
		keywords:  `auto|const|reinterpret_cast|static_cast|while`,
		constants: `VK_\w+|nullptr|e[A-Z\d]\w*`,
		types:     `array|uint\d+_t|void`,
	})
	rustLexer = lazyLexer(vocabulary{
		keywords:  `as|let|mut|unsafe`,
		constants: `[A-Z][A-Z\d_]*|None|false|true`,
		types:     `c_void|i32`,
	})
)

func lexerFor(lang snippet.Language) chroma.Lexer {
	switch lang {
	case snippet.Cpp:
		return cppLexer()
	case snippet.Rust:
		return rustLexer()
	default:
		return cLexer()
	}
}

func lazyLexer(v vocabulary) func() chroma.Lexer {
	return sync.OnceValue(func() chroma.Lexer { return chroma.MustNewLexer(nil, v.rules) })
}

func (v vocabulary) rules() chroma.Rules {
	return chroma.Rules{"root": {
		{Pattern: `[^\w/]+`, Type: chroma.Text},
		{Pattern: `(?:` + v.constants + `)\b`, Type: chroma.NameConstant},
		{Pattern: `(?:[A-Z]\w*|` + v.types + `)\b`, Type: chroma.KeywordType},
		{Pattern: `(?:` + v.keywords + `)\b`, Type: chroma.Keyword},
		{Pattern: `\d[\w.]*`, Type: chroma.LiteralNumber},
		{Pattern: `(?>\w+)(?=\()`, Type: chroma.NameFunction},
		{Pattern: `//.*`, Type: chroma.Comment},
		{Pattern: `\w+|/`, Type: chroma.Text},
	}}
}
