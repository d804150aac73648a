# What users and their desktops run against the site.
install shellcheck
for distro in bookworm trixie; do
  make_root "$distro-desktop" "$distro" --include=appstream,curl,sudo,unattended-upgrades
done
