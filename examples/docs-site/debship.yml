name: week
maintainer: Example Team <team@example.org>
description: print the number of the week
binaries: week
# The repository's folder, on the gh-pages branch and in the site.
directory: apt
pages-workflow: docs.yml
build-for: all
