import { localeNames } from "../../fake/locales.js";
import { referenceDay } from "../../fake/reference-day.js";
import type { Mock } from "../../mock.js";
import { dropDown, element, labelled, type Section } from "./dom.js";

/** Seeds the data anew, and keeps the conditions that the rest of the panel shows. */
async function reseed(mock: Mock, data: Partial<Mock["data"]>): Promise<void> {
  const { actor, faults } = mock;
  const [scenario, active] = [faults.scenario, faults.list()];
  await mock.reset(data);
  mock.actAs(actor);
  faults.scenario = scenario;
  for (const [target, fault] of Object.entries(active)) faults.set(target, fault);
}

/** The seed, the locale, the number of records, and the day that dates are centred on. */
export function dataSection(mock: Mock, onChange: () => void): Section {
  const seed = element("input", { type: "number", required: true });
  const count = element("input", { type: "number", required: true, min: "0", max: "100000" });
  const locale = dropDown(localeNames);
  const day = element("input", { type: "date", required: true });
  const reset = element("button", {}, "Reset data");
  const status = element("output");
  let shown: Mock["data"] | undefined;

  async function apply(): Promise<void> {
    status.value = "Resetting…";
    try {
      await reseed(mock, {
        seed: seed.valueAsNumber,
        count: count.valueAsNumber,
        locale: locale.value || undefined,
        now: day.value,
      });
      onChange();
      status.value = "The data was reset.";
    } catch (error) {
      status.value = (error as Error).message;
    }
  }

  const row = (...children: Node[]): Node => element("div", { className: "row" }, ...children);
  const form = element(
    "form",
    {},
    row(labelled("Seed", seed), labelled("Locale", locale), labelled("Records", count)),
    row(labelled("Dates around", day), reset),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    void apply();
  });
  return {
    node: element("div", {}, form, status),
    refresh() {
      if (shown === mock.data) return;
      shown = mock.data;
      seed.value = String(shown.seed);
      count.value = String(shown.count);
      day.valueAsNumber = referenceDay(shown.now);
      locale.value = typeof shown.locale === "string" ? shown.locale : "";
    },
  };
}
