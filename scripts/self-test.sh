#!/bin/bash
# The steps of self-test.yml and self-test-import.yml in .github/workflows/.
# Each assumption becomes a line: success, failure or skipped, then its text.
set -euo pipefail

project=$PWD
work=$(mktemp -d)
tag=$FOLDER-v3.0
export DEBSHIP_DIRECTORY=$FOLDER DEBSHIP_MAINTAINER="Self-test <self-test@example.org>"

debship() { node "$project/dist/cli.js" "$@"; }
output() { printf '%s<<END\n%s\nEND\n' "$1" "$2" >>"$GITHUB_OUTPUT"; }
request() { curl -fsS -H @<(echo "Authorization: Bearer $GH_TOKEN") "$@"; }
api() { request "$GITHUB_API_URL/repos/$GITHUB_REPOSITORY/$1" "${@:2}"; }

remote() {
  GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=http.extraHeader \
    GIT_CONFIG_VALUE_0="Authorization: Basic $(printf 'x-access-token:%s' "$GH_TOKEN" | base64 -w0)" \
    git -C "$work/branch" "$1" -q "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git" "${@:2}"
}

# change_branch MESSAGE COMMAND... commits what the command does to gh-pages.
change_branch() {
  git init -q -b gh-pages "$work/branch"
  if remote fetch gh-pages; then git -C "$work/branch" reset -q --hard FETCH_HEAD; else touch "$work/branch/.nojekyll"; fi
  (cd "$work/branch" && "${@:2}" && git add -A)
  git -C "$work/branch" -c user.name=debship -c user.email=self-test@example.org commit -q --allow-empty -m "$1"
  remote push gh-pages
}

# assume TEXT COMMAND... The command runs on its own, so that its first failure ends it.
assume() {
  local result=success
  (set -e && "${@:2}") &
  wait $! || result=failure
  echo "$result $1" | tee -a "$work/facts"
}

# Gives the path of a new package.
package() {
  debship build --json --name "$1" --version "$2" --description "be installed" --output "$work/debs" \
    --files "$project/LICENSE -> /usr/share/$1/" | jq -r .file
}

# install_from SUITE PACKAGE... uses the runner's apt and dpkg, in the folder $root. Pages may serve old files for ten minutes.
install_from() {
  root=$(mktemp -d)
  mkdir -p "$root"/{etc/apt/{apt.conf,preferences,sources.list}.d,var/{lib/{apt/lists,dpkg},cache/apt/archives,log/apt}}
  printf 'Package: libc6\nStatus: install ok installed\nVersion: 99\nArchitecture: all\nMaintainer: none\nDescription: the C library of the runner\n' \
    >"$root/var/lib/dpkg/status"
  cat >"$root/apt.conf" <<END
Dir "$root"; Dir::State::status "$root/var/lib/dpkg/status"; Dir::Bin::dpkg "/usr/bin/dpkg";
APT::Architecture "${ARCHITECTURE:-amd64}"; APT::Architectures { "${ARCHITECTURE:-amd64}"; };
DPkg::Options { "--root=$root"; "--log=$root/var/log/dpkg.log"; "--force-not-root,bad-path,architecture,depends"; };
END
  export APT_CONFIG=$root/apt.conf
  for _ in $(seq "${PATIENCE:-24}"); do
    curl -fsSL "$URL/key.gpg" -o "$root/key.gpg" &&
      curl -fsSL "$URL/$1.sources" | sed "s|^Signed-By:.*|Signed-By: $root/key.gpg|" >"$root/etc/apt/sources.list.d/test.sources" &&
      apt-get -q update --error-on=any && apt-get -qy install "${@:2}" && return
    sleep 30
  done
  return 1
}

starts_no_build() {
  sleep "${PATIENCE:-60}"
  [ "$(api pages/builds/latest | jq -r .commit)" != "$(git -C "$work/branch" rev-parse HEAD)" ]
}

start() {
  change_branch "Start a self-test" true
  if ! api pages | jq -e '.build_type == "legacy" and .source == {branch: "gh-pages", path: "/"}' >/dev/null; then
    echo '::error::Under Settings > Pages, choose "Deploy from a branch", "gh-pages" and "/ (root)". Then start "Self-test" again.'
    exit 1
  fi
  debship keygen --output "$work/key.asc" >/dev/null 2>&1
  output key "$(cat "$work/key.asc")"
  output folder "$FOLDER"
}

prepare() {
  start
  assume "A push with the workflow's token starts no Pages build." starts_no_build
}

from_pages() {
  install_from stable greet=1.0+a~b-1
  [ -z "$(apt-cache madison stray)" ]
  [ "$(dpkg --print-architecture)" != "$ARCHITECTURE" ] || "$root/usr/bin/greet"
}

is_cached_briefly() { curl -fsSIL "$URL/key.gpg" | grep -qi '^cache-control: max-age=600\b'; }

race() {
  local one two
  one=$(package one 1.0) two=$(package two 1.0)
  debship publish "$one" &
  debship publish "$two"
  wait $!
  debship refresh --wait
  install_from stable one two
}

from_assets() {
  debship publish "$(package asset 2.0+a~b-1)" --suite stable --pool releases --wait
  install_from stable asset=2.0+a~b-1
}

is_latest_untouched() { [[ $(api releases/latest | jq -r .tag_name) != apt-pool-* ]]; }
is_true() { jq -e "$1" "$work/asset" >/dev/null; }

stress() {
  assume "Pages lets caches keep a file for ten minutes." is_cached_briefly
  assume "Two publishers at once lose nothing." race
  assume "apt installs from release assets, with + and ~ in the version." from_assets
  assume "A release of the pool does not become the latest." is_latest_untouched
}

prepare_import() {
  start
  local release deb
  deb=$(package imported 3.0~b+a-1)
  release=$(api releases -d "{\"tag_name\": \"$tag\", \"draft\": true, \"prerelease\": true}")
  request "$(jq -r '.upload_url | sub("{.*"; "")' <<<"$release")?name=imported_3.0~b%2Ba-1_all.deb" \
    -H "Content-Type: application/octet-stream" --data-binary "@$deb" >"$work/asset"
  assume "An asset's name keeps +, and gets a dot for ~." is_true '.name == "imported_3.0.b+a-1_all.deb"'
  assume "An asset has a SHA-256 digest." is_true ".digest == \"sha256:$(sha256sum <"$deb" | cut -c-64)\""
  api "releases/$(jq .id <<<"$release")" -X PATCH -d "{\"tag_name\": \"$tag\", \"draft\": false}" >/dev/null
}

clean_up() {
  change_branch "End a self-test" rm -rf "$FOLDER" "$FOLDER-distros"
  local pool id name
  pool=apt-pool-$(printf 'gh-pages:%s' "$FOLDER" | sha256sum | cut -c-6)-
  api "releases?per_page=100" | jq -r '.[] | "\(.id) \(.tag_name)"' | while read -r id name; do
    [[ $name == "$pool"* || $name == "$tag" ]] || continue
    api "releases/$id" -X DELETE
    remote push ":refs/tags/$name"
  done
  api pages/builds -X POST >/dev/null
}

finish() {
  grep -o '[a-z].*' <<<"$FACTS" >"$work/facts"
  # A job that has failed gives no address.
  if [ -n "${DISTROS_URL:-}" ]; then
    URL=$DISTROS_URL assume "The suite of a distro has that distro's build." install_from trixie-nightly greet-distros=1.0-1~deb13
  fi
  if [ -n "${IMPORT_URL:-}" ]; then
    URL=$IMPORT_URL assume "apt installs the imported package." install_from testing imported
  fi
  assume "The workflow's token can remove the folder, the releases and their tags." clean_up
  {
    printf '| Result | Assumption |\n|---|---|\n'
    sed -E 's/^success /true|/; s/^failure /false|/; s/^(skipped|cancelled) /not tried|/; s/(.*)\|(.*)/| \1 | \2 |/' "$work/facts"
  } | tee -a "$GITHUB_STEP_SUMMARY"
  ! grep -qv '^success' "$work/facts"
}

trap '[ ! -f "$work/facts" ] || output facts "$(cat "$work/facts")"' EXIT
"$1"
