import { progressInLog, progressLine } from "../base/progress";
import { plainText, type Reporter } from "../base/reporter";
import { printable } from "../base/secrets";

/** In milliseconds. */
const REDRAW = 100;

/** Results go to standard output, everything else to standard error. */
export function terminalReporter(): Reporter {
  let isProgressShown = false;
  const write = (stream: NodeJS.WriteStream, text: string) => {
    if (isProgressShown) process.stderr.write("\r\x1b[K");
    isProgressShown = false;
    stream.write(`${text}\n`);
  };
  const saying = (prefix: string) => (message: string) => write(process.stderr, prefix + printable(message));
  let drawnAt = 0;
  const overwrite: Reporter["progress"] = (label, done, total, unit = "items") => {
    if (done < total ? isProgressShown && Date.now() - drawnAt < REDRAW : !isProgressShown) return;
    isProgressShown = done < total;
    drawnAt = Date.now();
    // A line that wraps could not be overwritten.
    const line = printable(progressLine(label, done, total, unit)).slice(1 - (process.stderr.columns || 80));
    process.stderr.write(`\r\x1b[K${isProgressShown ? line : ""}`);
  };
  return {
    info: saying(""),
    notice: saying("note: "),
    warn: saying("warning: "),
    error: saying("error: "),
    progress: process.stderr.isTTY ? overwrite : progressInLog(saying("")),
    report: (blocks) => write(process.stdout, printable(plainText(blocks))),
    json: (value) => write(process.stdout, JSON.stringify(value, null, 2)),
  };
}
