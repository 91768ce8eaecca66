//go:build !js

package main

import (
	"os/exec"
	"regexp"
	"testing"

	"github.com/vkimage/vkimage/internal/testkit"
)

func TestImportsPointOneWay(t *testing.T) {
	const module = "github.com/vkimage/vkimage/"
	// The engine needs only the standard library, and runs anywhere.
	const notInEngine = `|^syscall/js$|^net/http$|^github\.com/[^v]|^golang\.org/`
	for pkg, forbidden := range map[string]string{
		"validator/vk":     `vkimage/(validator$|validator/advice|profiles|app|web)` + notInEngine,
		"validator":        `vkimage/(validator/advice|profiles|app|web)` + notInEngine,
		"validator/advice": `vkimage/(profiles|app|web)` + notInEngine,
		"profiles":         `vkimage/(validator/advice|app|web)` + notInEngine,
		"app/permalink":    `vkimage/(app$|web)` + notInEngine,
		"cmd/playground":   `vkimage/web`,
		"cmd/vkimage":      `go-app|go-rod`,
	} {
		deps, err := exec.Command("go", "list", "-deps", module+pkg).Output()
		testkit.Check(t, err)
		if found := regexp.MustCompile(`(?m)^.*(` + forbidden + `).*$`).Find(deps); found != nil {
			t.Errorf("%s depends on %s", pkg, found)
		}
	}
}
