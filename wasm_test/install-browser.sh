#!/bin/sh
# Installs Debian's Chromium if there is no browser and that can be done without asking.
[ -n "$CHROME" ] && exit 0
for name in chromium chromium-browser google-chrome google-chrome-stable chrome; do
	command -v "$name" >/dev/null && exit 0
done
if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
	apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium >/dev/null && exit 0
fi
echo '*** No Chromium found: THE BROWSER TESTS WILL BE SKIPPED. Put one on PATH, or set CHROME. ***' >&2
