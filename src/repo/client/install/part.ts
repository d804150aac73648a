/** A piece of shell. install.sh has each as a function; the commands to paste have the steps one after another. */
export interface Part {
  name: string;
  /** It becomes the comment above the code. */
  purpose?: string;
  /** Lines of POSIX shell that are run with `set -eu`. Names in capitals are the repository's settings. */
  body: string;
  /**
   * The commands to paste leave out a step that they do not need. Every other step is the same text in both forms.
   * - "script": the step only checks the script's arguments, or explains a result.
   * - "choice": the step does nothing unless the user has named a suite or a version.
   */
  onlyFor?: "script" | "choice";
}
