# Git LFS, and C libraries that are built with libtool.
install git-lfs libtool zlib1g-dev
