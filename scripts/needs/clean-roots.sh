# Clean roots, as archives so that nothing in the work tree belongs to root.
make_root bookworm bookworm
make_root trixie trixie
