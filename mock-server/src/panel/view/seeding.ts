import { box, button, dropDown, element, labelled, onChanged } from "./dom.js";
import type { Context, DataSettings, View } from "./inspector.js";

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).split(",")[1] ?? "");
    reader.onerror = () => reject(new Error(`${file.name} cannot be read.`));
    reader.readAsDataURL(file);
  });
}

function snapshotButtons({ inspector, act, notify }: Context): HTMLElement[] {
  async function save(): Promise<string> {
    const text = JSON.stringify(await inspector.exportSnapshot());
    const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
    element("a", { href, download: "snapshot.json" }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    return "The snapshot was saved.";
  }
  async function load(): Promise<string | undefined> {
    const file = picker.files?.[0];
    if (!file) return undefined;
    picker.value = "";
    await inspector.importSnapshot(await base64Of(file));
    notify("data");
    return `${file.name} was loaded.`;
  }
  const picker = element("input", {
    type: "file",
    accept: ".json",
    hidden: true,
    onchange: () => act(load),
  });
  return [
    button("Save snapshot", () => act(save)),
    button("Load snapshot", () => picker.click()),
    picker,
  ];
}

/** What replaces all data: other settings for the fake records, or a snapshot. */
export function seedingView(context: Context): View {
  const { inspector, choices, act, notify } = context;
  const seed = element("input", { type: "number", required: true });
  const count = element("input", { type: "number", required: true, min: "0", max: "100000" });
  const locale = dropDown(choices.locales);
  const day = element("input", { type: "date", required: true });

  async function reset(): Promise<string> {
    await inspector.reseed({
      seed: seed.valueAsNumber,
      count: count.valueAsNumber,
      locale: locale.value || undefined,
      now: day.value,
    });
    notify("data");
    return "The data was reset.";
  }
  const node = element(
    "form",
    { className: "bar seeding" },
    labelled("Seed", seed),
    labelled("Locale", locale),
    labelled("Records", count),
    labelled("Dates around", day),
    box("buttons", element("button", {}, "Reset data"), ...snapshotButtons(context)),
  );
  node.addEventListener("submit", (event) => {
    event.preventDefault();
    act(reset);
  });
  const draw = onChanged((data: DataSettings) => {
    seed.value = String(data.seed);
    count.value = String(data.count);
    day.value = data.now ?? "";
    locale.value = data.locale ?? "";
  });
  return { node, refresh: ({ data }) => draw(data) };
}
