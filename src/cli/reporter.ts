import { plainText, type Reporter } from "../base/reporter";
import { printable } from "../base/secrets";

/** Results go to standard output, everything else to standard error. */
export function terminalReporter(): Reporter {
  let isProgressShown = false;
  const write = (stream: NodeJS.WriteStream, text: string) => {
    if (isProgressShown) process.stderr.write("\r\x1b[K");
    isProgressShown = false;
    stream.write(`${text}\n`);
  };
  const saying = (prefix: string) => (message: string) => write(process.stderr, prefix + printable(message));
  return {
    info: saying(""),
    notice: saying("note: "),
    warn: saying("warning: "),
    error: saying("error: "),
    progress(label, done, total) {
      if (!process.stderr.isTTY) return;
      isProgressShown = done < total;
      process.stderr.write(`\r\x1b[K${isProgressShown ? `${printable(label)} ${done}/${total}` : ""}`);
    },
    report: (blocks) => write(process.stdout, printable(plainText(blocks))),
    json: (value) => write(process.stdout, JSON.stringify(value, null, 2)),
  };
}
