import { endsInId, isJustId } from "../../language/ids.js";
import { isPasswordName } from "../../language/nouns.js";
import { isSameName } from "../../language/words.js";
import type { Entity } from "../../model/entities/entity.js";
import { matchEntityName } from "../../model/entities/naming.js";
import type { Argument } from "../../model/methods/arguments.js";
import type { Method } from "../../model/methods/methods.js";
import type { Model } from "../../model/model.js";
import { RuleSet } from "../../model/rules.js";
import { isSameType } from "../../schema/compatibility.js";
import {
  isBoolean,
  isInteger,
  isNumber,
  isString,
  isWithin,
  itemOf,
  partsOf,
  type Field,
} from "../../schema/fields.js";
import { isOptional, wrapperOf } from "../../schema/ids.js";
import { affinity, fits } from "./affinity.js";
import { linkAt, targetOf, type Binding } from "./binding.js";
import { explainingWords, isRecordOf, type Planning } from "./naming.js";

/** Some arguments matched to fields, and those that are left. */
export interface Matching {
  readonly bound: readonly Binding[];
  readonly rest: readonly Argument[];
}

const overlaps = (left: Field, right: Field): boolean =>
  isWithin(left.path, right.path) || isWithin(right.path, left.path);

/** The arguments that are bound to no field. */
export function unbound(args: readonly Argument[], bound: readonly Binding[]): Argument[] {
  return args.filter((argument) => !bound.some((each) => each.argument === argument));
}

/** Matches arguments to the fields that their names or types point at, the surest first. */
export function matchByName(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
  fields: readonly Field[],
): Matching {
  const pairs = args
    .flatMap((argument) =>
      fields.map((field) => ({
        argument,
        field,
        score: affinity(planning, entity, argument, field),
      })),
    )
    .filter(({ score }) => score > 0)
    .sort((left, right) => right.score - left.score);
  const bound: Binding[] = [];
  const ambiguous = new Set<Argument>();
  const isFree = ({ argument, field }: Binding): boolean =>
    !ambiguous.has(argument) &&
    !bound.some((each) => each.argument === argument || overlaps(each.field, field));
  for (const pair of pairs) {
    if (!isFree(pair)) continue;
    const equals = pairs.filter((other) => other.score === pair.score && isFree(other));
    const rivalFields = equals.filter(({ argument }) => argument === pair.argument).length;
    const rivalArguments = equals.filter(({ field }) => field === pair.field).length;
    // Two arguments for two like fields go in order. One argument for two could be either.
    if (rivalFields > rivalArguments) ambiguous.add(pair.argument);
    else bound.push({ argument: pair.argument, field: pair.field });
  }
  return { bound, rest: unbound(args, bound) };
}

/** A nameless argument, and the fields that it may stand for. */
interface Choice {
  readonly planning: Planning;
  readonly entity: Entity;
  readonly argument: Argument;
  /** The fields that have no argument yet. */
  readonly free: readonly Field[];
  /** All nameless arguments, this one among them. */
  readonly nameless: readonly Argument[];
}

function isOnlyOfType({ argument, nameless }: Choice): boolean {
  return nameless.filter(({ schema }) => isSameType(schema, argument.schema)).length === 1;
}

/** Whether a field links to an entity that the method's name mentions. */
function isNamedLink({ planning, entity }: Choice, field: Field): boolean {
  const link = linkAt(planning, entity, field);
  return !!link && !!matchEntityName(link.target, explainingWords(planning));
}

/** The free links that can take the argument. */
function fittingLinks({ planning, entity, argument, free }: Choice): Field[] {
  return free.filter((field) => {
    const link = linkAt(planning, entity, field);
    return link && fits(planning, argument, field, link);
  });
}

/** The free fields of the argument's type, and the links whose key it may be. */
function fittingFields(choice: Choice): Field[] {
  const { schema } = choice.argument;
  const exact = choice.free.filter((field) => isSameType(schema, field.schema));
  const mayBeKey = !isString(schema) && (isInteger(schema) || !isNumber(schema));
  if (!mayBeKey || (itemOf(schema) && exact.length > 0)) return exact;
  const links = fittingLinks(choice);
  return choice.free.filter((field) => exact.includes(field) || links.includes(field));
}

const only = (fields: readonly Field[]): Field | false | undefined =>
  fields.length === 1 && fields[0];

/** The link that a bare value fills beside a record, which gives the other fields. */
const besideRecord = new RuleSet<[Choice, links: Field[]], Field | false | undefined>(
  "bindingBesideRecord",
  {
    // The one link that the name mentions: `addNoteToProject: int -> NewNote`.
    namedLink: (choice, links) => only(links.filter((field) => isNamedLink(choice, field))),
    // The one link that must be filled: `addNote: int -> NewNote`.
    requiredLink: (_, links) => only(links.filter((field) => !isOptional(field.schema))),
  },
);

/** The field that a nameless argument fills, of those that fit it. */
const byOrder = new RuleSet<[Choice, fitting: Field[]], Field | false | undefined>(
  "bindingByOrder",
  {
    // The only value of its type is the link that the name mentions: `addNoteToProject: int -> string`.
    namedLink: (choice, fitting) =>
      isOnlyOfType(choice) && fitting.find((field) => isNamedLink(choice, field)),
    // The only text is the title: `addTodo: string`.
    title: (choice, fitting) =>
      isOnlyOfType(choice) && fitting.find((field) => field === choice.entity.title),
    // The only value of its type is the one reference of that type: `addNote: int -> string`.
    onlyReference: (choice, fitting) => {
      const isReference = (field: Field): boolean =>
        !!linkAt(choice.planning, choice.entity, field) ||
        (endsInId(field.nameWords) && !isOptional(field.schema));
      return isOnlyOfType(choice) && only(fitting.filter(isReference));
    },
    // Values follow the order of the fields: `addBook: string -> string`. A lone value that fits
    // several fields is too unclear, unless one of those is the very first.
    nextField: ({ argument, free, nameless }, fitting) =>
      (nameless.length > 1 || fitting.length === 1 || fitting[0] === free[0]) &&
      (fitting.find(({ schema }) => isOptional(schema) || !isOptional(argument.schema)) ??
        fitting[0]),
  },
);

/** Curried arguments have no names, but tend to follow the order of the record's fields. */
export function matchByOrder(
  planning: Planning,
  entity: Entity,
  named: Matching,
  fields: readonly Field[],
): Matching {
  const nameless = named.rest.filter(({ words }) => words.length === 0);
  // A sign-up has taken its password out already; elsewhere it keeps its place in the order.
  const isSignUp = !planning.declaredWords && planning.model.sessionRoles.has(planning.method);
  const skipsPassword = isSignUp || nameless.length < 2;
  const hasRecord = named.bound.some(({ argument }) => argument.holder);
  const bound = [...named.bound];
  const isFree = (field: Field): boolean =>
    field.path.length === 1 &&
    !bound.some((each) => overlaps(each.field, field)) &&
    !(skipsPassword && isPasswordName(field.nameWords));
  for (const argument of nameless) {
    const choice = { planning, entity, argument, free: fields.filter(isFree), nameless };
    const field = hasRecord
      ? besideRecord.first(choice, fittingLinks(choice))
      : byOrder.first(choice, fittingFields(choice));
    if (field) bound.push({ argument, field });
  }
  return { bound, rest: unbound(named.rest, bound) };
}

/** A wrapped type that this many methods take is about the call, and not about a record. */
const minMethodsOfContext = 3;

/** An argument that a write has no use for. */
interface Leftover {
  readonly model: Model;
  readonly entity: Entity;
  readonly argument: Argument;
  readonly target?: Entity;
  readonly isNew: boolean;
  /** Whether it is a field of some other request, most of which the write has no use for. */
  readonly isOfUnknownRequest: boolean;
}

/** Whether ignoring an argument loses something. It does unless a rule says otherwise. */
const verdicts = new RuleSet<[Leftover], "lost" | "harmless" | false>("dropped", {
  // A user's password is kept apart from the record; any other would be lost.
  password: ({ model, entity, argument }) =>
    isPasswordName(argument.words) && (entity === model.users?.entity ? "harmless" : "lost"),
  // A record that is sent whole brings its own id along: the `Id` in `addTodo: Todo`.
  idInRecord: ({ entity, argument, target }) =>
    !!argument.holder && (target === entity || isJustId(argument.words)) && "harmless",
  // It has a field's name, but could not be stored there: `Tags: string` for `Tags: Tag list`.
  fieldName: ({ entity, argument }) =>
    partsOf(entity.schema).some(({ nameWords }) => isSameName(nameWords, argument.words)) && "lost",
  // A new record would lose its link to that record: the `ShelfId` in `addBook`.
  parentOfNewRecord: ({ model, argument, target, isNew }) =>
    isNew && !!target && target !== model.users?.entity && !argument.isParent && "lost",
  // Otherwise another entity's key only says whose the record is: the `ShelfId` in `renameBook`.
  reference: ({ entity, target }) => !!target && (target === entity ? "lost" : "harmless"),
  // A request may have extra fields, such as a `Reason`, but not more of them than it has known ones.
  extraField: ({ argument: { isNamed, isParent, path }, isOfUnknownRequest }) =>
    isNamed && (isOfUnknownRequest && !isParent && path[1] !== "query" ? "lost" : "harmless"),
  // A nameless option or flag says how to do the write: `deleteTodo: int -> bool`.
  optionOrFlag: ({ argument: { schema } }) =>
    (isOptional(schema) || isBoolean(schema)) && "harmless",
  // A wrapped type that many methods take is context: a `TenantName`.
  commonWrapper: ({ model, argument }) => {
    const wrapper = wrapperOf(argument.schema);
    const takesIt = ({ args }: Method): boolean =>
      args.some(({ schema }) => wrapperOf(schema) === wrapper);
    return !!wrapper && model.methods.filter(takesIt).length >= minMethodsOfContext && "harmless";
  },
});

/** The first argument that a write would drop although it means something to the record. */
export function firstDropped(
  planning: Planning,
  entity: Entity,
  rest: readonly Argument[],
  used: number,
  isNew: boolean,
): Argument | undefined {
  const { model } = planning;
  const unknown = rest.filter(
    ({ isNamed, words, holder }) =>
      isNamed && !isPasswordName(words) && !isRecordOf(planning, entity, holder),
  );
  return rest.find((argument) => {
    const target = targetOf(planning, argument);
    const isOfUnknownRequest = unknown.length > used && unknown.includes(argument);
    return (
      verdicts.first({ model, entity, argument, target, isNew, isOfUnknownRequest }) !== "harmless"
    );
  });
}
