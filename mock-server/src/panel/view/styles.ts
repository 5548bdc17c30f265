/** The panel's look. It lives in a shadow root, so it and the app cannot affect each other. */
export const styles = `
:host { all: initial; position: fixed; right: 12px; bottom: 12px; z-index: 2147483000; }
* { box-sizing: border-box; }
aside {
  display: flex; flex-direction: column-reverse; align-items: end; gap: 8px;
  color-scheme: dark; color: #f1f5f9; font: 13px/1.4 system-ui, sans-serif;
}
.panel {
  display: grid; gap: 14px; width: min(400px, 100vw - 24px); max-height: calc(100dvh - 72px);
  overflow: auto; padding: 14px; border: 1px solid #475569; border-radius: 10px;
  background: #0f172a; box-shadow: 0 8px 30px #0006;
}
.panel[hidden] { display: none; }
.row { display: flex; align-items: end; gap: 8px; }
.row > div { flex: 1; min-width: 0; }
.row + .row { margin-top: 8px; }
label { display: block; margin-bottom: 2px; color: #cbd5e1; }
input, select, button {
  height: 30px; padding: 0 8px; border: 1px solid #64748b; border-radius: 6px;
  background: #1e293b; color: inherit; font: inherit;
}
input, select { width: 100%; }
button { cursor: pointer; white-space: nowrap; }
:focus-visible { outline: 2px solid #38bdf8; outline-offset: 1px; }
.toggle { padding: 0 14px; border-radius: 15px; font-weight: 600; }
ul { margin: 0; padding: 0; list-style: none; }
li, summary { display: flex; align-items: center; justify-content: space-between; gap: 8px; }
li { margin-top: 6px; overflow-wrap: anywhere; }
.calls { height: 170px; margin-top: 4px; overflow: auto; font: 12px/2 ui-monospace, monospace; }
summary { cursor: pointer; }
summary span { color: #cbd5e1; white-space: nowrap; }
summary .failed { color: #fca5a5; }
pre { margin: 0; color: #cbd5e1; line-height: 1.4; white-space: pre-wrap; overflow-wrap: anywhere; }
`;
