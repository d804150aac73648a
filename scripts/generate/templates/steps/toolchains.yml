# Only GitHub's own actions are used: an organisation that allows no others would refuse every run, even with the step skipped.
- if: fromJSON(needs.plan.outputs.setup).go
  uses: actions/setup-go@4a3601121dd01d1626a1e23e37211e3254c1c06c # v6.4.0
  with:
    go-version: ${{ fromJSON(needs.plan.outputs.setup).go.version }}
    go-version-file: ${{ fromJSON(needs.plan.outputs.setup).go.file }}
    cache: false
- if: fromJSON(needs.plan.outputs.setup).node
  uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
  with:
    node-version: ${{ fromJSON(needs.plan.outputs.setup).node.version }}
    node-version-file: ${{ fromJSON(needs.plan.outputs.setup).node.file }}
    package-manager-cache: false
- name: Set up Python in the container
  id: container-python
  if: fromJSON(needs.plan.outputs.setup).python && inputs.container
  shell: bash
  env:
    WANTED: ${{ fromJSON(needs.plan.outputs.setup).python.version }}
    LABEL: ${{ matrix.runner }}
  run: container-python.sh
- if: fromJSON(needs.plan.outputs.setup).python && !steps.container-python.outputs.version
  uses: actions/setup-python@a309ff8b426b58ec0e2a45f0f869d46889d02405 # v6.2.0
  with:
    python-version: ${{ fromJSON(needs.plan.outputs.setup).python.version }}
- name: Set up Rust
  id: rust
  if: fromJSON(needs.plan.outputs.setup).rust
  shell: bash
  env:
    WANTED: ${{ fromJSON(needs.plan.outputs.setup).rust.version }}
  run: rust.sh
- if: fromJSON(needs.plan.outputs.setup).java
  uses: actions/setup-java@b6effb05e454b25005698d916606bdc6ffcbf961 # v5.7.0
  with:
    distribution: temurin
    java-version: ${{ fromJSON(needs.plan.outputs.setup).java.version }}
    java-version-file: ${{ fromJSON(needs.plan.outputs.setup).java.file }}
- if: fromJSON(needs.plan.outputs.setup).dotnet
  uses: actions/setup-dotnet@a98b56852c35b8e3190ac28c8c2271da59106c68 # v6.0.0
  with:
    dotnet-version: ${{ fromJSON(needs.plan.outputs.setup).dotnet.version }}
    global-json-file: ${{ fromJSON(needs.plan.outputs.setup).dotnet.file }}
- name: Set up Zig
  if: fromJSON(needs.plan.outputs.setup).zig
  shell: bash
  env:
    WANTED: ${{ fromJSON(needs.plan.outputs.setup).zig.version }}
  run: zig.sh
- name: Set up Bun
  if: fromJSON(needs.plan.outputs.setup).bun
  shell: bash
  env:
    TOOL: bun
    WANTED: ${{ fromJSON(needs.plan.outputs.setup).bun.version }}
  run: npm-tool.sh
- name: Set up Deno
  if: fromJSON(needs.plan.outputs.setup).deno
  shell: bash
  env:
    TOOL: deno
    WANTED: ${{ fromJSON(needs.plan.outputs.setup).deno.version }}
  run: npm-tool.sh
