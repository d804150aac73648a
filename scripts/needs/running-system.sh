# A system that boots, and one that can build kernel modules.
install systemd-container
make_root systemd trixie --include=systemd,systemd-sysv,dbus,libpam-systemd,dbus-user-session,passwd,python3-minimal,libcap2-bin
# The headers bring a kernel. It never boots, and depmod would read its 4,000 modules at every step of dkms.
make_root dkms trixie --include="dkms,tiny-initramfs,linux-headers-$(dpkg --print-architecture)" \
  --dpkgopt='path-exclude=/usr/lib/modules/*/kernel/*'
