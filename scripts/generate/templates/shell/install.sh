#!/bin/bash
install() {
  command -v apt-get >/dev/null && apt-get -qq update &&
    DEBIAN_FRONTEND=noninteractive apt-get -qqy --no-install-recommends install "$@"
}
