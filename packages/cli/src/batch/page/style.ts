/** The contact sheet's style sheet. */
export const style = `
:root { color-scheme: light dark; --page: #f4f4f2; --card: #fff; --faint: #63635e; --well: #e9e9e6; --bad: #b42318; --mark: #1d5fd1; }
@media (prefers-color-scheme: dark) { :root { --page: #161615; --card: #232321; --faint: #a9a9a3; --well: #30302d; --bad: #ff9b8f; --mark: #7fb0ff; } }
[hidden] { display: none !important; }
html { scroll-padding: 5rem 0 9rem; }
body { margin: 0 auto; max-width: 90rem; padding: 1.5rem 1.5rem 0; background: var(--page); font: 15px/1.4 system-ui, sans-serif; overflow-wrap: anywhere; }
main { padding-bottom: 1.5rem; }
h1 { margin: 0; font-size: 1.5rem; }
h2 { margin: 1rem 0 0.75rem; font-size: 1.1rem; }
p { margin: 0.25rem 0 0; }
input, select, button, textarea { font: inherit; }
input[type=search], select, button { padding: 0.3rem 0.6rem; max-width: 14rem; }
input[type=checkbox] { flex: none; width: 1.1rem; height: 1.1rem; margin: 0.1rem 0 0; accent-color: var(--mark); }
label { display: flex; gap: 0.4rem; cursor: pointer; }
nav, aside { position: sticky; z-index: 1; display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem 0.75rem; margin: 0 -1.5rem; padding: 0.75rem 1.5rem; background: var(--page); }
nav { top: 0; }
aside { bottom: 0; border-top: 2px solid var(--mark); background: var(--card); }
aside p { width: 100%; margin: 0; }
textarea { flex: 1 1 16rem; padding: 0.4rem; font: 13px/1.4 ui-monospace, monospace; resize: none; }
@media (max-width: 40rem) { nav { position: static; } }
.tiles { display: grid; grid-template-columns: repeat(auto-fill, minmax(15rem, 1fr)); gap: 1rem; align-items: start; }
figure { margin: 0; border-radius: 0.5rem; overflow: hidden; background: var(--card); content-visibility: auto; contain-intrinsic-size: auto 22rem; }
figure.ticked { outline: 3px solid var(--mark); }
figcaption { padding: 0.5rem 0.75rem 0.75rem; }
figcaption label { font-weight: 600; }
img, video { display: block; width: 100%; max-height: 40rem; aspect-ratio: auto var(--ratio, 4 / 3); object-fit: contain; background: var(--well); }
.several { display: grid; grid-template-columns: 1fr 1fr; gap: 2px; }
.small { display: flex; flex-wrap: wrap; gap: 0.5rem; margin-top: 0.5rem; }
.small a { color: inherit; }
.small img, .small video { width: 5rem; height: 5rem; margin-bottom: 0.1rem; border-radius: 0.25rem; }
.prompt { max-height: 7em; overflow: auto; white-space: pre-line; }
.facts, .small { color: var(--faint); font-size: 0.85rem; }
.reason { color: var(--bad); }
`;
