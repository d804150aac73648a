// systemd units, with the accounts and configuration files that they need.
import { basename, posix } from "node:path";
import { isDefined, uniqueBy } from "../../base/collections";
import { oneOf, shellWord } from "../../base/text";
import { isUnitFile } from "../../packaging/recognise/unit";
import { alsoGuess, alsoRead, unsettled, warn } from "../proposal/parts";
import { WORK } from "../proposal/places";
import { combine, entriesOf, type Proposal, type ProposalPart } from "../proposal/proposal";
import { captures, escapeRegExp, type ProjectFiles } from "../survey/files";
import { type PackagedPrograms, packagedPrograms } from "./packaged-programs";

const EVERYWHERE = oneOf(String.raw`root nobody daemon www-data \d+`);

/** A unit may be a template, which the build fills in. */
const unitName = (path: string) => basename(path).replace(/\.in$/, "");

/** Such a unit would otherwise be started at boot, as root. */
const isForSessions = (path: string, text: string) =>
  !/^(Dynamic)?User=|^WantedBy=multi-user/m.test(text) &&
  (/(^|\/)user\//.test(path) || /^WantedBy=default|graphical-session|display-manager|DISPLAY|%h\b/m.test(text));

function findServices(files: ProjectFiles, { names }: PackagedPrograms): string[] {
  const starts = new RegExp(`^ExecStart=\\S*?(?<![\\w-])(${names})( |$)`, "m");
  const units = files.own.filter((path) => isUnitFile(unitName(path), () => files.read(path)));
  return uniqueBy(
    units.filter((path) => unitName(path).endsWith(".service") && starts.test(files.read(path))),
    unitName,
  );
}

function findAccount(files: ProjectFiles, unit: string): { unit: string; user: string; home?: string } | undefined {
  const text = files.read(unit);
  const user = /^User=([a-z_][\w-]*)$/m.exec(text)?.[1];
  if (!user || EVERYWHERE.test(user) || /^DynamicUser=(yes|true)/m.test(text)) return undefined;
  return { unit, user, home: /^WorkingDirectory=(\/var\/lib\/[\w-]+)\/?$/m.exec(text)?.[1] };
}

function findSample(files: ProjectFiles, path: string): string | undefined {
  const name = escapeRegExp(basename(path));
  const [sample] = files.matching(
    new RegExp(`((^|/)${name}\\.(default|sysconfig|env|example|sample)|(^|/)(default/|sysconfig[./])${name})$`),
  );
  return sample ?? (name.includes(".") ? files.matching(new RegExp(`(^|/)${name}$`))[0] : undefined);
}

/** The files of variables that a unit cannot start without, up to the first for which the project has no sample. */
function findEnvironment(
  files: ProjectFiles,
  { installer }: PackagedPrograms,
  unit: string,
): { lines: string[]; missingFile?: string } {
  const lines = [];
  for (const path of captures(files.read(unit), /^EnvironmentFile=(\/[\w./-]+)$/gm)) {
    if (installer.includes(posix.dirname(path).replace("/etc/", "/"))) continue;
    const source = findSample(files, path);
    if (!source) return { lines, missingFile: path };
    lines.push(`${source} -> ${path}`);
  }
  return { lines };
}

/** `settings` end its line of `services`. */
function proposeUnit(
  files: ProjectFiles,
  { installer }: PackagedPrograms,
  unit: string,
  settings: string,
  isUser: boolean,
): Proposal {
  const isInstalled =
    /systemd|unitdir/i.test(installer) && new RegExp(`(?<![\\w.-])${escapeRegExp(unitName(unit))}`).test(installer);
  if (isInstalled ? isUser : unit.endsWith(".in"))
    return unsettled(
      "services",
      `${unit} is not enabled. If it should be, add the unit file that the build makes from it here.`,
    );
  if (isInstalled) return alsoGuess("services", unitName(unit) + settings, unit);
  if (!/^Exec\w+=\S*\/usr\/local\/s?bin\//m.test(files.read(unit))) return alsoGuess("services", unit + settings, unit);
  // A copy starts the program where the package puts it.
  const copy = `${WORK}/${basename(unit)}`;
  const steps = [`mkdir -p ${WORK}`, `sed -E 's|/usr/local/s?bin/|/usr/bin/|' ${shellWord(unit)} >${shellWord(copy)}`];
  return combine({ steps }, alsoGuess("services", copy + settings, unit));
}

function proposeService(files: ProjectFiles, packaged: PackagedPrograms, service: string): Proposal {
  const isUser = isForSessions(service, files.read(service));
  const { lines, missingFile } = findEnvironment(files, packaged, service);
  const settings = (isUser ? " user=true" : "") + (missingFile ? " enable=false" : "");
  const partners = ["socket", "timer", "path"]
    .map((kind) => files.first(service.replace(/service(?=(\.in)?$)/, kind)))
    .filter(isDefined);
  return combine(
    alsoGuess("files", lines, service),
    missingFile !== undefined &&
      warn(`${service} needs ${missingFile}, which is not in the project, so the service is not enabled.`),
    ...[service, ...partners].map((unit) => proposeUnit(files, packaged, unit, settings, isUser)),
  );
}

function proposeAccounts(files: ProjectFiles, { installer }: PackagedPrograms, services: string[]): ProposalPart {
  if (installer.includes("sysusers")) return undefined;
  const found = services
    .filter((service) => !isForSessions(service, files.read(service)))
    .map((service) => findAccount(files, service))
    .filter(isDefined);
  const accounts = uniqueBy(found, ({ user }) => user);
  return combine(
    ...accounts.map(({ unit, user, home }) => alsoRead("system-user", home ? `${user} home=${home}` : user, unit)),
  );
}

function proposeSystemdFile(
  files: ProjectFiles,
  { name, installer }: PackagedPrograms,
  kind: "tmpfiles" | "sysusers",
): ProposalPart {
  const [file] = files.matching(new RegExp(`(${kind}(\\.d)?(/[^/]+)?\\.conf|\\.${kind})$`));
  if (!file || installer.includes(kind)) return undefined;
  return alsoGuess("files", `${file} -> /usr/lib/${kind}.d/${name}.conf`, "the files' names");
}

/** A file in /etc that a unit or the program names, if the project has one of that name or a sample of it. */
function proposeConfiguration(
  files: ProjectFiles,
  { names, installer }: PackagedPrograms,
  units: string[],
  shipped: readonly string[],
): ProposalPart {
  if (/sysconfdir|\/etc\b/i.test(installer)) return undefined;
  const own = new RegExp(`(?<![\\w.-])(/etc/(?:default/)?(?:${names})(?:[\\w./-]*\\w)?)`, "g");
  const lines: string[] = [];
  const texts = [...units.map((unit) => files.read(unit)), files.readAll(/^readme|\.([1-9]|c|cc|cpp|h|go|rs|py)$/i)];
  for (const path of new Set(captures(texts.join("\n"), own))) {
    const name = path.startsWith("/etc/default/") ? `${basename(path)}.default` : basename(path);
    const [source] = name.includes(".")
      ? files.matching(new RegExp(`(^|/)${escapeRegExp(name)}(\\.(example|sample|dist|default))?$`))
      : [];
    if (!source || [...shipped, ...lines].some((line) => line.startsWith(`${source} `))) continue;
    // A command's sample settings are for reading; a service cannot start without its own.
    if (units.length > 0 || /(^|\/)etc\//.test(source)) lines.push(`${source} -> ${path}`);
  }
  return alsoGuess("files", lines, "the paths that the project names");
}

export function proposeServices(files: ProjectFiles, build: Proposal, name: string): Proposal {
  const packaged = packagedPrograms(build, name);
  const services = findServices(files, packaged);
  const units = combine(
    ...services.map((service) => proposeService(files, packaged, service)),
    proposeAccounts(files, packaged, services),
    services.length > 0 && proposeSystemdFile(files, packaged, "tmpfiles"),
    services.length > 0 && proposeSystemdFile(files, packaged, "sysusers"),
  );
  const shipped = entriesOf(combine(build, units)).get("files")?.values ?? [];
  return combine(units, proposeConfiguration(files, packaged, services, shipped));
}
