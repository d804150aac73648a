# The Python that `setup: python` takes in an older container.
install python3-venv
