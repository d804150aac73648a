// The style inside the pages. There may be thousands of them, so it is sent without its spaces, and kept to ASCII:
// one wider character makes each page slower to encode.

const packed = (css: string) => css.replace(/\s*([{};,]|: )\s*/g, (_, mark: string) => mark.trim()).trim();

const SHARED = `
:root { color-scheme: light dark; --ink: #151a2d; --soft: #555e75; --paper: #f6f7fb; --card: #fff; --tint: #eef0fb; --rule: #dfe3ee; --link: #3b45cf;
  --mono: ui-monospace, "JetBrains Mono", Menlo, Consolas, monospace; }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e8ebf5; --soft: #a1a9c0; --paper: #0c0f1a; --card: #151927; --tint: #1f2540; --rule: #293048; --link: #a3b0ff; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--paper); color: var(--ink); font: 1rem/1.55 Inter, system-ui, sans-serif; overflow-wrap: anywhere; }
a { color: var(--link); text-underline-offset: .2em; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
h1 { margin: .5rem 0; font-size: clamp(2rem, 6vw, 3.25rem); line-height: 1.1; letter-spacing: -.03em; }
h2 { margin: 0 0 .75rem; font-size: 1.15rem; letter-spacing: -.01em; }
h3 { margin: 0; font-size: 1rem; }
p, dd { margin: 0 0 .75rem; }
code, pre { font: .85rem/1.65 var(--mono); font-variant-ligatures: none; }
pre { flex: 1; min-width: 0; margin: 0; white-space: pre-wrap; }
.wide { max-width: 70rem; margin: 0 auto; padding: 0 clamp(1rem, 4vw, 2rem); }
header, .hero, .snippet { --ink: #fff; --soft: #bcc4e4; --link: #c3ccff; --tint: #262d5c; background: #0e1230; color: #fff; }
nav { display: flex; flex-wrap: wrap; align-items: center; gap: 0 clamp(.9rem, 3vw, 1.75rem); font-size: .9rem; }
nav a { padding: 1rem 0; color: var(--soft); text-decoration: none; }
nav a:hover, nav .brand { color: #fff; }
.brand { display: flex; align-items: center; gap: .6rem; margin-right: auto; font-size: 1rem; font-weight: 600; }
.brand svg { flex: none; width: 1.9rem; padding: .35rem; border-radius: .5rem; background: #5562f0; fill: none; stroke: #fff; stroke-width: 2; stroke-linejoin: round; }
.hero { padding: clamp(1.25rem, 4vw, 3rem) 0 clamp(1.5rem, 4vw, 3rem); background-image: radial-gradient(60rem 100% at 85% 100%, #353aa8, #0e123000); }
.hero p { color: var(--soft); font-size: .9rem; }
.hero .lead { max-width: 44rem; margin-bottom: 1.75rem; font-size: 1.2rem; }
.facts { display: flex; flex-wrap: wrap; gap: .75rem clamp(1.25rem, 5vw, 3rem); margin-top: 1.75rem; }
.facts dt { font-size: .72rem; letter-spacing: .06em; text-transform: uppercase; }
.facts dd { font-size: 1rem; font-weight: 600; }
.snippet, .command { display: flex; align-items: start; gap: .75rem; margin: 0 0 .75rem; padding: .8rem .8rem .8rem 1rem; border: 1px solid #363d75; border-radius: .7rem; }
.command { align-items: center; width: fit-content; min-width: min(100%, 52rem); background: #070a1e; box-shadow: 0 1rem 2.5rem #0005; }
.command pre { font-size: clamp(.85rem, 2vw, 1rem); }
.command pre::before { content: "$ " / ""; color: #7ee2b8; }
button { flex: none; margin-left: auto; padding: .35rem .8rem; border: 0; border-radius: .45rem; background: var(--tint); color: #fff; font: 600 .8rem/1.5 Inter, system-ui, sans-serif; cursor: pointer; }
.command button, button:hover { background: #5059e8; }
.columns { display: grid; grid-template-columns: minmax(0, 1fr) 19rem; gap: 0 1.5rem; margin-top: 2rem; }
section { margin-bottom: 1.5rem; padding: clamp(1rem, 3vw, 1.5rem); border: 1px solid var(--rule); border-radius: .9rem; background: var(--card); box-shadow: 0 1px 3px #0e12300d; }
section > :last-child, dd:last-child { margin-bottom: 0; }
dl { margin: 0; font-size: .9rem; }
dt, .soft, footer, .file span { color: var(--soft); font-size: .85rem; }
.tag { display: inline-block; padding: .05rem .55rem; border-radius: 1rem; background: var(--tint); color: var(--link); font-size: .78rem; font-weight: 500; }
.file { display: inline-block; margin: .15rem 0; padding: .15rem .55rem; border: 1px solid var(--rule); border-radius: .45rem; font-size: .85rem; text-decoration: none; white-space: nowrap; }
.file::before { content: "\\2193\\20" / ""; }
.file:hover { border-color: var(--link); }
[data-distro] .soft { display: inline-block; min-width: 6.5rem; }
summary { cursor: pointer; }
summary:hover { color: var(--link); }
.hero summary { width: fit-content; margin-bottom: .5rem; color: var(--soft); font-size: .9rem; }
.facts code { font-weight: 400; }
.facts a { text-decoration: none; }
.snippet pre { align-self: center; font-size: .78rem; }
:is(.files, td):has([data-distro]):not(:has(> :not([hidden])))::after { content: "No download for this distro"; color: var(--soft); font-size: .85rem; }
#remove p { color: var(--soft); font-size: .92rem; }
select { padding: .3rem .5rem; border: 1px solid #858da6; border-radius: .45rem; background: var(--card); color: inherit; font: inherit; }
#chooser { margin-top: .6rem; font-size: .9rem; }
footer.wide { padding-block: .5rem 2.5rem; }
@media (max-width: 56rem) { .columns { display: block; } }
@media (max-width: 36rem) {
  .snippet, .command { flex-wrap: wrap; gap: .25rem; }
  pre { flex-basis: 100%; }
  nav { column-gap: 1.25rem; }
  nav .brand { width: 100%; padding-bottom: 0; }
  [data-distro] .soft { display: block; margin-top: .4rem; }
}
@media (max-width: 36rem), (pointer: coarse) {
  button, select, input, summary, .file { min-height: 44px; }
  button { min-width: 5rem; }
  .file, .hero summary { padding-block: .7rem; }
  nav a:not(.brand) { padding: .7rem 0; }
}
`;

export const FRONT_STYLE = packed(`${SHARED}
input { width: 100%; padding: .6rem .9rem; border: 1px solid #858da6; border-radius: .6rem; background: var(--card); color: inherit; font: inherit; }
input::placeholder { color: var(--soft); }
#status { margin: .4rem 0; }
.long { max-height: min(42rem, 75vh); overflow-y: auto; margin: 0 -.5rem; padding: 0 .75rem 0 .5rem; }
.batch { content-visibility: auto; contain-intrinsic-size: auto 4000px; margin: 0 -.5rem; padding: 0 .5rem; }
article { display: flex; flex-wrap: wrap; align-items: baseline; gap: .1rem .5rem; padding: .85rem 0; border-bottom: 1px solid var(--rule); }
.batch:last-child article:last-child { padding-bottom: .25rem; border: 0; }
article h3 a { text-decoration: none; }
article h3 a:hover { text-decoration: underline; }
article p { order: 1; width: 100%; margin: 0; color: var(--soft); font-size: .92rem; }
.files { margin-left: auto; }
.files:has(div) { order: 2; width: 100%; }
a.tag { border: 1px dashed var(--link); background: none; text-decoration: none; }
section details { border-top: 1px solid var(--rule); }
section summary { display: flex; align-items: center; justify-content: space-between; padding: .75rem .25rem .75rem 0; font-weight: 500; }
section summary::-webkit-details-marker { display: none; }
section summary::after { content: ""; flex: none; padding: .2rem; border: solid var(--soft); border-width: 0 2px 2px 0; rotate: 45deg; }
section [open] > summary::after { rotate: 225deg; }
section > details:last-child:not([open]) { margin-bottom: -.75rem; }
details details { margin-left: 1rem; font-size: .92rem; }
section details p { color: var(--soft); font-size: .92rem; }
.snippet pre { max-height: 22rem; overflow: auto; scrollbar-color: #5059e8 #0000; }
.releases { margin: 0; padding: 0; list-style: none; font-size: .9rem; }
.releases li { padding: .1rem 0 .6rem 1rem; border-left: 2px solid var(--rule); }
.releases li:first-child { border-color: var(--link); }
.releases a { display: block; font-weight: 500; text-decoration: none; }
.fingerprint { display: block; max-width: 25ch; }
@media (max-width: 36rem) {
  .files { order: 2; width: 100%; }
}
`);

export const PACKAGE_STYLE = packed(`${SHARED}
h1 .tag { padding: .3rem .7rem; font-size: 1rem; letter-spacing: 0; vertical-align: middle; }
.verbatim { white-space: pre-wrap; font: .85rem/1.65 var(--mono); }
table { width: 100%; border-collapse: collapse; font-size: .9rem; }
th, td { padding: .6rem .6rem .6rem 0; text-align: left; vertical-align: baseline; }
thead th { padding-top: 0; color: var(--soft); font-size: .8rem; font-weight: 500; white-space: nowrap; }
tbody tr { border-top: 1px solid var(--rule); }
.more { border: 0; }
.more td { padding-top: 0; }
.more p { margin-bottom: .4rem; }
.more summary { width: fit-content; color: var(--link); }
.more .snippet { margin: .4rem 0; }
.side svg { max-width: 100%; }
time { white-space: nowrap; }
.change { margin-bottom: 1.25rem; padding-left: 1rem; border-left: 2px solid var(--rule); }
.change p, .change ul { margin: .25rem 0; font-size: .92rem; }
ul { margin: 0 0 .75rem; padding-left: 1.2rem; }
dd ul { margin: .2rem 0 0; padding: 0; list-style: none; }
.side .snippet { flex-wrap: wrap; }
.side pre { flex-basis: 100%; font-size: .75rem; }
@media (max-width: 36rem) {
  tr { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; padding: .5rem 0; }
  th, td { padding: .1rem 0; }
  td:last-child { width: 100%; }
  .more { padding-top: 0; }
  .more summary { padding-block: .7rem; }
  thead { position: absolute; clip-path: inset(50%); }
}
`);
