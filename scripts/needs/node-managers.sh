# The package managers of Node projects. The tests serve them from a registry of their own.
mkdir -p .cache/managers
for manager in npm@12.2.3 pnpm@10.34.10 yarn@1.22.22 @yarnpkg/cli-dist@4.18.1; do
  [ -f ".cache/managers/$(echo "${manager#@}" | tr /@ --).tgz" ] ||
    npm pack --silent --pack-destination .cache/managers "$manager" >/dev/null
done
