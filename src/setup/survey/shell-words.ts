// The commands that a shell script runs, as far as they are spelled out. POSIX, "Shell Command Language".

/** A command follows each of these. */
const BEFORE_COMMAND = ["if", "then", "else", "elif", "while", "until", "do", "!", "{", "time", "exec", "nohup"];
const ASSIGNMENT = /^[A-Za-z_]\w*(\[.*\])?\+?=/s;
/** A placeholder for what is known only when the script runs. */
const UNKNOWN = "$";

class Scanner {
  /** Each simple command, as its words without their quotes. */
  readonly commands: string[][] = [];
  private at = 0;
  /** Of the here-documents that start on this line. */
  private endMarks: string[] = [];

  constructor(private readonly text: string) {}

  /** Moves past `pattern`, which must be sticky, if it is next. */
  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text) ?? undefined;
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private skipHereDocuments(): void {
    for (const mark of this.endMarks.splice(0)) {
      let line = this.take(/.*\n|.+/y);
      while (line && line[0].trim() !== mark) line = this.take(/.*\n|.+/y);
    }
  }

  /** Up to the bracket that closes one which is already open. */
  private skipBrackets(open: string, close: string): void {
    for (let depth = 1; depth > 0 && this.at < this.text.length; this.at += 1) {
      const character = this.text[this.at];
      if (character === "\\") this.at += 1;
      depth += Number(character === open) - Number(character === close);
    }
  }

  private takeExpansion(): boolean {
    const start = this.take(/\$\(\(|\$\(|\$\{|`/y)?.[0];
    if (start === "$((") {
      this.at -= 1;
      this.skipBrackets("(", ")");
    } else if (start === "$(") this.readList(true);
    else if (start === "${") this.skipBrackets("{", "}");
    else if (start === "`") this.commands.push(...simpleCommands(this.take(/((?:\\.|[^`])*)`?/sy)?.[1] ?? ""));
    return start !== undefined;
  }

  private readQuoted(): string {
    let text = "";
    while (this.at < this.text.length && !this.take(/"/y))
      text += this.takeExpansion() ? UNKNOWN : (this.take(/\\?./sy)?.[0] ?? "");
    return text;
  }

  private readWord(): string {
    let word = "";
    for (;;) {
      if (this.takeExpansion() || this.take(/\$'(?:\\.|[^'])*'/sy)) word += UNKNOWN;
      else if (this.take(/"/y)) word += this.readQuoted();
      else if (word.endsWith("=") && this.take(/\(/y)) this.skipBrackets("(", ")");
      else {
        const piece = this.take(/'([^']*)'|\\(.)|([^\s;&|()<>])/sy);
        if (!piece) return word;
        word += piece[1] ?? piece[2] ?? piece[3] ?? "";
      }
    }
  }

  /** What is no word and ends no command. */
  private skipFiller(): boolean {
    if (this.take(/[ \t]+|\\\n|#[^\n]*|\[\[\s.*?\s\]\]/sy)) return true;
    if (this.take(/[<>]\(/y)) this.readList(true);
    else if (this.take(/\((?=\()/y)) this.skipBrackets("(", ")");
    else if (this.take(/<<<[ \t]*/y)) this.readWord();
    else if (this.take(/<<-?[ \t]*/y)) this.endMarks.push(this.readWord());
    else if (this.take(/(\d*[<>]+[&|]?|&>+)[ \t]*/y)) this.readWord();
    else return false;
    return true;
  }

  /** Moves past the patterns of a case's branch. */
  private skipPatterns(): void {
    this.take(/(\s|#.*)*/y);
    if (!this.take(/(?=esac\b)/y)) this.take(/\(?("[^"]*"|'[^']*'|\\.|\([^()]*\)|[^()])*\)/sy);
  }

  readList(isInBrackets: boolean): void {
    let words: string[] = [];
    const finish = () => {
      if (words.length) this.commands.push(words);
      words = [];
    };
    while (this.at < this.text.length) {
      if (this.skipFiller()) continue;
      const operator = this.take(/;;&?|;&|\(\s*\)|[\n;&|()]/y)?.[0];
      if (operator === undefined) {
        const start = this.at;
        const word = this.readWord();
        if (this.at === start) this.at += 1;
        else if (words.length || !(BEFORE_COMMAND.includes(word) || ASSIGNMENT.test(word))) words.push(word);
        if (words[0] === "function" && words.length === 2) finish();
        if (words[0] !== "case" || words[2] !== "in") continue;
      }
      if (operator !== undefined && /^\(\s*\)$/.test(operator)) words.unshift("function");
      finish();
      if (operator === ")" && isInBrackets) return;
      if (operator === "(") this.readList(true);
      if (operator === "\n") this.skipHereDocuments();
      if (operator === undefined || /^;[;&]/.test(operator)) this.skipPatterns();
    }
    finish();
  }
}

/** Each as its words. The definition of a function counts as `function NAME`. */
export function simpleCommands(script: string): string[][] {
  const scanner = new Scanner(script);
  scanner.readList(false);
  return scanner.commands;
}
