// Command playground is the page's WebAssembly program.
package main

import "github.com/vkimage/vkimage/app"

func main() { app.Run() }
