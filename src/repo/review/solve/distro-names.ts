// Names that every distro is known to have. A repository may have them too, but its users do not depend on that.
import { words } from "../../../base/text";
import { IN_EVERY_DISTRO, VERSION_KEYS } from "../../../distro/known-packages";

/** From Debian's list of virtual packages, and others that many of its packages provide. */
const VIRTUAL =
  words(`awk c-compiler c-shell cron-daemon dbus-session-bus dbus-system-bus debconf-2.0 default-mta editor
  ftp-server httpd httpd-cgi imap-server inet-superserver java-runtime java-runtime-headless libc-dev libgl1 logind
  mail-reader mail-transport-agent mysql-server pinentry pop3-server ssh-client ssh-server system-log-daemon time-daemon
  virtual-mysql-client virtual-mysql-server www-browser x-display-manager x-session-manager x-terminal-emulator
  x-window-manager xserver`);

const NAMES = new Set(["libc6", ...IN_EVERY_DISTRO, ...VERSION_KEYS.keys(), ...VIRTUAL]);

export const isInEveryDistro = (name: string): boolean => NAMES.has(name);
