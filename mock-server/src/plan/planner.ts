import type { Placement } from "@aesop/sdk";
import { memoize, once } from "@aesop/sdk/internal";
import { adjectives } from "../language/nouns.js";
import { rootOf, type Entity } from "../model/entities/entity.js";
import { matchEntityName } from "../model/entities/naming.js";
import { answersValue, hasVerb, isRead, mayRead, type Method } from "../model/methods/methods.js";
import type { Model } from "../model/model.js";
import { RuleSet } from "../model/rules.js";
import { kindOf } from "../schema/ids.js";
import { writeOperation } from "./answers/write-answers.js";
import type { Planning } from "./arguments/naming.js";
import { completeOperation } from "./complete.js";
import { pathOperation } from "./declared/path-collections.js";
import { writePlan, type PlanJson } from "./json.js";
import { entityOf } from "./operation/action.js";
import { fakeAnswer } from "./operation/answer.js";
import type { Operation } from "./operation/operation.js";
import { bestRead, fallbackCandidate, readOperation } from "./reads/reads.js";
import {
  isWritableValue,
  shareOneValue,
  storedValueOperation,
  writesOnlyLiveParts,
} from "./reads/stored-values.js";
import { areAlternatives, choose, reviseChoice, type Choice } from "./writes/choose.js";
import type { RankedWrite } from "./writes/ranking.js";
import { sessionOperation } from "./writes/sessions.js";
import { taskOperations } from "./writes/tasks.js";
import { mayBeAbout, rankWrites } from "./writes/writes.js";

/** The label of an endpoint, such as `ITodosApi.addTodo`. */
export function labelOf({ apiName, name }: Placement): string {
  return `${apiName}.${name}`;
}

/** Ways to write although several candidates fit equally well. Without one, a tie gives no write. */
const tieRules = new RuleSet<[Planning, RankedWrite, readonly RankedWrite[]], Operation | false>(
  "tie",
  {
    // `saveSettings` fits both `getSettings` and `getAdminSettings`, which then show one value.
    oneValue: (planning, first, rivals) =>
      shareOneValue(rivals) &&
      writeOperation(planning, first, "It takes the record that several getters give."),
    // `delete: Guid -> …` fits several tables, and each is tried, since only one can have that Guid.
    uniqueKey(planning, first, rivals) {
      const reason =
        "It fits several entities alike, and the key that it is given can only be of one.";
      const otherwise = rivals.slice(1).map(({ action }) => action);
      return (
        areAlternatives(planning.method, rivals) && {
          ...writeOperation(planning, first, reason),
          otherwise,
        }
      );
    },
  },
);

/** Methods whose verb is unknown, and that are reads all the same. Each gets the best read that fits. */
const nounRules = new RuleSet<[Method, Entity], boolean>("nounAsRead", {
  // `allStudents: unit -> Student list` has nothing to write.
  noArguments: ({ args }) => args.length === 0,
  // `studentByName` starts with the noun of what it gives.
  startsWithNoun: ({ intent }, entity) =>
    !!matchEntityName(entity, intent.words)?.words.includes(intent.verbWord),
});

/** Gives the plan of each endpoint. */
export interface Plans {
  planOf(method: Method): PlanJson;
}

/** What each endpoint does. Each is worked out when it is first asked for, so a large contract starts quickly. */
export class Planner implements Plans {
  readonly #model: Model;
  readonly #hinted: ReadonlyMap<string, Operation>;
  readonly #tasks = once(() => taskOperations(this.#model));
  readonly #planningOf = memoize((method: Method): Planning => ({ model: this.#model, method }));
  readonly #readOf = memoize((method: Method) => bestRead(this.#planningOf(method)));

  /** `hinted` are the operations that hints have settled, by their methods' labels. */
  constructor(model: Model, hinted: ReadonlyMap<string, Operation>) {
    this.#model = model;
    this.#hinted = hinted;
  }

  readonly planOf = memoize((method: Method): PlanJson => {
    const chosen = this.#unranked(method) ?? this.#write(method) ?? this.#read(method);
    const operation = completeOperation(this.#planningOf(method), {
      decidedBy: "names",
      ...chosen,
    });
    return writePlan(this.#model, operation);
  });

  /** The operation of a method that needs no ranking: it has a hint, or a part in a session, a task or a collection. */
  readonly #unranked = memoize((method: Method): Operation | null => {
    const role = this.#model.sessionRoles.get(method);
    const reason = "It answers with a file, a page or a stream.";
    if (!answersValue(method))
      return { method, behaviour: "fake", action: { kind: "none" }, answer: fakeAnswer, reason };
    return (
      this.#hinted.get(method.label) ??
      (role && sessionOperation(this.#planningOf(method), role)) ??
      this.#tasks().get(method.label) ??
      pathOperation(this.#planningOf(method)) ??
      null
    );
  });

  #mayWrite(method: Method): boolean {
    if (isRead(method) || this.#unranked(method)) return false;
    const read = mayRead(method) ? this.#readOf(method) : undefined;
    return !read?.entity || read.unused.length > 0 || !nounRules.some(method, read.entity);
  }

  /** The methods that may write an entity's records, or records in its lists. */
  readonly #writersOf = memoize((root: Entity): Method[] => {
    const family = this.#model.entities.filter((entity) => rootOf(entity) === root);
    const isWriter = (method: Method): boolean =>
      !isRead(method) &&
      family.some((entity) => mayBeAbout(this.#planningOf(method), entity)) &&
      this.#mayWrite(method);
    return this.#model.methods.filter(isWriter);
  });

  /** The best write for a method, before other methods' are taken into account. */
  readonly #choiceOf = memoize((method: Method): Choice => {
    const canBeWritten = (entity: Entity): boolean => {
      const root = rootOf(entity);
      if (root.storage.kind !== "value") return true;
      const { getter } = root.storage;
      return (
        getter !== method &&
        !this.#unranked(getter) &&
        isWritableValue(this.#model, root, this.#readOf(getter))
      );
    };
    const ranked = rankWrites(this.#planningOf(method), canBeWritten).filter((candidate) => {
      const { storage } = candidate.entity;
      return (
        storage.kind !== "value" ||
        !writesOnlyLiveParts(this.#model, candidate, this.#readOf(storage.getter))
      );
    });
    return choose(ranked);
  });

  readonly #finalChoiceOf = memoize((method: Method): Choice =>
    reviseChoice(this.#choiceOf(method), (entity) =>
      this.#writersOf(rootOf(entity)).flatMap((other) =>
        other === method ? [] : (this.#choiceOf(other).chosen ?? []),
      ),
    ),
  );

  #write(method: Method): Operation | undefined {
    if (!this.#mayWrite(method)) return undefined;
    const planning = this.#planningOf(method);
    const choice = this.#finalChoiceOf(method);
    if (choice.chosen) return writeOperation(planning, choice.chosen, choice.reason);
    const [first] = choice.rivals;
    const tie = first && tieRules.find(planning, first, choice.rivals);
    return tie && { ...tie.result, rules: [tie.rule, ...(tie.result.rules ?? [])] };
  }

  /** The value that a getter shows, if some method writes one for it. */
  #writtenValue(getter: Method): Entity | undefined {
    const value = this.#model.entities.find(
      ({ storage }) => storage.kind === "value" && storage.getter === getter,
    );
    if (!value) return undefined;
    const writesIt = ({ action }: Operation): boolean =>
      [entityOf(action) ?? []].flat().some((entity) => rootOf(entity) === value);
    if ([...this.#hinted.values()].some(writesIt)) return value;
    if (!isWritableValue(this.#model, value, this.#readOf(getter))) return undefined;
    for (const writer of this.#writersOf(value)) {
      const choice = this.#finalChoiceOf(writer);
      if (choice.chosen && rootOf(choice.chosen.entity) === value) return value;
      const isShared =
        !choice.chosen &&
        shareOneValue(choice.rivals) &&
        choice.rivals.some(({ entity }) => entity === value);
      if (isShared) return choice.rivals[0]?.entity;
    }
    return undefined;
  }

  /** The operation of a method that writes nothing. Its answer can still show the record that it is asked about. */
  #read(method: Method): Operation {
    const choice = this.#mayWrite(method) ? this.#finalChoiceOf(method) : undefined;
    const nearest = choice && !choice.chosen ? choice.nearest : undefined;
    const isReading = mayRead(method) || hasVerb(method, "inspect");
    const best = kindOf(method.form.payload) === "unit" ? undefined : this.#readOf(method);
    const isUsable =
      isReading ||
      best?.behaviour === "list" ||
      (best?.action.kind === "select" && !hasVerb(method, "create", "add", "save"));
    const read = best && isUsable ? best : fallbackCandidate(this.#planningOf(method));
    if (!isReading || (nearest && read.answer.from !== "aggregate"))
      return {
        ...readOperation(method, read, choice?.reason),
        behaviour: "fake",
        nearest: nearest?.action,
      };
    const value = this.#writtenValue(method);
    const operation = readOperation(
      method,
      read,
      read.behaviour === "fake" && hasVerb(method, undefined) ? choice?.reason : undefined,
    );
    if (value) return storedValueOperation(this.#model, value, operation);
    const { verbWord } = method.intent;
    const mayBeWrite =
      choice &&
      read.action.kind === "select" &&
      hasVerb(method, undefined) &&
      !adjectives.has(verbWord);
    if (!mayBeWrite) return operation;
    return {
      ...operation,
      reason: `${operation.reason} If "${verbWord}" changes the record, say so in a hint.`,
    };
  }
}
