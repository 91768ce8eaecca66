//go:build linux

package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/andybalholm/brotli"
)

// buildBaseline compiles the baseline page as go-app's guide does, stripped, into the folder that its handler serves.
func buildBaseline(scratch string) (wasm []byte, err error) {
	path := filepath.Join(scratch, "web", "app.wasm")
	cmd := exec.Command("go", "build", "-trimpath", "-ldflags=-s -w", "-o", path, "./wasm_test/bench/baseline")
	cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if _, err := run(cmd); err != nil {
		return nil, err
	}
	return os.ReadFile(path)
}

func downloadFigure(baseline []byte) (figure, error) {
	ours, readErr := os.ReadFile("web/built/playground.wasm.br")
	var packed bytes.Buffer
	w := brotli.NewWriterOptions(&packed, brotli.WriterOptions{Quality: 9, LGWin: 24})
	_, err := w.Write(baseline)
	if err := errors.Join(readErr, err, w.Close()); err != nil {
		return figure{}, err
	}
	return figure{
		"WebAssembly download, brotli -9", fmt.Sprintf("%.2f MB", float64(len(ours))/1e6), fmt.Sprintf("%.2f MB", float64(packed.Len())/1e6),
		"at most 2.5 MB", len(ours) <= 2_500_000,
	}, nil
}
