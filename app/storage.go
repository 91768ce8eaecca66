package app

import (
	"slices"
	"strings"

	"github.com/vkimage/vkimage/profiles"
	"github.com/vkimage/vkimage/validator"
)

// The keys in localStorage. Later releases must read what they hold. loader.js reads the theme too.
const (
	lastScenarioKey = "vkimage.last"    // A permalink's fragment.
	devicesKey      = "vkimage.devices" // Custom device ids, one to a line.
	themeKey        = "vkimage.theme"
)

func load(key string) (value string) {
	// Blocked storage simply has nothing.
	_ = attempt(func() {
		if item := window().Get("localStorage").Call("getItem", key); item.Truthy() {
			value = item.String()
		}
	})
	return value
}

func store(key, value string) error {
	return attempt(func() { window().Get("localStorage").Call("setItem", key, value) })
}

func (p *page) loadDevices() {
	for id := range strings.FieldsSeq(load(devicesKey)) {
		if err := p.AddDevice(id); err != nil && p.notice.kind == silence {
			p.notice = notice{damage, "A saved device could not be read: " + err.Error()}
		}
	}
}

// addProfiles loads a profile file, and switches to its first device.
func (p *page) addProfiles(source string) error {
	list, err := profiles.Read([]byte(source))
	if err != nil {
		return err
	}
	// Reading storage afresh keeps what another tab has saved.
	saved := strings.Fields(load(devicesKey))
	for _, profile := range list {
		if err := p.AddDevice(profile.Device.ID); err != nil {
			return err
		}
		if !slices.Contains(saved, profile.Device.ID) {
			saved = append(saved, profile.Device.ID)
		}
	}
	p.set("device.profile", list[0].Device.ID)
	message := "Loaded " + list[0].Device.Name + choose(len(list) > 1, "; the file's other profiles are in the device list.", ".")
	if store(devicesKey, strings.Join(saved, "\n")) != nil {
		p.tell(information, message+" The browser's storage is full or blocked, so keep the link: it holds the device.")
	} else {
		p.tell(information, message+" It stays in this browser.")
	}
	return nil
}

// forgetDevice removes the current custom device from the list and from storage.
func (p *page) forgetDevice() {
	id := p.Device.ID
	p.set("device.profile", "")
	p.Custom = slices.DeleteFunc(slices.Clone(p.Custom), func(d *validator.Device) bool { return d.ID == id })
	saved := slices.DeleteFunc(strings.Fields(load(devicesKey)), func(other string) bool { return other == id })
	// If storage is blocked, the device was never in it.
	_ = store(devicesKey, strings.Join(saved, "\n"))
}

var themes = []string{"auto", "light", "dark"}

func theme() string { return document().Get("documentElement").Get("dataset").Get("theme").String() }

func setTheme(name string) { document().Get("documentElement").Get("dataset").Set("theme", name) }
