// How something unsettled is written in a YAML file, and found there again.

const MARK = "TODO(debship):";
const WIDTH = 110;

function wrapped(line: string): string[] {
  const lines = [];
  let current = "";
  for (const word of line.trim().split(/\s+/)) {
    if (current && current.length + word.length >= WIDTH) {
      lines.push(current);
      current = "";
    }
    current += current ? ` ${word}` : word;
  }
  return [...lines, current];
}

/** The lines of a comment, each without its `#`. The further ones are indented, which shows where it ends. */
export function todoComment(problem: string): string[] {
  // Only the first line is prose for sure. The others may be commands to paste.
  const [opening = "", ...further] = problem.split(/[\r\n]+/);
  const [first = "", ...rest] = [...wrapped(`${MARK} ${opening}`), ...further];
  return [` ${first}`, ...rest.map((line) => `   ${line}`)];
}

export interface Todo {
  line: number;
  problem: string;
}

export function findTodos(text: string): Todo[] {
  const todos: Todo[] = [];
  let open: Todo | undefined;
  for (const [at, line] of text.split(/\r?\n/).entries()) {
    const comment = /^\s*#(.*)/.exec(line)?.[1] ?? "";
    if (comment.trimStart().startsWith(MARK)) {
      open = { line: at + 1, problem: comment.replace(MARK, "").trim() };
      todos.push(open);
    } else if (open && comment.startsWith("   ")) open.problem += `\n${comment.trim()}`;
    else open = undefined;
  }
  return todos;
}
