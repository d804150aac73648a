# The versions of npm that the README's install line must work under.
for version in 10.9.11 11.21.3 12.2.3; do
  folder=.cache/npm${version%%.*}
  [ -f "$folder/node_modules/npm/bin/npm-cli.js" ] ||
    npm install --prefix "$folder" --no-audit --no-fund --silent "npm@$version"
done
