/** The panel's look. It lives in a shadow root, so it and the app cannot affect each other. */
export const styles = `
* { box-sizing: border-box; }
[hidden] { display: none !important; }
.panel {
  --line: #334155; --raised: #1e293b; --muted: #a8b5c7; --accent: #7dd3fc;
  --good: #86efac; --bad: #fca5a5; --warn: #fcd34d; --code: ui-monospace, monospace;
  position: fixed; inset: 0; z-index: 2147483000; display: flex; flex-direction: column;
  container-type: inline-size; color-scheme: dark; background: #0f172a; color: #f1f5f9;
  font: 13px/1.45 system-ui, sans-serif; box-shadow: 0 0 24px #0006;
}
.panel[data-dock="bottom"] { top: auto; height: min(var(--size), 100dvh); }
.panel[data-dock="right"] { left: auto; width: min(var(--size), 100vw); }
.edge { position: absolute; z-index: 1; touch-action: none; }
.edge:hover { background: #38bdf866; }
[data-dock="bottom"] .edge { inset: -5px 0 auto; height: 10px; cursor: ns-resize; }
[data-dock="right"] .edge { inset: 0 auto 0 -5px; width: 10px; cursor: ew-resize; }

input, select, button, textarea {
  min-width: 0; height: 28px; padding: 0 8px; border: 1px solid #64748b; border-radius: 6px;
  background: var(--raised); color: inherit; font: inherit;
}
input::placeholder { color: var(--muted); }
input[type="search"] { flex: 1; min-width: 110px; max-width: 360px; }
input[type="number"] { width: 72px; }
select { max-width: 260px; }
textarea { flex: 1; min-height: 90px; margin: 8px 12px; padding: 8px; resize: none; font: 12px/1.5 var(--code); }
button { cursor: pointer; white-space: nowrap; }
button:hover { background: var(--line); }
button:disabled { opacity: 0.4; cursor: default; }
button.primary { border-color: var(--accent); background: var(--accent); color: #082f49; font-weight: 600; }
button.danger { color: var(--bad); }
:focus-visible { outline: 2px solid #38bdf8; outline-offset: -2px; }
div:has(> label), .buttons { display: flex; align-items: center; gap: 6px; min-width: 0; }
label { color: var(--muted); white-space: nowrap; }
p { margin: 12px; }
output { padding: 6px 12px; border-top: 1px solid var(--line); overflow-wrap: anywhere; }
output:empty { padding: 0; border: 0; }

.top, .bar, .conditions { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 14px; }
.top, .bar { padding: 6px 12px; border-bottom: 1px solid var(--line); }
.top { background: #162033; }
.bar > .buttons, .conditions { margin-left: auto; }
.seeding { border-top: 1px solid var(--line); border-bottom: 0; }
.tabs { display: flex; gap: 2px; }
.tabs button { padding: 0 12px; border: 0; background: none; color: var(--muted); font-weight: 600; }
.tabs [aria-selected="true"] { background: var(--line); color: #fff; }
.column, .split { display: flex; flex: 1; min-width: 0; min-height: 0; }
.column { flex-direction: column; }
.wide { flex: 2; }
.scroller { flex: 1; min-height: 0; overflow: auto; }
.details { border-left: 1px solid var(--line); }
.item {
  display: flex; align-items: center; gap: 10px; width: 100%; height: auto; padding: 5px 12px;
  border: 0; border-bottom: 1px solid var(--raised); border-radius: 0; background: none; text-align: left;
}
.item[aria-current="true"] { background: var(--raised); box-shadow: inset 3px 0 var(--accent); }
.item .muted { width: 56px; text-align: right; }
.name { flex: 1; font-family: var(--code); font-size: 12px; white-space: normal; overflow-wrap: anywhere; }
.muted { color: var(--muted); }
.badge { padding: 0 7px; border: 1px solid; border-radius: 9px; font-size: 11px; font-weight: 600; }
.good, .string { color: var(--good); }
.failed { color: var(--bad); }
.pending, .number, .boolean { color: var(--warn); }
.method {
  display: grid; grid-template-columns: 2fr 3fr; gap: 2px 16px; padding: 7px 12px;
  border-bottom: 1px solid var(--raised); overflow-wrap: anywhere;
}
.tree { padding: 8px 12px; font: 12px/1.7 var(--code); overflow-wrap: anywhere; }
.branch { margin-left: 4px; padding-left: 12px; border-left: 1px solid var(--line); }
.key { color: var(--accent); }
summary { min-height: 24px; cursor: pointer; }
table { min-width: 100%; border-collapse: collapse; white-space: nowrap; }
th { position: sticky; top: 0; background: #162033; color: var(--muted); text-align: left; }
th, td { max-width: 260px; padding: 3px 12px; overflow: hidden; text-overflow: ellipsis; }
td { border-top: 1px solid var(--raised); }
td:first-child { width: 1px; }
td button { height: 24px; }

@container (width < 900px) {
  .conditions { order: 1; flex: 1 0 100%; flex-wrap: nowrap; gap: 8px; }
  .conditions > div, .seeding > div:has(> label) { flex: 1; flex-direction: column; align-items: stretch; gap: 0; }
  .conditions select, .seeding select, .seeding input { width: 100%; max-width: none; }
  .seeding { column-gap: 6px; }
  .seeding > div:has(> [type="date"]) { flex: 2; }
  .seeding > .buttons { flex: 1 0 100%; }
  .window { margin-left: auto; }
}
@container (width < 640px) {
  .split { flex-direction: column; }
  .details { border-top: 1px solid var(--line); border-left: 0; }
  .method { grid-template-columns: 1fr; }
  .wide:has(+ .editor:not([hidden])) { display: none; }
  .tabs button { padding: 0 8px; }
}
@media (width < 640px) {
  .panel[data-dock] { inset: auto 0 0; width: auto; height: 85dvh; }
  .edge, .mover { display: none; }
  .top { column-gap: 4px; }
  input, select, button { height: 32px; }
}
`;
