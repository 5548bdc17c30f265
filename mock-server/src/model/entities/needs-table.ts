import type { Schema } from "@aesop/sdk";
import { hitNames, loginNames, nounOfType } from "../../language/nouns.js";
import { findRun, wordsOf } from "../../language/words.js";
import { canConvert, isSameType, recordIdentity } from "../../schema/compatibility.js";
import { itemOf, partsOf, recordOf } from "../../schema/fields.js";
import { findIdField } from "../../schema/ids.js";
import { dataArguments, hasVerb, isRead, mayRead, type Method } from "../methods/methods.js";
import type { SessionRole } from "../methods/sessions.js";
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

const listingWords = /^(by|pages?|paged|paginated|recent|latest|last|top|history)$/;

const isCreated = ({ noun }: TypeUsage, methods: readonly Method[]): boolean =>
  methods.some((method) => hasVerb(method, "create", "add") && findRun(method.intent.words, noun));

/** Whether a list's arguments only ask about something else, as in `getForecast: string -> …`. */
function isLookUp({ method, schema }: TypeUsage): boolean {
  const args = dataArguments(method);
  const isExplained = args.some(
    (argument) =>
      argument.words.length > 0 ||
      partsOf(schema).some(
        (part) =>
          /^(id|slug|date)$/.test(part.nameWords.at(-1) ?? "") &&
          canConvert(argument.schema, part.schema),
      ),
  );
  const isListing =
    hasVerb(method, "search") || method.intent.words.some((word) => listingWords.test(word));
  return args.length > 0 && !isExplained && !isListing && method.intent.by.length === 0;
}

/** Whether records are only ever reached through a record that lists them. */
function isChild(group: readonly TypeUsage[], { groups, records }: Contract): boolean {
  const identities = group.map(({ schema }) => recordIdentity(schema));
  const holders = [...records.keys()]
    .filter((record) =>
      partsOf(record).some(({ schema }) =>
        identities.includes(recordIdentity(itemOf(schema) ?? record)),
      ),
    )
    .filter((record) => !identities.includes(recordIdentity(record)))
    .map((record) => {
      const noun =
        groups.flat().find(({ schema }) => schema === record)?.noun ??
        nounOfType(recordOf(record)?.name ?? "");
      return { noun, key: ownKeyOf(record, noun) };
    })
    .filter(({ key }) => key);
  const pointsBack = ({ schema }: TypeUsage): boolean =>
    partsOf(schema).some(({ nameWords }) =>
      holders.some(({ noun }) => findRun(nameWords, noun.slice(-1))),
    );
  const isScoped = ({ method, isListed, isMain }: TypeUsage): boolean => {
    const [first] = dataArguments(method);
    const takesHolder = holders.some(
      ({ key }) => first && key && canConvert(first.schema, key.schema),
    );
    const isFiltered =
      hasVerb(method, "search") ||
      !!method.endpoint.http?.resource ||
      (first?.isNamed && !first.isParent);
    return !isMain || !isRead(method) || (isListed && takesHolder && !isFiltered);
  };
  const isListedAlone = group.some(({ method, isMain }) => isMain && isRead(method));
  const isInWrapper = group.some(
    ({ method, isListed, isMain }) => isRead(method) && isListed && !isMain,
  );
  return (
    holders.length > 0 &&
    group.every(isScoped) &&
    !(isListedAlone && group.some(pointsBack)) &&
    !isInWrapper
  );
}

/** Whether a group shows whoever is signed in. */
function isUser(group: readonly TypeUsage[], { roles, groups }: Contract): boolean {
  const hasRival = groups.some((other) => other !== group && other[0]?.noun.join() === "user");
  if (hasRival && group.every(({ schema }) => holdsToken(schema))) return false;
  return group.some(
    ({ method, schema, isListed }) =>
      roles.has(method) && !isListed && !!textFieldNamed(schema, loginNames.slice(0, -1)),
  );
}

/** Whether the records that some sightings show are a collection of their own. */
export function needsTable(group: readonly TypeUsage[], contract: Contract): boolean {
  const { methods, roles } = contract;
  if (isUser(group, contract)) return true;
  if (group.every(({ name }) => hitNames.test(wordsOf(name).join(" ")))) return false;
  if (isChild(group, contract)) return false;
  return group.some((usage) => {
    const { method, key, isListed, isMain, schema } = usage;
    const hasId =
      key?.nameWords.at(-1) === "id" || !!findIdField(recordOf(schema)?.fields ?? {}, []);
    if (roles.has(method)) return false;
    const isEchoed = method.endpoint.args.some((arg) => isSameType(arg, schema));
    const isReceipt =
      partsOf(schema).length === 1 || /^(Create|Add|New)\w*(Response|Result)$/.test(usage.name);
    if (!mayRead(method))
      return (
        !!key &&
        !isReceipt &&
        isMain &&
        hasVerb(method, "create", "add", "start") &&
        !(isEchoed && group.some((each) => isRead(each.method)))
      );
    if (isListed && key) return true;
    if (isListed) return isMain && (!isLookUp(usage) || isCreated(usage, methods));
    const isAsked = dataArguments(method).length > 0 && !isEchoed;
    return (
      !!key && (hasId || !!method.endpoint.http?.resource ? isAsked : isCreated(usage, methods))
    );
  });
}
