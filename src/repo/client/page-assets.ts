// The style and script inside the repository's page.

export const STYLE = `
:root { color-scheme: light dark; --ink: #1d2129; --soft: #58606e; --paper: #fff; --panel: #f3f5f8; --rule: #d5dae2; --link: #0b57b8; }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e6e9ef; --soft: #a3abb9; --paper: #13161c; --panel: #1e232c; --rule: #343b48; --link: #82b5ff; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { max-width: 60rem; margin: 0 auto; padding: 2rem 1rem; background: var(--paper); color: var(--ink); font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.9rem; }
h2 { margin: 2rem 0 .5rem; font-size: 1.25rem; }
p { margin: .4rem 0; }
a { color: var(--link); }
code, pre { font: .85rem/1.6 ui-monospace, monospace; }
pre { margin: .5rem 0; padding: .8rem 1rem; border-radius: .4rem; background: var(--panel); white-space: pre-wrap; }
summary { padding: .3rem 0; cursor: pointer; }
input, button { padding: .45rem .8rem; border: 1px solid var(--rule); border-radius: .4rem; background: var(--panel); color: inherit; font: inherit; }
input { width: 100%; }
button { cursor: pointer; }
.soft, article span { color: var(--soft); }
.batch { content-visibility: auto; contain-intrinsic-size: auto 4000px; }
article { padding: .7rem 0; border-bottom: 1px solid var(--rule); }
article h3 { margin: 0; font-size: 1rem; }
article p { margin: .1rem 0; }
article span { margin-left: .5rem; white-space: nowrap; }
`;

export const SCRIPT = `
const filter = document.getElementById("filter");
const status = document.getElementById("status");
const batches = [...document.querySelectorAll(".batch")].map((batch) => ({
  batch,
  items: [...batch.children].map((item) => ({ item, text: item.textContent.toLowerCase() })),
}));
filter.hidden = false;
filter.addEventListener("input", () => {
  const words = filter.value.toLowerCase().split(/\\s+/);
  let shown = 0;
  for (const { batch, items } of batches) {
    const before = shown;
    for (const { item, text } of items) {
      const hide = !words.every((word) => text.includes(word));
      if (item.hidden !== hide) item.hidden = hide;
      if (!hide) shown++;
    }
    batch.hidden = shown === before;
  }
  status.textContent = shown ? "" : "No package matches.";
});
for (const button of navigator.clipboard ? document.querySelectorAll("button") : []) {
  button.hidden = false;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(button.previousElementSibling.textContent + "\\n");
    button.textContent = "Copied";
  });
}
`;
