keep: 3
upstreams:
  - github: example/seek
  - github: example/cli
    name: hb
    assets: ["*linux*", "!*fips*"]
    depends: git
    min-age: 2d
  - apt: https://example.org/apt
    from: stable
    key: keys/example.asc
    filter: hello
