// What JavaScript adds to a page. Every page can be read without it.

/** There may be thousands of pages, so they get it on one line. */
const packed = (...parts: string[]) => parts.join("").replace(/\n */g, "");

// A browser may refuse storage, and changes of the address that come too fast. The page then still works, but remembers nothing.
const BASICS = `
const all = (selector, inside = document) => [...inside.querySelectorAll(selector)];
const attempt = (work) => {
  try { return work(); } catch { return undefined; }
};
const home = "debship " + new URL(".", all(".brand")[0].href).pathname;`;

// Over plain http there is no navigator.clipboard, but a selection can still be copied.
const COPY_BUTTONS = `
for (const box of all("[data-label]")) {
  const button = box.appendChild(document.createElement("button"));
  const say = (word) => {
    button.textContent = word;
    button.setAttribute("aria-label", word + " " + box.dataset.label);
  };
  say("Copy");
  button.setAttribute("aria-live", "polite");
  button.onclick = async () => {
    const text = box.firstChild.textContent + "\\n";
    let isCopied = true;
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      getSelection().selectAllChildren(box.firstChild);
      document.oncopy = (event) => {
        event.clipboardData.setData("text/plain", text);
        event.preventDefault();
      };
      isCopied = document.execCommand("copy");
      document.oncopy = null;
    }
    say(isCopied ? "Copied" : "Selected");
    setTimeout(say, 2000, "Copy");
  };
}`;

// A page that has nothing for the remembered distro shows all that it has, each under its name.
const DISTRO_CHOOSER = `
for (const select of all("#distro")) {
  const show = () => {
    for (const group of all("[data-distro]"))
      group.hidden = Boolean(select.value && group.dataset.distro) && group.dataset.distro !== select.value;
  };
  const recall = () => {
    select.value = attempt(() => localStorage.getItem(home)) ?? select.value;
    if (select.selectedIndex < 0) select.value = "";
    show();
  };
  select.onchange = () => {
    attempt(() => localStorage.setItem(home, select.value));
    show();
  };
  all("#chooser")[0].hidden = false;
  addEventListener("pageshow", recall);
  recall();
}`;

// The search is kept in the address, so a reload, a shared link and Back all show the same list.
const SEARCH = `
for (const filter of all("#filter")) {
  const describe = (row) => ({
    row,
    text: all("h3, .tag, p", row).map((part) => part.textContent).join(" ").toLowerCase(),
    machines: all(".file", row).map((file) => file.textContent.split(" ")[0]),
  });
  let batches;
  const show = () => {
    attempt(() => sessionStorage.setItem(home, filter.value));
    if (!batches && !filter.value) return;
    batches ??= all(".batch").map((batch) => [batch, [...batch.children].map(describe)]);
    const words = filter.value.toLowerCase().split(/\\s+/);
    let shown = 0;
    for (const [batch, rows] of batches) {
      const before = shown;
      for (const { row, text, machines } of rows) {
        const hide = !words.every((word) => text.includes(word) || machines.includes(word));
        if (row.hidden !== hide) row.hidden = hide;
        if (!hide) shown++;
      }
      batch.hidden = shown === before;
    }
    all("#status")[0].textContent = !filter.value ? "" : shown > 1 ? shown + " packages match." : (shown || "No") + " package matches.";
  };
  const recall = () => {
    filter.value = new URLSearchParams(location.search).get("q") ?? "";
    show();
  };
  filter.oninput = () => {
    const query = filter.value ? "?" + new URLSearchParams({ q: filter.value }) : "";
    attempt(() => history.replaceState(null, "", location.pathname + query + "#packages"));
    show();
  };
  filter.hidden = false;
  addEventListener("pageshow", recall);
  addEventListener("popstate", recall);
  recall();
}`;

const BACK_TO_SEARCH = `
addEventListener("pageshow", () => {
  const q = attempt(() => sessionStorage.getItem(home));
  all("#list")[0].search = q ? new URLSearchParams({ q }) : "";
});`;

const OPEN_LINKED_VERSION = `
const openTarget = () => {
  for (const block of all("details:target")) block.open = true;
};
addEventListener("hashchange", openTarget);
addEventListener("load", openTarget);`;

export const FRONT_SCRIPT = packed(BASICS, COPY_BUTTONS, DISTRO_CHOOSER, SEARCH);
export const PACKAGE_SCRIPT = packed(BASICS, COPY_BUTTONS, DISTRO_CHOOSER, BACK_TO_SEARCH, OPEN_LINKED_VERSION);
