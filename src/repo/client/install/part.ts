/** A piece of shell. install.sh has each as a function; the commands to paste have the steps one after another. */
export interface Part {
  name: string;
  /** A sentence, which becomes the comment above it. */
  purpose?: string;
  /** Lines of POSIX shell that are run with `set -eu`. Capitals name the repository's settings. */
  body: string;
  /**
   * A step that the commands to paste leave out, since it only serves the script's arguments, or explains a failure
   * that the next step would meet anyway. Every other step is the same text in both.
   */
  isScriptOnly?: boolean;
}
