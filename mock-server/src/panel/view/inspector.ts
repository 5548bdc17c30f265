// What the panel's views know of a mock. It is all JSON, so the mock may be in the page or on a server.
import type { Fault, Scenario } from "../../mock/faults/fault.js";

/** What decides the fake data. */
export interface DataSettings {
  readonly seed?: number;
  readonly count?: number;
  readonly locale?: string;
  readonly now?: string;
}

/** What a mock is set to. */
export interface MockState {
  readonly scenario: string | null;
  readonly faults: Scenario;
  /** `null` for nobody; absent if the mock acts as no role. */
  readonly role?: string | null;
  readonly data: DataSettings;
}

/** What a mock can be set to. */
export type Choices = Readonly<
  Record<"scenarios" | "roles" | "locales" | "targets", readonly string[]>
>;

/** A call in the log. It has no status while it is under way. */
export interface CallSummary {
  readonly id: number;
  readonly procedure: string;
  readonly status?: number;
  readonly milliseconds?: number;
}

/** Some records of a collection. */
export interface RecordPage {
  readonly total: number;
  readonly columns: readonly string[];
  readonly rows: readonly { readonly key: string; readonly cells: readonly string[] }[];
}

/** What a method does, and why. */
export type MethodSummary = Readonly<
  Record<"name" | "route" | "behaviour" | "detail" | "reason", string>
>;

/** Reads and steers a mock. */
export interface Inspector {
  choices(): Promise<Choices>;
  state(): Promise<MockState>;
  setScenario(name: string | null): Promise<void>;
  /** With `null`, removes the fault. Gives whether the target is one method that only reads. */
  setFault(target: string, fault: Fault | null): Promise<boolean>;
  setRole(choice: Pick<MockState, "role">): Promise<void>;
  /** Seeds the data anew, and keeps the scenario, the faults and the role. */
  reseed(data: DataSettings): Promise<void>;
  calls(): Promise<CallSummary[]>;
  call(id: number): Promise<Record<string, unknown>>;
  collections(): Promise<{ name: string; count: number }[]>;
  records(collection: string, search: string, offset: number, limit: number): Promise<RecordPage>;
  /** A record as the JSON text that `saveRecord` takes. */
  record(collection: string, key: string): Promise<string>;
  saveRecord(collection: string, key: string, text: string): Promise<void>;
  deleteRecord(collection: string, key: string): Promise<void>;
  exportSnapshot(): Promise<unknown>;
  /** Takes the bytes of a file, in Base64. */
  importSnapshot(file: string): Promise<void>;
  methods(filter: string): Promise<{ total: number; methods: MethodSummary[] }>;
}

/** What each view is given. */
export interface Context {
  readonly inspector: Inspector;
  readonly choices: Choices;
  /** Runs a user's action, shows its outcome, and brings the views up to date. */
  readonly act: (action: () => Promise<string | void>) => void;
  /** Tells the app that calls will answer differently: all of them, or those of one method or collection. */
  readonly notify: (change: "faults" | "actor" | "data", target?: string) => void;
}

/** A part of the panel. */
export interface View {
  readonly node: HTMLElement;
  /** Runs often while the view is shown. */
  readonly refresh?: (state: MockState) => void | Promise<void>;
}
