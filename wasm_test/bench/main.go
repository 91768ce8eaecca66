//go:build linux

// Command bench prints each performance figure beside its baseline. Run it from the repository's root, through make bench.
package main

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"slices"
)

// figure is one row of the table.
type figure struct {
	what, ours, baseline, target string
	met                          bool
}

func main() {
	log.SetFlags(0)
	scratch, err := os.MkdirTemp("", "vkimage-bench")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("| What | vkimage | Baseline | Target | Met |\n|---|---|---|---|---|")
	failed := false
	for _, measure := range []func(scratch string) ([]figure, error){measureDecide, measureStreaming, measurePage} {
		figures, err := measure(scratch)
		for _, f := range figures {
			fmt.Printf("| %s | %s | %s | %s | %s |\n", f.what, f.ours, f.baseline, f.target, map[bool]string{true: "yes", false: "NO"}[f.met])
		}
		if err != nil {
			log.Println("not measured:", err)
			failed = true
		}
	}
	if err := os.RemoveAll(scratch); err != nil || failed {
		os.Exit(1)
	}
}

func percentile(values []float64, p int) float64 {
	return slices.Sorted(slices.Values(values))[(len(values)-1)*p/100]
}

func median(values []float64) float64 { return percentile(values, 50) }

func run(cmd *exec.Cmd) (string, error) {
	cmd.Stderr = os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%v: %w", cmd, err)
	}
	return string(out), nil
}
