// What a repository shows its users.
import { read } from "./system.js";

/** A line in which apt reports an error, a warning or a notice. */
export const COMPLAINT = /^(W|E|N|Warning|Error|Notice|Err)(:\d+|:) (?!Can not write log)/m;

/** The text of each block of commands on a page. */
export const snippets = (path, page = "index.html") =>
  [...read(path, page).matchAll(/<pre[^>]*>([^]*?)<\/pre>/g)].map(([, text]) =>
    text.replace(/<[^>]*>/g, "").replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
  );
