package web

import (
	"bytes"
	"cmp"
	"net/http"
	"path"
	"strings"
	"time"
)

// The headers that netlify.toml sets too; a test holds the two together.
var commonHeaders = map[string]string{
	// There is no frame-ancestors: any page may embed the playground.
	"Content-Security-Policy": "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; img-src 'self'; " +
		"connect-src 'self'; worker-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'none'",
	// A sandboxed frame has no origin, so it fetches even its own files as a stranger.
	"Access-Control-Allow-Origin":  "*",
	"Cross-Origin-Resource-Policy": "cross-origin",
	"X-Content-Type-Options":       "nosniff",
	"Referrer-Policy":              "no-referrer",
}

const (
	cacheForEver = "public, max-age=31536000, immutable"
	revalidate   = "public, max-age=0, must-revalidate"
)

// contentTypes does not rely on the machine's own table, which on Windows can be wrong for JavaScript.
var contentTypes = map[string]string{
	".html": "text/html; charset=utf-8", ".css": "text/css; charset=utf-8", ".js": "text/javascript; charset=utf-8",
	".svg": "image/svg+xml", ".wasm": "application/wasm",
}

// ServeHTTP serves the site, compressed, with the headers of a deployment.
func (s *Site) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	header := w.Header()
	for name, value := range commonHeaders {
		header.Set(name, value)
	}
	name := cmp.Or(strings.TrimPrefix(r.URL.Path, "/"), "index.html")
	f := s.files[name]
	switch {
	case r.Method != http.MethodGet && r.Method != http.MethodHead:
		header.Set("Allow", "GET, HEAD")
		http.Error(w, "only GET and HEAD are allowed", http.StatusMethodNotAllowed)
		return
	case f == nil:
		http.NotFound(w, r)
		return
	}
	body, encoding := f.body, ""
	if f.brotli != nil && accepts(r, "br") {
		body, encoding = f.brotli, "br"
	} else if accepts(r, "gzip") {
		body, encoding = f.gzipped, "gzip"
	}
	if encoding != "" {
		header.Set("Content-Encoding", encoding)
	}
	header.Set("Cache-Control", revalidate)
	if path.Dir(name) == assetDir {
		header.Set("Cache-Control", cacheForEver)
	}
	header.Set("Content-Type", contentTypes[path.Ext(name)])
	header.Set("Vary", "Accept-Encoding")
	header.Set("ETag", `"`+f.hash+encoding+`"`)
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(body))
}

func accepts(r *http.Request, encoding string) bool {
	for offer := range strings.SplitSeq(r.Header.Get("Accept-Encoding"), ",") {
		name, quality, weighted := strings.Cut(strings.ReplaceAll(offer, " ", ""), ";q=")
		if name == encoding {
			return !weighted || strings.Trim(quality, "0.") != ""
		}
	}
	return false
}
