import type { Schema } from "@aesop/sdk";
import { endsInId } from "../../language/ids.js";
import { loginNames, nounOfType } from "../../language/nouns.js";
import { plainUserNoun } from "../../language/sessions.js";
import {
  filterFieldWords,
  isReceiptName,
  isSearchHitName,
  listingWords,
} from "../../language/tables.js";
import { findRun, wordsOf } from "../../language/words.js";
import { canConvert, isSameType, recordIdentity } from "../../schema/compatibility.js";
import { itemOf, partsOf, recordOf, type Field } from "../../schema/fields.js";
import { findIdField } from "../../schema/ids.js";
import type { Argument } from "../methods/arguments.js";
import { dataArguments, hasVerb, isRead, mayRead, type Method } from "../methods/methods.js";
import type { SessionRole } from "../methods/sessions.js";
import { RuleSet } from "../rules.js";
import { ownKeyOf, textFieldNamed } from "./keys.js";
import { holdsToken, type TypeUsage } from "./type-usages.js";

/** What is known of a contract before it has tables. */
export interface Contract {
  readonly methods: readonly Method[];
  readonly roles: ReadonlyMap<Method, SessionRole>;
  readonly groups: readonly TypeUsage[][];
  /** Every record type, with the words of a field that holds it. */
  readonly records: ReadonlyMap<Schema, readonly string[]>;
}

const isCreated = ({ noun }: TypeUsage, methods: readonly Method[]): boolean =>
  methods.some((method) => hasVerb(method, "create", "add") && findRun(method.intent.words, noun));

const isEchoed = ({ method, schema }: TypeUsage): boolean =>
  method.endpoint.args.some((arg) => isSameType(arg, schema));

/** Whether a list is worked out from its arguments, as in `getForecast: string -> …`. */
function isCalculated({ method, schema }: TypeUsage): boolean {
  const args = dataArguments(method);
  const fields = partsOf(schema).filter(({ nameWords }) => filterFieldWords.has(nameWords.at(-1)));
  const isFilter = (argument: Argument): boolean =>
    argument.words.length > 0 || fields.some((field) => canConvert(argument.schema, field.schema));
  const isListing =
    hasVerb(method, "search") ||
    method.intent.by.length > 0 ||
    method.intent.words.some((word) => listingWords.has(word));
  return args.length > 0 && !args.some(isFilter) && !isListing;
}

/** The noun and the key of each other record type that lists a group's records. */
function holdersOf(
  group: readonly TypeUsage[],
  { groups, records }: Contract,
): { noun: readonly string[]; key: Field }[] {
  const identities = group.map(({ schema }) => recordIdentity(schema));
  const isOfGroup = (schema?: Schema): boolean =>
    !!schema && identities.includes(recordIdentity(schema));
  return [...records.keys()].flatMap((record) => {
    const isHolder = partsOf(record).some(({ schema }) => isOfGroup(itemOf(schema)));
    if (!isHolder || isOfGroup(record)) return [];
    const noun =
      groups.flat().find(({ schema }) => schema === record)?.noun ??
      nounOfType(recordOf(record)?.name ?? "");
    const key = ownKeyOf(record, noun);
    return key ? [{ noun, key }] : [];
  });
}

/** Whether records are only ever reached through a record that lists them. */
function isChild(group: readonly TypeUsage[], contract: Contract): boolean {
  const holders = holdersOf(group, contract);
  const reads = group.filter(({ method }) => isRead(method));
  if (holders.length === 0 || reads.some(({ isListed, isMain }) => isListed && !isMain))
    return false;
  const pointsBack = ({ schema }: TypeUsage): boolean =>
    partsOf(schema).some(({ nameWords }) =>
      holders.some(({ noun }) => findRun(nameWords, noun.slice(-1))),
    );
  const isListedByHolder = ({ method, isListed }: TypeUsage): boolean => {
    const [first] = dataArguments(method);
    if (!first || !isListed || hasVerb(method, "search") || method.endpoint.http?.resource)
      return false;
    const isFilter = first.isNamed && !first.isParent;
    return !isFilter && holders.some(({ key }) => canConvert(first.schema, key.schema));
  };
  const mainReads = reads.filter(({ isMain }) => isMain);
  return mainReads.length === 0 || (mainReads.every(isListedByHolder) && !group.some(pointsBack));
}

/** Whether a group shows whoever is signed in. */
function isUser(group: readonly TypeUsage[], { roles, groups }: Contract): boolean {
  // Beside a `User`, a record with a token is only the session.
  const hasUser = groups.some(
    (other) => other !== group && plainUserNoun.has(other[0]?.noun.join()),
  );
  if (hasUser && group.every(({ schema }) => holdsToken(schema))) return false;
  return group.some(
    ({ method, schema, isListed }) =>
      roles.has(method) && !isListed && !!textFieldNamed(schema, loginNames),
  );
}

const vetoes = new RuleSet<[readonly TypeUsage[], Contract], boolean>("tableVeto", {
  // Hits come from an outside service, and are not stored: `PlaceSuggestion`.
  searchHit: (group) => group.every(({ name }) => isSearchHitName(wordsOf(name))),
  // Children are stored in their parent: the `Line`s of an `Order`.
  child: isChild,
});

/** Whether a record is of a kind that is asked for by its id. */
function hasId({ key, schema, method }: TypeUsage): boolean {
  const isIdKey = !!key && endsInId(key.nameWords);
  return (
    isIdKey || !!findIdField(recordOf(schema)?.fields ?? {}, []) || !!method.endpoint.http?.resource
  );
}

/** Signs that what a read answers with is stored. */
const readRules = new RuleSet<[TypeUsage, readonly Method[]], boolean>("tableRead", {
  // Records with a key are listed: `getTodos: unit -> Todo list`.
  keyedList: ({ key, isListed }) => !!key && isListed,
  // Records with no key are the answer, and are not calculated: `getLog: unit -> Entry list`.
  keylessList: (usage, methods) =>
    !usage.key &&
    usage.isListed &&
    usage.isMain &&
    (!isCalculated(usage) || isCreated(usage, methods)),
  // One record with an id is asked for: `getTodo: int -> Todo`.
  askedById: (usage) =>
    !!usage.key && hasId(usage) && dataArguments(usage.method).length > 0 && !isEchoed(usage),
  // One record with another key is read, and a method creates it: `getCoupon` and `addCoupon`.
  readAndCreated: (usage, methods) => !!usage.key && !hasId(usage) && isCreated(usage, methods),
});

/** Whether a write answers with a new record, and not with a receipt or a getter's value. */
function isNewRecord(usage: TypeUsage, group: readonly TypeUsage[]): boolean {
  const { method, key, isMain, schema, name } = usage;
  if (!key || !isMain || !hasVerb(method, "create", "add", "start")) return false;
  const isReceipt = partsOf(schema).length === 1 || isReceiptName(name);
  return !isReceipt && !(isEchoed(usage) && group.some((each) => isRead(each.method)));
}

/** Whether the records that some usages show are a collection of their own. */
export function needsTable(group: readonly TypeUsage[], contract: Contract): boolean {
  if (isUser(group, contract)) return true;
  if (vetoes.some(group, contract)) return false;
  return group
    .filter(({ method }) => !contract.roles.has(method))
    .some((usage) =>
      mayRead(usage.method) ? readRules.some(usage, contract.methods) : isNewRecord(usage, group),
    );
}
