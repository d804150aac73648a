// Files that belong to the machine. dpkg would let a package take each of these without a word.
import { posix } from "node:path";
import { UserError } from "../../base/errors";
import { words } from "../../base/text";
import { isPartOfGlibc } from "../../distro/libraries";
import type { Draft } from "../draft/draft";

const IN_ETC = new Set(
  words(`passwd group shadow gshadow subuid subgid fstab crypttab mtab hosts hostname machine-id environment profile
    shells localtime timezone crontab sudoers resolv.conf nsswitch.conf ld.so.conf ld.so.preload sysctl.conf rc.local
    apt/sources.list ssl/certs/ca-certificates.crt`),
);

/**
 * Up to Debian 12 and Ubuntu 22.04, dpkg knows these by their names in /bin, /sbin and /lib. It sees no clash with the
 * same file in /usr, and deletes it along with the package that brought that name.
 */
const PROGRAMS = new Set(
  words(`bash cat chgrp chmod chown cp dash date dd df dir dmesg echo egrep false fgrep findmnt grep gunzip gzip hostname
    ip journalctl kill less ln login ls lsblk mkdir mknod mktemp more mount mv nano nc ping pidof ps pwd readlink rm rmdir
    run-parts sed sh sleep ss stty su sync systemctl tar touch true umount uname vdir zcat
    sbin/agetty sbin/blkid sbin/fsck sbin/getty sbin/halt sbin/init sbin/ldconfig sbin/mkfs sbin/modprobe sbin/poweroff
    sbin/reboot sbin/runuser sbin/shutdown sbin/start-stop-daemon sbin/sysctl`).map((name) =>
    name.includes("/") ? `usr/${name}` : `usr/bin/${name}`,
  ),
);
const LIBRARY_FOLDER = /^usr\/(lib64|lib\/\w+-linux-\w+)$/;
const LIBRARIES = words("libcrypt libgcc_s libz libbz2 liblzma libcap libpam libselinux libtinfo libgpg-error");

function isSystemLibrary(path: string): boolean {
  if (!LIBRARY_FOLDER.test(posix.dirname(path))) return false;
  const name = posix.basename(path);
  return isPartOfGlibc(name) || LIBRARIES.includes(/^(.+)\.so\.\d+$/.exec(name)?.[1] ?? "");
}

export function refuseSystemFiles(draft: Draft): void {
  const isMeant =
    draft.description.relations.replaces !== undefined ||
    draft.staged.get("Replaces") !== undefined ||
    draft.controlFiles.get("preinst")?.includes("dpkg-divert");
  for (const { path, type, origin } of draft.items.values()) {
    if (type === "directory") continue;
    if (path.startsWith("etc/") && IN_ETC.has(path.slice("etc/".length)))
      throw new UserError(
        `${origin}: /${path} is the machine's own file. The package would replace it, and purging the package would delete it.`,
        'Use a file of your own in a folder such as /etc/profile.d or /etc/cron.d. To create an account, use "system-user".',
      );
    if (!isMeant && !path.endsWith(`/${draft.name}`) && (PROGRAMS.has(path) || isSystemLibrary(path)))
      throw new UserError(
        `${origin}: /${path} is a part of the system. The package would overwrite it, and removing the package would delete it.`,
        `Give it another name, or put it in /usr/lib/${draft.name}. To replace the system's file, list its package in "replaces".`,
      );
  }
}
