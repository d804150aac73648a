import { expect, test } from "vitest";
import { simpleCommands } from "../../src/setup/survey/shell-words";

test.each([
  ["a | b && c; d &\ne", "a b c d e"],
  ["X=1 a; Y=$(b) Z=`c`", "a b c"],
  ['a "$(b "$(c)")" \'$(no)\' # ; no', "c b a"],
  ["if a; then b; elif ! c; then d; else e; fi", "a b c d e fi"],
  ["a <<EOF | b\nno\nEOF\nc <<-'X'\n\tno\n\tX\nd <<<no", "a b c d"],
  ["case $1 in\n  no|nor) a ;;\n  # it's\n  (*')'*) b;;\nesac\nc", "case a b esac c"],
  ["x=$(case $1 in no) a;; esac); b", "case a esac b"],
  ["list=(no\n  nor)\n(( no > 1 )) && a $((no * (2))) ${x:-no;nor}", "a"],
  ["[[ no =~ (nor|not) && no ]] || a", "a"],
  ["f() { a; }\nfunction g { b; }", "function a } function b }"],
  ["a \\\n  no >no 2>&1; >no b; c < <(d)", "a b d c"],
  ["awk '\n no\n' \"\nnor\"; (a)", "awk a"],
  ['a "never closed $(b', "b a"],
])("%j runs %s", (script, expected) => {
  const firstWords = simpleCommands(script).map(([first]) => first);
  expect(firstWords.join(" ")).toBe(expected);
});
