name: Docs
on:
  push:
    branches: [main]
  workflow_dispatch: # debship starts it after a release

# One at a time, so that an older site never replaces a newer one.
concurrency: pages

jobs:
  deploy:
    runs-on: ubuntu-24.04
    environment: github-pages
    permissions:
      contents: read
      pages: write
      id-token: write
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Build the site
        run: cp -r docs site
      # apt-key.asc is the public half of the signing key. Commit it beside debship.yml.
      - uses: OWNER/debship/manage@v1
        with:
          run: export site/apt
          key: apt-key.asc
      - uses: actions/upload-pages-artifact@fc324d3547104276b827a68afc52ff2a11cc49c9 # v5.0.0
        with:
          path: site
      - uses: actions/deploy-pages@cd2ce8fcbc39b97be8ca5fce6e763baed58fa128 # v5.0.0
