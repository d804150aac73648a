#!/bin/sh
# Fails when dist/ is not what the source bundles to.
set -eu
fresh=$(mktemp -d)
trap 'rm -rf "$fresh"' EXIT
tsx scripts/bundle/main.ts "$fresh/dist"
diff -rq "$fresh/dist" dist || { echo 'dist/ is stale. Run "npm run bundle" and commit the result.' >&2; exit 1; }
