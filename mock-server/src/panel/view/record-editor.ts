import { box, button, element } from "./dom.js";
import type { Context } from "./inspector.js";

/** Edits or deletes one record at a time. `onClose` runs when it is done. */
export function recordEditor(
  { inspector, act, notify }: Context,
  onClose: () => void,
): { node: HTMLElement; open: (collection: string, key: string) => Promise<void> } {
  const title = element("b", { className: "name" });
  const text = element("textarea", { ariaLabel: "The record as JSON", spellcheck: false });
  let [collection, key] = ["", ""];

  function close(): void {
    node.hidden = true;
    onClose();
  }
  function finish(write: () => Promise<void>, outcome: string): void {
    act(async () => {
      await write();
      close();
      notify("data", collection);
      return `${collection} ${key} was ${outcome}.`;
    });
  }
  const buttons = box(
    "buttons",
    button("Save", () => finish(() => inspector.saveRecord(collection, key, text.value), "saved"), {
      className: "primary",
    }),
    button("Delete", () => finish(() => inspector.deleteRecord(collection, key), "deleted"), {
      className: "danger",
    }),
    button("Cancel", close),
  );
  const node = box("column details editor", box("bar", title, buttons), text);
  node.hidden = true;

  return {
    node,
    async open(wanted, wantedKey) {
      text.value = await inspector.record(wanted, wantedKey);
      [collection, key] = [wanted, wantedKey];
      title.textContent = `${collection} ${key}`;
      node.hidden = false;
      text.setSelectionRange(0, 0);
      text.focus();
    },
  };
}
