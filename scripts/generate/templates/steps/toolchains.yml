- if: inputs.setup == 'go'
  uses: actions/setup-go@4a3601121dd01d1626a1e23e37211e3254c1c06c # v6.4.0
  with:
    go-version: ${{ inputs.setup-version }}
    go-version-file: ${{ !inputs.setup-version && 'go.mod' || '' }}
    cache: false
- if: inputs.setup == 'node'
  uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
  with:
    node-version: ${{ inputs.setup-version || 'lts/*' }}
    package-manager-cache: false
- name: Set up Python in the container
  id: container-python
  if: inputs.setup == 'python' && inputs.container
  shell: bash
  env:
    WANTED: ${{ inputs.setup-version }}
    LABEL: ${{ matrix.runner }}
  run: container-python.sh
- if: inputs.setup == 'python' && !steps.container-python.outputs.version
  uses: actions/setup-python@a309ff8b426b58ec0e2a45f0f869d46889d02405 # v6.2.0
  with:
    python-version: ${{ inputs.setup-version || '3.x' }}
- name: Set up Rust
  id: rust
  if: inputs.setup == 'rust'
  shell: bash
  env:
    WANTED: ${{ inputs.setup-version }}
  run: rust.sh
