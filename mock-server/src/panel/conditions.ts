// The settings that the panel gives a mock: kept over a reload, and carried by a link.
import { isObject } from "@aesop/sdk/internal";
import { referenceDay } from "../fake/reference-day.js";
import { settleData } from "../mock/data-options.js";
import { insidesOf } from "../mock/insides.js";
import type { Mock } from "../mock/mock.js";
import type { DataSettings, MockState } from "./view/inspector.js";
import { recall, remember } from "./view/memory.js";

type Conditions = Partial<Omit<MockState, "data">>;

const prefix = "mock-";
const nobody = "nobody";

/** Starts a reset, and gives the mock back the scenario, faults and role that a reset ends. */
export async function keepingConditions(mock: Mock, reset: () => Promise<void>): Promise<void> {
  const { actor, faults } = mock;
  const [scenario, active] = [faults.scenario, faults.list()];
  const done = reset();
  mock.actAs(actor);
  faults.scenario = scenario;
  for (const [target, fault] of Object.entries(active)) faults.set(target, fault);
  await done;
}

/** Keeps some conditions for this tab's next load. */
export function rememberConditions(changes: Conditions): void {
  remember("conditions", { ...recall("conditions"), ...changes });
}

/** The page's address, with all that it takes to see the same mock. */
export function linkTo({ scenario, role, data }: MockState): string {
  const url = new URL(location.href);
  const values = { scenario, role: role === null ? nobody : role, ...data };
  for (const [name, value] of Object.entries(values)) {
    if (value != null) url.searchParams.set(prefix + name, String(value));
  }
  return url.href;
}

/** The settings in the page's address. They are taken out of it, so that a reload keeps later changes. */
function takeLink(): Partial<Record<string, string>> {
  const url = new URL(location.href);
  const own = [...url.searchParams].filter(([name]) =>
    /^mock-(scenario|role|seed|locale|count|now)$/.test(name),
  );
  for (const [name] of own) url.searchParams.delete(name);
  if (own.length > 0) history.replaceState(history.state, "", url);
  return Object.fromEntries(own.map(([name, value]) => [name.slice(prefix.length), value]));
}

/** The contract may have changed since a setting was made, and one that no longer fits must not stop the app. */
function attempt(apply: () => unknown): void {
  try {
    apply();
  } catch (error) {
    console.warn(`The mock's panel left out a setting. ${(error as Error).message}`);
  }
}

function restoreData(mock: Mock, link: DataSettings, onReset: () => void): void {
  const saved: DataSettings = recall("data") ?? {};
  const before = settleData(saved, mock.data);
  const wanted = settleData(link, before);
  const dayOf = ({ now }: Mock["data"]): number => referenceDay(now);
  const differs =
    (["seed", "count", "locale"] as const).some((key) => wanted[key] !== before[key]) ||
    dayOf(wanted) !== dayOf(before);
  if (differs) {
    const data = { ...saved, ...link };
    remember("data", data);
    keepingConditions(mock, () => mock.reset(data)).then(onReset, console.error);
  } else if (Object.keys(saved).length > 0) {
    keepingConditions(mock, () => insidesOf(mock).resume(saved)).catch(console.error);
  }
}

/** Gives a mock the settings of the page's link, or else those of before the reload. */
export function restoreConditions(mock: Mock, onReset: () => void): void {
  const link = takeLink();
  const { scenario, role, seed, count, locale, now } = link;
  if (Object.keys(link).length > 0)
    remember("conditions", { scenario, role: role === nobody ? null : role });
  const data = { seed: seed && Number(seed), count: count && Number(count), locale, now };
  const given = Object.entries(data).filter(([, value]) => value !== undefined && value !== "");
  attempt(() => restoreData(mock, Object.fromEntries(given), onReset));

  const saved: Conditions = recall("conditions") ?? {};
  if (saved.role !== undefined) mock.actAs(saved.role);
  attempt(() => saved.scenario !== undefined && (mock.faults.scenario = saved.scenario));
  for (const [target, fault] of Object.entries(isObject(saved.faults) ? saved.faults : {}))
    attempt(() => mock.faults.set(target, fault));
}
