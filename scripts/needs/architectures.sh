# Programs for each version of 32-bit ARM.
install gcc-arm-linux-gnueabihf libc6-dev-armhf-cross
# What strips the programs of a cross build.
install binutils-riscv64-linux-gnu binutils-s390x-linux-gnu
