// Reasons not to choose a write, however well it scores. A wrong write is worse than none.
import { stem } from "../../language/inflection.js";
import { prepositions } from "../../language/verbs.js";
import { destinationPrepositions, materialPrepositions } from "../../language/write-verbs.js";
import { lineageOf, rootOf, type Entity } from "../../model/entities/entity.js";
import {
  matchEntityName,
  nounWithoutStatusStrength,
  wholeNounStrength,
} from "../../model/entities/naming.js";
import { describeArgument } from "../../model/methods/arguments.js";
import { isRead } from "../../model/methods/methods.js";
import { RuleSet } from "../../model/rules.js";
import { bestNamedEntities } from "../arguments/naming.js";
import type { Fit } from "./fit.js";

/** A word of the name that a candidate does not explain. */
interface LeftoverWord {
  readonly word: string;
  /** The last preposition before it. */
  readonly preposition?: string;
  /** Whether it stands after the entity's noun, or the name has no such noun. */
  readonly isAfterNoun: boolean;
  /** Whether the types leave no doubt about the entity, so that most words are harmless. */
  readonly isSure: boolean;
  /** Whether it says what a new record is made from, as in `createOrderFromCart`. */
  readonly isMaterial: boolean;
}

/** When a leftover word shows that the method is about something else. */
const strayWords = new RuleSet<[Fit, LeftoverWord], boolean>("objectionToWord", {
  // It replaces the start of the entity's noun: `addManualPayment` adds no `CardPayment`.
  otherKind: ({ planning, match, takesRecord, givesRecord }, { word }) => {
    const { words } = planning.method.intent;
    const isBeforeNoun = !!match && words[words.indexOf(word) + 1] === match.words[0];
    return (
      isBeforeNoun && match.strength < nounWithoutStatusStrength && !takesRecord && !givesRecord
    );
  },
  // It says where the record goes: `addBookToWishlist: Book -> unit` adds no book.
  destination: (_, { isSure, preposition }) => isSure && destinationPrepositions.has(preposition),
  // It follows the noun, and so is the real subject: `deleteVanInsurance` deletes no van.
  afterNoun: ({ planning, match }, { isSure, isAfterNoun, isMaterial }) =>
    isAfterNoun && (isSure ? !!planning.method.endpoint.http && !!match : !isMaterial),
  // It names another table: `addRaceSkipper: Skipper -> unit` adds no skipper.
  otherTable: (
    { planning: { model, method }, entity, givesRecord },
    { word, preposition, isSure, isMaterial },
  ) =>
    (isSure ? !preposition && !givesRecord : !isMaterial) &&
    [...model.tables.keys()].some((other) => {
      const match = other !== entity && matchEntityName(other, method.intent.words);
      return match && match.strength >= wholeNounStrength && match.words.includes(word);
    }),
  // It narrows a removal, or names another list: `deleteStaleOrders` does not delete them all.
  narrowsRemoval: ({ planning: { model }, action }, { word }) =>
    action.kind === "remove" &&
    (!!action.isMany ||
      model.methods.some(
        (other) => isRead(other) && other.intent.words.some((each) => stem(each) === stem(word)),
      )),
});

/** So many named arguments, and so large a share of them, make a record whatever their type is called. */
const manyFields = { count: 4, share: 0.4 };

function fillsManyFields({ action, args, match }: Fit): boolean {
  if (!match || match.strength < wholeNounStrength || !("assignments" in action)) return false;
  const named = action.assignments.filter(
    ({ source }) => source.from === "argument" && source.argument.isNamed,
  );
  return named.length >= Math.max(manyFields.count, args.length * manyFields.share);
}

/** The first leftover word that shows that the method is about something else. */
function strayWordOf(candidate: Fit): string | undefined {
  const fit = { ...candidate, takesRecord: candidate.takesRecord || fillsManyFields(candidate) };
  const { action, match, takesRecord, givesRecord } = fit;
  const { words } = fit.planning.method.intent;
  const isInsert = action.kind === "insert";
  const isSure =
    action.kind !== "remove" &&
    (takesRecord
      ? !!match || givesRecord
      : givesRecord && (isInsert || fit.explains.includes(fit.verbWord)));
  return fit.leftover.find((word) => {
    const position = words.indexOf(word);
    const preposition = words.slice(0, position).findLast((each) => prepositions.has(each));
    const isAfterNoun = position > words.lastIndexOf(match?.words.at(-1) ?? "");
    const isMaterial = isInsert && !!match && materialPrepositions.has(preposition);
    return strayWords.some(fit, { word, preposition, isAfterNoun, isSure, isMaterial });
  });
}

/** The entity that the name is plainly about, if that is not the candidate's. */
function rivalEntityOf({
  planning,
  entity,
  action,
  explains,
  match,
  isInTypes,
  namesField,
}: Fit): Entity | undefined {
  const { model, method } = planning;
  const { words } = method.intent;
  const named = bestNamedEntities(model, words);
  const rivalMatch = named[0] && matchEntityName(named[0], words);
  if (!rivalMatch || (isInTypes && action.kind !== "remove")) return undefined;

  const isExtra = (word: string): boolean =>
    words.includes(word) && !rivalMatch.words.includes(word);
  const isItsChild =
    (!!match || isInTypes) && named.some((each) => lineageOf(entity).includes(each));
  const isNamedToo =
    !!match && (match.strength >= rivalMatch.strength || match.words.some(isExtra));
  const isFieldOfValue = rootOf(entity).storage.kind === "value" && explains.some(isExtra);
  const isFieldOfCaller =
    namesField &&
    entity === model.users?.entity &&
    action.kind === "update" &&
    action.selection.conditions.every(({ source }) => source.from === "caller");
  return isItsChild || isNamedToo || isFieldOfValue || isFieldOfCaller ? undefined : named[0];
}

/** Each rule gives the end of the sentence "It might …, but". */
export const objections = new RuleSet<[Fit], string | false | undefined>("objection", {
  // An argument that means something would be lost: `addVan: string * DateTime`, where a van has no date.
  dropsArgument: ({ action, dropped }) =>
    dropped &&
    `it ${action.kind === "remove" ? "has no use for" : "would drop"} ${describeArgument(dropped)}`,
  // Two plain ids could be in either order: `assignDriverToVan: int * int`.
  unclearIds: ({ hasUnclearIds }) => hasUnclearIds && "either id may be the record's",
  // A word shows that the method is about something else; see `strayWords`.
  strayWord: (fit) => {
    const word = strayWordOf(fit);
    return word && `nothing explains the word "${word}"`;
  },
  // The path has one record, and the body's id is only a link: `PATCH /sheds/{slug} { MowerId }`.
  otherRecordInPath: ({ planning: { model, method }, action, match }) => {
    if (!method.endpoint.http || match || !("selection" in action)) return undefined;
    const isFoundByBody = action.selection.conditions.some(
      ({ source }) => source.from === "argument" && source.argument.path[1] === "body",
    );
    const parameters = method.args.filter(({ path }) => path[1] === "params");
    const [other] = parameters.flatMap(({ outer }) => bestNamedEntities(model, outer));
    return (
      isFoundByBody &&
      other &&
      !lineageOf(action.selection.entity).includes(other) &&
      `its path names a record of ${other.name}`
    );
  },
  // The name is plainly about another entity: `removeTag: PostId -> unit` removes no post.
  otherEntity: (fit) => {
    const rival = rivalEntityOf(fit);
    return rival && `its name speaks of ${rival.name}`;
  },
});
