// What JavaScript adds to a page: buttons that copy, and the search. Every page can be read without it.

export const SCRIPT = `
const all = (selector) => [...document.querySelectorAll(selector)];
for (const box of navigator.clipboard ? all("[data-label]") : []) {
  const button = box.appendChild(document.createElement("button"));
  const say = (word) => {
    button.textContent = word;
    button.ariaLabel = word + " " + box.dataset.label;
  };
  say("Copy");
  button.ariaLive = "polite";
  button.onclick = async () => {
    await navigator.clipboard.writeText(box.firstChild.textContent + "\\n");
    say("Copied");
    setTimeout(say, 2000, "Copy");
  };
}
for (const filter of all("#filter")) {
  const batches = all(".batch").map((batch) => [batch, [...batch.children].map((row) => [row, row.textContent.toLowerCase()])]);
  filter.hidden = false;
  filter.oninput = () => {
    const words = filter.value.toLowerCase().split(/\\s+/);
    let shown = 0;
    for (const [batch, rows] of batches) {
      const before = shown;
      for (const [row, text] of rows) {
        const hide = !words.every((word) => text.includes(word));
        if (row.hidden !== hide) row.hidden = hide;
        if (!hide) shown++;
      }
      batch.hidden = shown === before;
    }
    all("#status")[0].textContent = !filter.value ? "" : shown > 1 ? shown + " packages match." : (shown || "No") + " package matches.";
  };
}
`.replace(/\n */g, "");
