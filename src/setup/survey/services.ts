// systemd units, with the accounts and configuration files that they count on.
import { basename, posix } from "node:path";
import { isDefined } from "../../base/collections";
import { shellWord } from "../../base/text";
import { type Plan, WORK } from "../plan";
import { namesOf } from "./extras";
import { captures, escapeRegExp, type Files } from "./files";

const EVERYWHERE = /^(root|nobody|daemon|www-data|\d+)$/;

function addAccount(files: Files, plan: Plan, unit: string): void {
  const text = files.read(unit);
  const user = /^User=([a-z_][\w-]*)$/m.exec(text)?.[1];
  if (!user || EVERYWHERE.test(user) || /^DynamicUser=(yes|true)/m.test(text) || plan.installer?.includes("sysusers"))
    return;
  const home = /^WorkingDirectory=(\/var\/lib\/[\w-]+)\/?$/m.exec(text)?.[1];
  if (!plan.entries.get("system-user")?.values.some((line) => line.split(" ")[0] === user))
    plan.add("system-user", home ? `${user} home=${home}` : user, unit, false);
}

/** A file in /etc that the unit or the program names, if the project has one of that name or a sample of it. */
function addConfiguration(files: Files, plan: Plan, units: string[]): void {
  if (/sysconfdir|\/etc\b/i.test(plan.installer ?? "")) return;
  const own = new RegExp(`(?<![\\w.-])(/etc/(?:default/)?(?:${namesOf(plan)})(?:[\\w./-]*\\w)?)`, "g");
  const texts = [...units.map((unit) => files.read(unit)), files.readAll(/^readme|\.([1-9]|c|cc|cpp|h|go|rs|py)$/i)];
  for (const path of new Set(captures(texts.join("\n"), own))) {
    const name = path.startsWith("/etc/default/") ? `${basename(path)}.default` : basename(path);
    const [source] = name.includes(".")
      ? files.matching(new RegExp(`(^|/)${escapeRegExp(name)}(\\.(example|sample|dist|default))?$`))
      : [];
    const isTaken = plan.entries.get("files")?.values.some((line) => line.startsWith(`${source ?? ""} `));
    // A command's sample settings are for reading; a service cannot start without its own.
    const isMeant = units.length > 0 || /(^|\/)etc\//.test(source ?? "");
    if (source && isMeant && !isTaken) plan.add("files", `${source} -> ${path}`, "the paths that the project names");
  }
}

/** Ships the files of variables that a unit cannot start without. Gives one for which the project has no sample. */
function addEnvironment(files: Files, plan: Plan, unit: string): string | undefined {
  return captures(files.read(unit), /^EnvironmentFile=(\/[\w./-]+)$/gm).find((path) => {
    const name = escapeRegExp(basename(path));
    const [sample] = files.matching(
      new RegExp(`((^|/)${name}\\.(default|sysconfig|env|example|sample)|(^|/)(default/|sysconfig[./])${name})$`),
    );
    const source = sample ?? (name.includes(".") ? files.matching(new RegExp(`(^|/)${name}$`))[0] : undefined);
    if (plan.installer?.includes(posix.dirname(path).replace("/etc/", "/"))) return false;
    plan.add("files", source && `${source} -> ${path}`, unit);
    return !source;
  });
}

/** The path of a unit that starts the program where the package puts it. */
function withRightPaths(files: Files, plan: Plan, unit: string): string {
  if (!/^Exec\w+=\S*\/usr\/local\/s?bin\//m.test(files.read(unit))) return unit;
  const copy = `${WORK}/${basename(unit)}`;
  plan.steps.push(`mkdir -p ${WORK}`, `sed -E 's|/usr/local/s?bin/|/usr/bin/|' ${shellWord(unit)} >${shellWord(copy)}`);
  return copy;
}

/** Such a unit would otherwise be started at boot, as root. */
const isForSessions = (path: string, text: string) =>
  !/^(Dynamic)?User=|^WantedBy=multi-user/m.test(text) &&
  (/(^|\/)user\//.test(path) || /^WantedBy=default|graphical-session|display-manager|DISPLAY|%h\b/m.test(text));

export function addServices(files: Files, plan: Plan): void {
  const starts = new RegExp(`^ExecStart=\\S*?(?<![\\w-])(${namesOf(plan)})( |$)`, "m");
  const nameOf = (path: string) => basename(path).replace(/\.in$/, "");
  const found = files.search(/\.service(\.in)?$/, starts).map(({ path }) => path);
  const services = found.filter((path, at) => found.findIndex((other) => nameOf(other) === nameOf(path)) === at);
  for (const service of services) {
    const setting = isForSessions(service, files.read(service)) ? " user=true" : "";
    const lacking = addEnvironment(files, plan, service);
    if (lacking) plan.warnings.push(`${service} needs ${lacking}, which the project lacks, so it is not enabled.`);
    const settings = setting + (lacking ? " enable=false" : "");
    const partners = ["socket", "timer", "path"]
      .map((kind) => files.first(service.replace(/service(?=(\.in)?$)/, kind)))
      .filter(isDefined);
    for (const unit of [service, ...partners]) {
      const isInstalled = /systemd|unitdir/i.test(plan.installer ?? "") && plan.installer?.includes(nameOf(unit));
      if (isInstalled ? setting : unit.endsWith(".in"))
        plan.warnings.push(`${unit} is not enabled. Name the finished unit in "services" if it should be.`);
      else plan.add("services", (isInstalled ? nameOf(unit) : withRightPaths(files, plan, unit)) + settings, unit);
    }
    if (!setting) addAccount(files, plan, service);
  }
  for (const kind of services.length ? ["tmpfiles", "sysusers"] : []) {
    const [file] = files.matching(new RegExp(`(${kind}(\\.d)?(/[^/]+)?\\.conf|\\.${kind})$`));
    if (file && !plan.installer?.includes(kind))
      plan.add("files", `${file} -> /usr/lib/${kind}.d/${plan.name}.conf`, "the files' names");
  }
  addConfiguration(files, plan, services);
}
