# Archives as projects make them, and programs that are linked against musl.
install musl-tools zip
