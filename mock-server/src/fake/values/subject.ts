// Finds what a record is about: its noun, and the vocabulary's subject for that.
import { memoize } from "@aesop/sdk/internal";
import { FieldNames } from "../../language/fake/field-names.js";
import {
  aspectNouns,
  classifierNouns,
  isParticiple,
  modifiers,
  vagueNouns,
} from "../../language/fake/names.js";
import { descriptionWords, labelFields } from "../../language/fake/texts.js";
import { singular } from "../../language/inflection.js";
import { nounOfRequest } from "../../language/nouns.js";
import { lookUp, wordsOf } from "../../language/words.js";
import { RuleSet } from "../../model/rules.js";
import type { NameContext } from "../scope.js";
import {
  subjects,
  subjectsByDomain,
  subjectsByFields,
  type KnownSubject,
} from "../vocabulary/subjects.js";
import { normalise, parsesOf } from "./names.js";
import { fullName } from "./people.js";

/** The noun of a record, or no words if its name is as vague as `SearchResult`. */
export const nounOf = memoize(({ owner, siblings }: NameContext): readonly string[] => {
  const cut = parsesOf(owner).find(({ rest }) => rest.length > 0);
  // Only a known noun ends at a preposition: a `MovieToWatch` is a movie, a `CheckInDesk` no check.
  const isCut = cut && lookUp(subjects, cut.head.map(singular));
  const whole = (isCut ? cut.head : normalise(owner)).map(singular);
  if (lookUp(subjects, whole)) return whole;
  const words = nounOfRequest(whole.join(" "));
  // A `ProductType` with a name is a kind of product, but a `JobStatus` with none is about a job.
  const isLookup = !siblings || siblings.someIs(labelFields) || siblings.someIs(descriptionWords);
  const isQualifier = (word?: string): boolean =>
    isParticiple(word) || (aspectNouns.has(word) && !isLookup);
  const isVague = (word?: string): boolean =>
    vagueNouns.has(word) || (words.length > 1 && isQualifier(word));
  while (words.length > 0 && !lookUp(subjects, words) && isVague(words.at(-1))) words.pop();
  return words;
});

/** Whether a subject is some kind of person. */
export function isPerson(subject: KnownSubject | undefined): boolean {
  return subject?.fields.name === fullName;
}

const noFields = new FieldNames([]);

/** What a record is about. Each rule also gets the subject that has the record's noun. */
const subjectRules = new RuleSet<[NameContext, usual?: KnownSubject], KnownSubject | undefined>(
  "fakeSubject",
  {
    // A domain's word decides, except for people: an `AwsBucket` is in the cloud, an `AwsUser` not.
    domainWord({ owner }, usual) {
      const id = owner.map((word) => subjectsByDomain.get(word)).find(Boolean);
      return id && !isPerson(usual) ? subjects.get(id) : undefined;
    },
    // The fields tell what an ambiguous or unknown noun is: a `Team` with `Wins` is a sports club.
    fields(context, usual) {
      const { owner, siblings = noFields, holderFields = siblings } = context;
      const noun = nounOf(context);
      const names = noun.length > 0 ? [noun.join(""), noun.at(-1)] : owner.map(singular);
      const wildcard = noun.length > 0 ? "unknown" : "vague";
      const row = subjectsByFields.find(([nouns, test]) =>
        nouns
          .split(" ")
          .some((each) =>
            names.includes(each)
              ? test(holderFields)
              : !usual && each === wildcard && test(siblings),
          ),
      );
      return row && subjects.get(row[2]);
    },
    // Otherwise the noun decides: a `DishDto` is a dish.
    noun: (_, usual) => usual,
  },
);

const findSubject = memoize(
  (context: NameContext) => subjectRules.first(context, lookUp(subjects, nounOf(context))) ?? null,
);

/** What a record is about, by its noun and its fields. */
export function subjectOf(context: NameContext): KnownSubject | undefined {
  return findSubject(context) ?? undefined;
}

/** The context of a field of some other thing, which the record of `holder` names. */
export function contextAbout(thing: readonly string[], holder?: NameContext): NameContext {
  return { words: [], owner: thing, holderFields: holder?.siblings };
}

/** Where a record's fields know it by more than its name, given the context in which it stands. */
const ownerRules = new RuleSet<[name: readonly string[], NameContext], readonly string[] | false>(
  "fakeOwner",
  {
    // A classifier is of the things that have it: the `Category` of a recipe is a recipe category.
    classifier: (name, context) =>
      classifierNouns.isName(nounOf(contextAbout(name))) &&
      subjectOf(context) !== undefined && [...nounOf(context).slice(-1), ...name],
  },
);

/** The `owner` in the contexts of a record's fields. A type with no name has that of its field. */
export function ownerOf(typeName: string | undefined, context: NameContext): readonly string[] {
  const typeWords = wordsOf(typeName ?? "");
  const name = typeWords.length > 0 ? typeWords : context.words.map(singular);
  return ownerRules.first(name, context) ?? name;
}

/** The words before or after a head that say whose it is; none if it is the record's own. */
export function otherThing(words: readonly string[], context: NameContext): string[] {
  const thing = words.filter((word) => !modifiers.has(word)).map(singular);
  const [noun, last] = [nounOf(context), thing.at(-1)];
  const isRecord = last === noun.at(-1) || last === singular(context.owner.at(-1) ?? "");
  // The `JobName` of a `JobRun` is its own, but the `ManagerName` of an `Employee` is not.
  const isAlias = noun.includes(last ?? "") && lookUp(subjects, thing) === subjectOf(context);
  return isRecord || isAlias ? [] : thing;
}
