# A newer machine to build on, for programs that must then work on an older one.
make_root trixie-builder trixie --include=gcc,libc6-dev,libssl-dev,dpkg-dev,pyinstaller,libpython3.13
# The kinds of project that init knows, and a machine for their packages.
make_root bookworm-interpreters bookworm --include=nodejs,python3
install autoconf automake cargo golang-go libncurses-dev meson qt5-qmake scons
