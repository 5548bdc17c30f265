// What the arguments of a list mean when they have no names, as curried ones do not.
import { historyWords, listNouns, randomWords, searchingWords } from "../../language/filters.js";
import { endsInId } from "../../language/ids.js";
import { pagedWords, recentWords, soonWords, statedLimit, topWords } from "../../language/lists.js";
import { childWords } from "../../language/ownership.js";
import { lineageOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { matchEntityName, matchFieldName, wholeNounStrength } from "../../model/entities/naming.js";
import { keyFieldIn, type Link } from "../../model/links/links.js";
import type { Argument } from "../../model/methods/arguments.js";
import { hasVerb } from "../../model/methods/methods.js";
import { RuleSet } from "../../model/rules.js";
import { canConvert, isSameType } from "../../schema/compatibility.js";
import { isInteger, isString, itemOf, type Field } from "../../schema/fields.js";
import { isOptional, kindOf } from "../../schema/ids.js";
import { fromArgument } from "../operation/selection.js";
import { isSpelledKey } from "./binding.js";
import type { CriteriaDraft, MaybeClause } from "./clauses.js";
import { equality, mainDateOf } from "./filters.js";
import { explainingWords } from "./naming.js";
import { periods } from "./periods.js";
import { keyFrom, relate } from "./relations.js";

/** The words of the name that may speak of another entity. */
function otherWords(draft: CriteriaDraft): string[] {
  const noun = matchEntityName(draft.entity, draft.words)?.words ?? [];
  return draft.unexplained(draft.words).filter((word) => !noun.includes(word));
}

/** Reads an argument as the key of the first of some entities that the records can belong to. */
function ownedBy(
  draft: CriteriaDraft,
  argument: Argument,
  owners: readonly Entity[],
  isNamed: boolean,
): MaybeClause {
  const { planning, entity } = draft;
  const words = otherWords(draft);
  for (const other of owners) {
    const key = soleKey(other);
    if (!key || (other !== entity && draft.conditions.some(({ owner }) => owner === other)))
      continue;
    const isGuid = kindOf(key.schema) === "guid";
    const isSpelled = (isNamed || isGuid) && isSpelledKey(argument.schema, key);
    if (!isSameType(argument.schema, key.schema) && !isSpelled) continue;
    const source = isOptional(argument.schema) ? fromArgument(argument) : keyFrom(other, argument);
    const relation = relate(planning, entity, other, source, words);
    if (!relation) continue;
    // A `Guid` matches no record by accident, so if no link is named, all of that type are tried.
    const triesAll = !isNamed && isGuid && relation.condition.owner === entity;
    const fields = singleLinks(draft)
      .map(keyFieldIn)
      .filter(({ schema }) => isSameType(schema, key.schema));
    return {
      conditions: [triesAll ? { ...relation.condition, fields } : relation.condition],
      uses: [argument],
      explains: [...relation.explains, ...(matchEntityName(other, words)?.words ?? [])],
    };
  }
  return undefined;
}

function singleLinks({ planning, entity }: CriteriaDraft): Link[] {
  return planning.model.links.within(entity).filter(({ isMany }) => !isMany);
}

/** What the method as a whole says about its nameless arguments. */
interface Signature {
  /** How many there are. */
  readonly count: number;
  /** The whole numbers among them that are no period. */
  readonly integers: readonly Argument[];
  /** Whether the method's result is a page. */
  readonly isPaged: boolean;
  readonly namesPages: boolean;
  readonly isSearch: boolean;
}

/** Whether a name asks for the first few records, and leaves it to an argument how many. */
function asksForFew(
  { planning: { model, method }, entity, words }: CriteriaDraft,
  count: number,
): boolean {
  // The one number in `getPriceHistory` says whose history it is.
  const isHistoryOf =
    historyWords.isIn(words) && count === 1 && model.links.within(entity).length > 0;
  return (
    [recentWords, topWords, soonWords, randomWords].some((list) => list.isIn(words)) &&
    statedLimit(words) === undefined &&
    !model.links.shownBy(method.form.payload).includes(entity) &&
    !isHistoryOf
  );
}

/** What one nameless argument means. */
const meanings = new RuleSet<[CriteriaDraft, Argument, Signature], MaybeClause>("filterNameless", {
  // The last two numbers are a page and its size, or an offset and a limit if they can be no keys.
  pagingPair: (draft, argument, { integers, isPaged, namesPages }) => {
    const hasPages = isPaged || namesPages;
    const hasLinks = draft.planning.model.links.within(draft.entity).length > 0;
    if (integers.length < 2 || (hasLinks && !hasPages)) return false;
    if (argument === integers.at(-2)) return draft.asRole(hasPages ? "page" : "offset", argument);
    return argument === integers.at(-1) && draft.asRole("limit", argument);
  },
  // The last number of a ranking is its length, unless "by" needs it: `getRecentOrders: int`.
  rankingLimit: (draft, argument, { integers, count }) =>
    argument === integers.at(-1) &&
    (draft.planning.method.intent.by.length === 0 || integers.length > 1) &&
    asksForFew(draft, count) &&
    draft.asRole("limit", argument),
  // It is the key of an entity that the name mentions: `getCustomerOrders: int`.
  namedOwner: (draft, argument) => {
    const words = otherWords(draft);
    const isNamed = (other: Entity): boolean => {
      const match = matchEntityName(other, words);
      return (
        !!match &&
        (match.strength >= wholeNounStrength || match.words.some((word) => !listNouns.has(word)))
      );
    };
    const position = (other: Entity): number =>
      words.indexOf(matchEntityName(other, words)?.words[0] ?? "");
    const parents = lineageOf(draft.entity).slice(0, -1).filter(isNamed);
    const tables = [...draft.planning.model.tables.keys()].filter(isNamed);
    tables.sort((left, right) => position(left) - position(right));
    return ownedBy(draft, argument, [...parents, ...tables], true);
  },
  // It is the value of the field after "by", or text to search that field for: `getBooksByGenre`.
  fieldAfterBy: (draft, argument) => {
    const { planning, entity } = draft;
    const by = draft.unexplained(planning.method.intent.by);
    const value = itemOf(argument.schema) ?? argument.schema;
    const strength = (field: Field): number => matchFieldName(field, by)?.strength ?? 0;
    const [field] = entity.fields
      .filter((each) => strength(each) > 0 && canConvert(value, itemOf(each.schema) ?? each.schema))
      .sort((left, right) => strength(right) - strength(left));
    if (!field) return false;
    const clause = { uses: [argument], explains: matchFieldName(field, by)?.words };
    return hasVerb(planning.method, "search") && isString(field.schema) && isString(argument.schema)
      ? { ...clause, searchIn: field, roles: { search: argument } }
      : { ...clause, conditions: [equality(planning, entity, field, argument)] };
  },
  // Text is searched for if the name says so, or if it is optional: `searchBooks: string`.
  searchText: (draft, argument, { isSearch }) =>
    isString(argument.schema) &&
    (isSearch || isOptional(argument.schema)) &&
    draft.entity.storage.kind === "table" &&
    !draft.roles.search &&
    draft.asRole("search", argument),
  // The last number is a page if the name says so: `getBookPage: int`.
  namedPage: (draft, argument, { integers, namesPages }) =>
    namesPages && argument === integers.at(-1) && draft.asRole("page", argument),
  // A required value is the key of a parent, or of a record that they link to: `getComments: int`.
  impliedOwner: (draft, argument) => {
    const { entity, words } = draft;
    const linked = singleLinks(draft)
      .map(({ target }) => target)
      .filter((target) => target !== entity || childWords.isIn(words));
    const owners = [...lineageOf(entity).slice(0, -1), ...linked];
    return !isOptional(argument.schema) && ownedBy(draft, argument, owners, false);
  },
  // It is the id that starts a composite key: `getSeats: int`, for a key of `HallId` and `Number`.
  firstOfKey: ({ planning, entity, conditions }, argument) => {
    const [first] = entity.key.length > 1 ? entity.key : [];
    if (!first || !endsInId(first.nameWords) || !isSameType(argument.schema, first.schema))
      return false;
    const isFree = !conditions.some(({ fields }) => fields[0]?.path[0] === first.path[0]);
    return (
      isFree && { conditions: [equality(planning, entity, first, argument)], uses: [argument] }
    );
  },
  // An optional last number is a limit: `getBooks: int option`.
  optionalLimit: (draft, argument, { integers, isSearch }) =>
    argument === integers.at(-1) &&
    isOptional(argument.schema) &&
    !isSearch &&
    !draft.roles.limit &&
    draft.asRole("limit", argument),
  // The last number is a page if the result is one: `getBooks: int -> Page<Book>`.
  impliedPage: (draft, argument, { integers, isPaged }) =>
    isPaged && argument === integers.at(-1) && draft.asRole("page", argument),
});

/** Adds to a draft what some nameless arguments ask for. */
export function addNameless(
  draft: CriteriaDraft,
  args: readonly Argument[],
  isPaged: boolean,
): void {
  if (args.length === 0) return;
  const { method } = draft.planning;
  draft.add(periods.find(draft, args, mainDateOf(draft.entity, method.intent.by)));
  const rest = args.filter((argument) => !draft.used.includes(argument));
  const signature = {
    count: args.length,
    integers: rest.filter(({ schema }) => isInteger(schema)),
    isPaged,
    namesPages: pagedWords.isIn(explainingWords(draft.planning)),
    isSearch: hasVerb(method, "search") || searchingWords.isIn(draft.words),
  };
  for (const argument of rest) draft.add(meanings.find(draft, argument, signature));
}
