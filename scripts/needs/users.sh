# What users and their desktops run against the site.
install shellcheck wget
# Ubuntu has Firefox only as a snap, and GitHub's runners bring their own.
command -v firefox >/dev/null || install firefox-esr
for distro in bookworm trixie; do
  make_root "$distro-desktop" "$distro" --include=appstream,curl,sudo,unattended-upgrades
done
