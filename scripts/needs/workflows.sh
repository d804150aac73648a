# The Python that `setup: python` takes in an older container, the self-test's jq, and the judge of the steps' scripts.
install jq python3-venv shellcheck
