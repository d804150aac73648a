// A program's dependencies are those of the distro that it was linked on, so they outlive its clean root.

/**
 * Shell that copies the libraries which the files below the current folder need to `/results/libraries`, each in a
 * folder named for its package and laid out as a package being built, where dpkg-shlibdeps looks first.
 */
export const exportLibraries = (architecture: string): string => `
mkdir /results/libraries
find . -type f \\( -perm -u+x -o -name '*.so*' -o -name '*.node' \\) -exec readelf -d {} + 2>/dev/null |
  sed -n 's|.*(NEEDED).*\\[\\(.*\\)\\]|*/\\1|p' | sort -u | xargs -r -d '\\n' dpkg-query --search 2>/dev/null |
  while read -r owner path; do
    owner=\${owner%:}
    tree=/results/libraries/\${owner%:*}
    [ -f "$path" ] || continue
    # A root for a cross build has libraries of the same name for two architectures.
    [ "$(dpkg-query --show --showformat='\${Architecture}' "$owner")" = ${architecture} ] || continue
    mkdir -p "$tree/DEBIAN" "$tree/usr/lib"
    cp -L "$path" "$tree/usr/lib/"
    dpkg-query --show --showformat='\${Provides}' "$owner" >"$tree/provides"
    for file in shlibs symbols; do
      dpkg-query --control-show "$owner" $file >"$tree/DEBIAN/$file" 2>/dev/null || rm "$tree/DEBIAN/$file"
    done
  done
`;
