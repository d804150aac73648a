# The Python that `setup: python` takes in an older container, and the self-test's jq.
install jq python3-venv
