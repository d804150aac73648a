// The well-known commands that a program starts. It may work without them, so their packages are only recommended.
import { isDefined, unique } from "../../base/collections";
import { words } from "../../base/text";
import { alsoGuess } from "../proposal/parts";
import { entriesOf, type Proposal } from "../proposal/proposal";
import { captures, either, type ProjectFiles } from "../survey/files";
import { COMMAND_PACKAGES } from "./script-needs";

interface Language {
  kinds: string[];
  sources: RegExp;
  /** What comes before the quoted name of a command that is started. */
  calls: RegExp[];
}

const LANGUAGES: Language[] = [
  {
    kinds: ["Go", "GoReleaser"],
    sources: /\.go$/,
    calls: [/exec\.(?:Command|LookPath)\(/, /exec\.CommandContext\([\w.()]+,/],
  },
  { kinds: ["Rust"], sources: /\.rs$/, calls: [/Command::new\(/] },
  { kinds: ["Python"], sources: /\.py$/, calls: [/subprocess\.\w+\(\s*[[(]/] },
  { kinds: ["Gradle", "Maven"], sources: /\.(java|kt)$/, calls: [/ProcessBuilder\(/] },
  { kinds: [".NET"], sources: /\.[cf]s$/, calls: [/Process\.Start\(/, /ProcessStartInfo\(/] },
  {
    kinds: ["Node", "Bun", "Deno"],
    sources: /\.[cm]?[jt]s$/,
    calls: [/\b(?:spawn|execFile|execa)(?:Sync)?\(\[?/, /Deno\.Command\(/],
  },
];

const NOT_SHIPPED = either([
  /[._](test|spec|windows|darwin|config)\.\w+$/,
  /(^|\/)(build|magefile|setup|noxfile|gulpfile|release)\.\w+$/,
  /^(xtask|scripts?|tools?|hack|dev|docs?|\.\w+)\//,
]);

/** A program runs these to build or to install something, or to start itself again. */
const NOT_FOR_USERS = words("sudo make node java python3");

/** Such as `FFMPEG = "ffmpeg"` or `which("ffmpeg")`. Only for names that cannot be anything but a command. */
const SETTING = either(
  [/\b(ffmpeg|mpv|fzf|rsync)\w* *= *["']\1["']/, /(?:which|exec|lookpath|command)\w*\(["'](ffmpeg|mpv|fzf|rsync)["']/],
  "gi",
);

export function proposeStartedCommands(files: ProjectFiles, build: Proposal): Proposal | undefined {
  const language = LANGUAGES.find(({ kinds }) => kinds.includes(build.kind ?? ""));
  if (!language) return undefined;
  const code = files
    .matching(language.sources)
    .filter((path) => !NOT_SHIPPED.test(path))
    .map((path) => files.read(path))
    .join("\n");
  const call = new RegExp(`(?:${either(language.calls).source})\\s*["']([\\w-]+)["']`, "g");
  const commands = [...captures(code, call), ...captures(code, SETTING).map((name) => name.toLowerCase())];
  const required = entriesOf(build).get("depends")?.values ?? [];
  const packages = commands
    .filter((name) => !NOT_FOR_USERS.includes(name))
    .map((name) => COMMAND_PACKAGES.get(name))
    .filter(isDefined)
    .filter((name) => !required.includes(name));
  return alsoGuess("recommends", unique(packages).sort(), "the commands that it runs");
}
