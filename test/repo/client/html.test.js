import { expect, test } from "vitest";
import { html, joined, trusted, unescaped } from "../../../src/repo/client/site/html";

const MARKS = `<a href="x" title='y'>&amp;`;
const ESCAPED = "&#60;a href=&#34;x&#34; title=&#39;y&#39;&#62;&#38;amp;";

test("a value is escaped, and the template's own text is not", () => {
  expect(String(html`<p title="${MARKS}">${MARKS}</p>`)).toBe(`<p title="${ESCAPED}">${ESCAPED}</p>`);
});

test("a result of the tag is not escaped again, but its text is", () => {
  const inner = html`<b>${"&"}</b>`;
  expect(String(html`<p>${inner}</p>`)).toBe("<p><b>&#38;</b></p>");
  expect(String(html`${String(html`<br>`)}`)).toBe("&#60;br&#62;");
});

test("lists are joined at any depth, and each item is escaped by itself", () => {
  expect(String(html`${["<", [html`<br>`, 0], undefined, []]}`)).toBe("&#60;<br>0");
  expect(String(joined(["", "<", html`<hr>`], " & "))).toBe(" &#38; &#60; &#38; <hr>");
  expect(String(joined(["a", "b"], html`<br>`))).toBe("a<br>b");
});

test("characters that XML forbids are replaced, and all others stay", () => {
  expect(String(html`${"a\0\x1b\ud800\uffff\t\né😀"}`)).toBe("a\ufffd\ufffd\ufffd\ufffd\t\né😀");
});

test("a trusted constant stays as it is", () => {
  expect(String(html`<script>${trusted("a && b < 'c'")}</script>`)).toBe("<script>a && b < 'c'</script>");
});

test.each([MARKS, "&#60;", "plain"])("%s can be read back", (text) => {
  expect(unescaped(String(html`${text}`))).toBe(text);
});
