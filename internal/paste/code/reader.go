// Package code reads images and views out of C, C++ and Rust.
//
// It runs the text once from top to bottom, as a forgiving interpreter: what it cannot parse it steps over, and
// what it cannot evaluate is unknown. Nothing is evaluated twice, so its cost is linear.
package code

import (
	"slices"
	"strconv"
	"strings"

	"github.com/vkimage/vkimage/internal/paste/draft"
)

const (
	mostNesting = 200
	// mostCopies bounds the values that assignments copy, which could otherwise double with every statement.
	mostCopies = 1_000_000
	// lookahead bounds every search for a token that decides how to read a statement.
	lookahead = 256
)

type reader struct {
	tokens  []token
	at, end int // The next token, and the first that lies outside the present brackets.
	nesting int

	layouts *draft.Catalog
	found   *draft.Collector

	variables map[string]*variable
	shadowed  []shadow
	aliases   map[string]path
	// shorthands holds the variable that each item of an initialiser was, for Rust.
	shorthands map[*draft.Value]string
	// conditions holds, for each open condition, the assignments made under it.
	conditions [][]change
	dead       int // Above zero within a branch that is known not to run.
	copies     int

	records []*draft.Record // All that may turn out to be an image or a view.
	loose   *draft.Record   // Gathers the members that are given without their struct.
	handles uint64
}

// Read adds the images and views of a text to a collector.
func Read(source string, found *draft.Collector) {
	tokens, unread := lex(source)
	r := &reader{
		tokens: tokens, end: len(tokens), layouts: draft.Layouts(), found: found,
		variables: map[string]*variable{}, aliases: map[string]path{}, shorthands: map[*draft.Value]string{},
		loose: &draft.Record{Owned: true},
	}
	if strings.Contains(unread, "CreateInfo") && !found.Has(r.layouts.Image) {
		found.Note("Only the first " + strconv.Itoa(mostTokens) + " tokens were read as code.")
	}
	r.statements()
	r.reportRest()
}

func (r *reader) token(at int) token {
	if at >= r.end {
		return token{}
	}
	return r.tokens[at]
}

func (r *reader) peek() token { return r.token(r.at) }

func (r *reader) more() bool { return r.at < r.end }

func (r *reader) next() token {
	t := r.peek()
	r.at = min(r.at+1, r.end)
	return t
}

func (r *reader) is(text string) bool { return r.peek().text == text }

func (r *reader) take(text string) bool {
	if !r.is(text) {
		return false
	}
	r.at++
	return true
}

// opens tells whether the next token is this bracket, and has a partner.
func (r *reader) opens(bracket string) bool { return r.is(bracket) && r.peek().end > 0 }

// after returns the index that follows a token, or the whole group that it opens.
func (r *reader) after(at int) int {
	if t := r.token(at); t.kind == symbol && t.end > 0 {
		at = int(t.end)
	}
	return min(at+1, r.end)
}

// until lets read see only the tokens before end, and moves there.
func (r *reader) until(end int, read func()) {
	outer := r.end
	r.end = max(min(end, outer), r.at)
	if r.descend() {
		read()
		r.nesting--
	}
	r.at, r.end = r.end, outer
}

// inside lets read see only what the next bracket encloses, and moves past it.
func (r *reader) inside(read func()) {
	r.until(int(r.next().end), read)
	r.next()
}

// descend counts a level of recursion, or refuses it.
func (r *reader) descend() bool {
	if r.nesting >= mostNesting {
		r.found.Note("Code that is nested deeper than the limit was skipped.")
		return false
	}
	r.nesting++
	return true
}

// path is a qualified name with its template arguments, such as std::array<vk::Format, 2>.
type path struct {
	first, owner, name string // The first, the last but one, and the last part.
	arguments          []path
}

// pathAt reads a path without moving, and returns the index after it.
func (r *reader) pathAt(at int) (p path, end int) {
	if r.token(at).text == "::" {
		at++
	}
	for limit := at + lookahead; r.token(at).kind == word; at++ {
		p.owner, p.name = p.name, r.token(at).text
		if alias, ok := r.aliases[p.name]; ok && p.first == "" {
			p = alias
		} else if p.first == "" {
			p.first = p.name
		}
		if at++; r.token(at).text == "::" && r.token(at+1).text == "<" {
			at++
		}
		if arguments, end := r.templateAt(at); end > at {
			p.arguments, at = arguments, end
		}
		if r.token(at).text != "::" || r.token(at+1).kind != word || at > limit {
			break
		}
	}
	return p, at
}

// templateAt reads <A, B> if it cannot be a comparison. It returns at itself otherwise.
func (r *reader) templateAt(at int) (arguments []path, end int) {
	if r.token(at).text != "<" {
		return nil, at
	}
	var current path
	for i, depth := at+1, 1; i < at+2*lookahead; i++ {
		switch t := r.token(i); {
		case t.text == "<":
			if depth++; depth > 4 {
				return nil, at
			}
		case t.text == ">" || t.text == ">>":
			if depth -= len(t.text); depth <= 0 {
				return append(arguments, current), i + 1
			}
		case t.text == "," && depth == 1:
			arguments, current = append(arguments, current), path{}
		case t.text == "const":
		case (t.kind == word || t.kind == number) && depth == 1:
			current.owner, current.name = current.name, t.text
			if current.first == "" {
				current.first = t.text
			}
		case t.kind != word && t.kind != number && !slices.Contains([]string{"::", ":", ",", "*", "&", "'"}, t.text):
			return nil, at
		}
	}
	return nil, at
}
