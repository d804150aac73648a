# A system that boots, and one that can build kernel modules.
install systemd-container
make_root systemd trixie --include=systemd,systemd-sysv,dbus,libpam-systemd,dbus-user-session,passwd,python3-minimal,libcap2-bin
make_root dkms trixie --include="dkms,linux-headers-$(dpkg --print-architecture)"
