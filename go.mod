module github.com/vkimage/vkimage

go 1.26
