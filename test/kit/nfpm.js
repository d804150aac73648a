// An nfpm.yaml that uses each kind of entry, and its project.
import { folder, sh } from "./system.js";

export const NFPM = `name: tool
arch: amd64
version: v1.2.3-rc.1
release: "2"
epoch: "1"
section: net
priority: extra
maintainer: Example Team <team@example.org>
description: |
  does things
  And says more.
vendor: Example
homepage: https://example.org/tool
license: MIT
depends: [rpm-only]
recommends: [curl]
suggests: [jq]
conflicts: [old-tool]
provides: [thing]
scripts:
  preinstall: scripts/preinstall.sh
  postremove: scripts/postremove.sh
overrides:
  deb:
    depends: [git, "bash (>= 4)"]
    scripts:
      postinstall: scripts/postinstall.sh
deb:
  breaks: [older-tool]
  predepends: [dpkg]
  fields: { Bugs: "https://example.org/bugs" }
  triggers: { interest_noawait: [/usr/share/tool], activate: [tool-changed] }
contents:
  - { src: tool, dst: /usr/bin/tool }
  - { src: tool.conf, dst: /etc/tool/tool.conf, type: "config|noreplace", file_info: { mode: 0640, group: adm } }
  - { src: tool.conf, dst: /etc/tool/defaults }
  - { src: tool.conf, dst: /opt/tool/kept.conf, type: config, file_info: { mode: 420 } }
  - { src: "data/**/*.txt", dst: /usr/share/tool/globbed }
  - { src: "data/deep/*.txt", dst: /usr/share/tool/one }
  - { src: data, dst: /usr/share/tool/nested }
  - { src: data, dst: /usr/share/tool/flat/ }
  - { src: data, dst: /usr/share/tool/tree, type: tree }
  - { src: "data/**.txt", dst: /usr/share/tool/any }
  - { src: "data/*", dst: /usr/share/tool/star }
  - { src: data/deep, dst: /srv/tool, type: tree, file_info: { owner: daemon, mode: 0750 } }
  - { src: "odd name.txt", dst: /usr/share/tool/ }
  - { src: /usr/bin/tool, dst: /usr/bin/t, type: symlink }
  - { dst: /var/lib/tool, type: dir, file_info: { mode: 0700, owner: daemon } }
  - { src: tool, dst: /usr/libexec/tool-helper, file_info: { mode: 04755 } }
  - { src: tool.service, dst: /usr/lib/systemd/system/tool.service, packager: deb }
  - { src: absent, dst: /usr/share/tool/for-rpm, packager: rpm }
  - { dst: /var/log/tool.log, type: ghost }
`;

export async function nfpmProject(text = NFPM) {
  const script = (name) => [`scripts/${name}.sh`, `#!/bin/sh\necho ${name} "$1"\n`];
  const cwd = folder({
    "nfpm.yaml": text,
    tool: "#!/bin/sh\necho tool\n",
    "tool.conf": "a=1\n",
    "tool.service": "[Service]\nExecStart=/usr/bin/tool\n[Install]\nWantedBy=multi-user.target\n",
    "odd name.txt": "odd\n",
    ...Object.fromEntries(
      ["a.txt", "private.dat", "open.dat", ".hidden", "deep/b.txt"].map((name) => [`data/${name}`, name]),
    ),
    ...Object.fromEntries(["preinstall", "postinstall", "postremove"].map(script)),
  });
  await sh("chmod 600 data/private.dat; chmod 666 data/open.dat; ln -s a.txt data/link; mkdir -m 750 data/empty", {
    cwd,
  });
  return cwd;
}
