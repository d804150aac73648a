# The Python that `setup: python` takes in an older container, the pip of `setup: zig`, what `lfs` runs, the self-test's jq,
# and the judge of the steps' scripts.
install git-lfs jq python3-pip python3-venv shellcheck
