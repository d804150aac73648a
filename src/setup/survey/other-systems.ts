// Build files without the branches that Linux never takes.

interface Syntax {
  /** A line that opens, continues or ends a condition: its keyword, and what it tests. */
  keyword: RegExp;
  /** A test that is false on Linux. */
  isElsewhere: RegExp;
}

export const CMAKE: Syntax = {
  keyword: /^\s*(if|elseif|else|endif)\s*\((.*)/i,
  isElsewhere:
    /^\s*(WIN32|MSVC|MINGW|CYGWIN|APPLE|IOS|ANDROID|HAIKU|EMSCRIPTEN|\S*CMAKE_SYSTEM_NAME\S* (STREQUAL|MATCHES) "?(Windows|Darwin|Android|\w*BSD|Haiku|SunOS)"?)\s*(\)|AND (?!.*\bOR\b))/,
};

export const MESON: Syntax = {
  keyword: /^\s*(if|elif|else|endif)\b(.*)/,
  isElsewhere: /^\s*\(?[\w.()]+ *== *'(windows|darwin|cygwin|android|haiku|sunos|\w*bsd)'\)?\s*($|and (?!.*\bor\b))/,
};

export function forLinux(text: string, { keyword, isElsewhere }: Syntax): string {
  /** For each condition that is open, whether its current branch is skipped. */
  const open: boolean[] = [];
  const kept: string[] = [];
  for (const line of text.split("\n")) {
    const [, word = "", test = ""] = keyword.exec(line) ?? [];
    if (word && word.toLowerCase() !== "if") open.pop();
    if (word && word.toLowerCase() !== "endif") open.push(word.toLowerCase() !== "else" && isElsewhere.test(test));
    if (!open.includes(true)) kept.push(line);
  }
  return kept.join("\n");
}
