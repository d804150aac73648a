name: heartbeat
maintainer: Example Team <team@example.org>
homepage: https://example.org
license: CC0-1.0
description: |
  note the time at intervals
  A service that writes the time to a file, under an account of its own.
binaries: heartbeat
files:
  - heartbeat.conf -> /etc/heartbeat/ mode=0640 group=heartbeat
services: heartbeat.service
system-user: heartbeat home=/var/lib/heartbeat
postrm: postrm
man-pages: heartbeat.1
build-for: all
