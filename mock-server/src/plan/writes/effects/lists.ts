// Effects on the lists in a record, other than lists of its children.
import type { Schema } from "@aesop/sdk";
import { oppositesOf } from "../../../language/states.js";
import { anyItemWords, namesActors, participantLists } from "../../../language/write-verbs.js";
import {
  matchEntityName,
  matchFieldName,
  partOfFieldStrength,
} from "../../../model/entities/naming.js";
import type { Link } from "../../../model/links/links.js";
import { isData, type Argument } from "../../../model/methods/arguments.js";
import { RuleSet } from "../../../model/rules.js";
import { isSameType } from "../../../schema/compatibility.js";
import { isString, itemOf, type Field } from "../../../schema/fields.js";
import { canPoint, linkAt, targetOf } from "../../arguments/binding.js";
import { wordsAbout } from "../../arguments/new-record.js";
import type { Assignment } from "../../operation/action.js";
import { fromArgument, type Source } from "../../operation/selection.js";
import { verbIs, type WriteContext } from "../candidate.js";
import { isUndoing, withUndoneWords, wordsLeft, type Effect } from "./effect.js";

/** What a change of a list adds to its strength; less if a text is taken for a linked record's title. */
const listLead = { byKey: 0.7, byTitle: -1.5 };

/** A list of the record, and the argument that may join or leave it. With none, the caller does. */
interface ListChange extends WriteContext {
  readonly field: Field;
  readonly link?: Link;
  readonly member?: Argument;
}

/** Why a list is meant, although the name does not have its name. */
const unnamedLists = new RuleSet<[ListChange, words: readonly string[]], boolean>("effectOnList", {
  // The argument or the name says what the list links to: `addUser` for `Reviewers: UserId list`.
  linkTarget: ({ planning, link, member }, words) =>
    !!link &&
    ((!!member && targetOf(planning, member) === link.target) ||
      !!matchEntityName(link.target, words)),
  // An "item" goes in the only list of its type: `addItem: BoxId * string`.
  onlyList: ({
    planning: {
      method: { intent },
    },
    entity,
    field,
    member,
  }) =>
    !!member &&
    anyItemWords.isName(intent.subject) &&
    !matchEntityName(entity, intent.subject) &&
    entity.fields.filter(({ schema }) => isSameType(schema, field.schema)).length === 1,
  // The caller joins or leaves: `joinClub: ClubId`.
  caller: (change) => !change.member && verbIs(change, "link", "unlink"),
});

/** Whether the argument, or else the caller, can be an item of the list. */
function canHold({ planning, entity, field, link, member }: ListChange, item: Schema): boolean {
  const { model, method } = planning;
  // Between users, `Followers` is the other's list, and `Following` is the caller's own.
  const isBetweenUsers =
    link?.target === entity &&
    entity === model.users?.entity &&
    method.args.filter(isData).length === 1;
  if (isBetweenUsers && namesActors(field.nameWords) === !!member) return false;
  if (!member && link) return link.target === model.users?.entity;
  if (!member)
    return (
      isString(item) && model.sessionRoles.size > 0 && participantLists.isName(field.nameWords)
    );
  const given = itemOf(member.schema) ?? member.schema;
  if (!link) return isSameType(given, item);
  return (
    canPoint(planning, given, link) && (targetOf(planning, member) ?? link.target) === link.target
  );
}

/** Whether the argument is a text where the linked records have other keys, and so can only be a title. */
function isTitle({ planning, link, member }: ListChange): boolean {
  if (!link || !member || targetOf(planning, member)) return false;
  return (
    isString(itemOf(member.schema) ?? member.schema) &&
    !link.target.key.every(({ schema }) => isString(schema))
  );
}

function mayChangeList(context: WriteContext): boolean {
  const [member, ...others] = context.args;
  const isList = !!member && !!itemOf(member.schema);
  // With no verb to go by, a list replaces a list.
  if (
    others.length > 0 ||
    (isList && !context.verb) ||
    verbIs(context, "start", "cancel", "inspect")
  )
    return false;
  return (
    verbIs(context, "add", "link", "toggle", "delete", "unlink", undefined) ||
    (context.planning.method.endpoint.http?.method === "PUT" && !isList) ||
    (verbIs(context, "create", "mark") && !!member)
  );
}

/** A record or a value joins or leaves one of the record's lists. */
export function changeList(context: WriteContext): Effect[] {
  if (!mayChangeList(context)) return [];
  const {
    planning,
    entity,
    args: [member],
  } = context;
  const direction = isUndoing(context) ? "unlink" : "link";
  const mode = verbIs(context, "toggle") ? "toggle" : direction;
  const words = withUndoneWords(wordsLeft(context));
  const holdsChildren = ({ path }: Field): boolean =>
    planning.model.entities.some(
      ({ storage }) =>
        storage.kind === "list" && storage.parent === entity && storage.field.path[0] === path[0],
    );

  return entity.fields.flatMap((field): Effect[] => {
    const item = itemOf(field.schema);
    if (!item || field.path.length > 2 || holdsChildren(field)) return [];
    const link = linkAt(planning, entity, field);
    const change = { ...context, field, link, member };
    const match = matchFieldName(field, words);
    if (!canHold(change, item) || !(match ?? unnamedLists.some(change, words))) return [];
    const byTitle = isTitle(change);
    if (byTitle && link && member?.isNamed && !matchEntityName(link.target, member.words))
      return [];

    const caller: Source = { from: link ? "caller" : "callerName" };
    const assignments: Assignment[] = [
      { field, mode, source: member ? fromArgument(member) : caller },
    ];
    const named = [...(match?.words ?? []), ...wordsAbout(planning, entity, assignments)];
    const negations = words.filter((word) =>
      oppositesOf(word).some((each) => named.includes(each)),
    );
    const strength =
      (match?.strength ?? partOfFieldStrength) + (byTitle ? listLead.byTitle : listLead.byKey);
    return [{ assignments, explains: [...named, ...negations], rest: [], strength }];
  });
}
