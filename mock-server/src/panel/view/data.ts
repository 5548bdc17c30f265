import {
  box,
  button,
  dropDown,
  element,
  filterField,
  labelled,
  onChanged,
  scroller,
  table,
} from "./dom.js";
import type { Context, MockState, RecordPage, View } from "./inspector.js";
import { recall, remember } from "./memory.js";
import { recordEditor } from "./record-editor.js";
import { seedingView } from "./seeding.js";

const pageSize = 25;

/** The records of each collection. */
export function dataView(context: Context): View {
  const { inspector, act } = context;
  let offset = 0;
  const turnTo = (next: number): void => act(() => Promise.resolve(void (offset = next)));
  const collection = dropDown([], (name) => {
    remember("layout", { ...recall("layout"), collection: name });
    turnTo(0);
  });
  const search = filterField("Search", () => turnTo(0));
  const previous = button("‹", () => turnTo(offset - pageSize), { ariaLabel: "Previous page" });
  const next = button("›", () => turnTo(offset + pageSize), { ariaLabel: "Next page" });
  const range = element("span", { className: "muted" });
  const grid = scroller("Stored data", "grid");
  const editor = recordEditor(context, () => grid.focus());
  const seeding = seedingView(context);

  const drawCollections = onChanged((all: { name: string; count: number }[]) => {
    const chosen = collection.value || recall("layout")?.collection;
    collection.replaceChildren(
      ...all.map(
        ({ name, count }) => new Option(`${name} (${count})`, name, false, name === chosen),
      ),
    );
  });
  const drawPage = onChanged(([name, { total, columns, rows }]: [string, RecordPage]) => {
    range.textContent = rows.length > 0 ? `${offset + 1}–${offset + rows.length} of ${total}` : "";
    previous.disabled = offset === 0;
    next.disabled = offset + pageSize >= total;
    const edit = (key: string): HTMLElement =>
      button("Edit", () => act(() => editor.open(name, key)), { ariaLabel: `Edit ${name} ${key}` });
    grid.replaceChildren(
      rows.length > 0
        ? table(
            ["Record", ...columns],
            rows.map(({ key, cells }) => [edit(key), ...cells]),
          )
        : element("p", { className: "muted" }, "There are no records to show."),
    );
  });

  async function refresh(state: MockState): Promise<void> {
    await seeding.refresh?.(state);
    drawCollections(await inspector.collections());
    const name = collection.value;
    const page = name
      ? await inspector.records(name, search.value, offset, pageSize)
      : { total: 0, columns: [], rows: [] };
    if (page.rows.length === 0 && offset > 0) turnTo(0);
    else drawPage([name, page]);
  }

  const bar = box(
    "bar",
    labelled("Collection", collection),
    search,
    box("buttons", range, previous, next),
  );
  return {
    node: box("column", box("split", box("column wide", bar, grid), editor.node), seeding.node),
    refresh,
  };
}
