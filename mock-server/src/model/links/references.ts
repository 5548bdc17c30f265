// Which entity's key a value holds, judged by its name and type.
import type { Schema } from "@aesop/sdk";
import { byWords } from "../../language/common.js";
import { endsInId, isKeyTypeName, sharedIdTypeName } from "../../language/ids.js";
import { singular } from "../../language/inflection.js";
import { standardCodes, sureIdWords, withoutOrdinals } from "../../language/links.js";
import { idWords, personRoles } from "../../language/nouns.js";
import { findRun, isSameName, wordsOf } from "../../language/words.js";
import { canConvert, isSameType } from "../../schema/compatibility.js";
import { isNumber, isString, type Field } from "../../schema/fields.js";
import { kindOf, wrapperOf } from "../../schema/ids.js";
import { soleKey, type Entity } from "../entities/entity.js";
import { RuleSet } from "../rules.js";

/** A name that may stand for the key of one entity. */
interface KeyName {
  readonly entity: Entity;
  readonly key: Field;
  readonly schema: Schema;
  readonly words: readonly string[];
  /** Whether the name ends in "id", or in the last word of the entity's key. */
  readonly hasKeyWord: boolean;
}

/** A name scores one for each word that names the entity, so this is less than any whole noun. */
const partialScore = 0.5;

const nameRules = new RuleSet<[KeyName], number>("linkName", {
  // It ends in the name of the entity's id: `BillingClientId`, if a `Customer` has a `ClientId`.
  idName: ({ key: { nameWords }, words }) =>
    endsInId(nameWords) && isSameName(words.slice(-nameWords.length), nameWords)
      ? nameWords.length - 1
      : 0,
  // It is a standard code that the entity goes by: `Sku`.
  standardCode: ({ key: { nameWords }, words }) =>
    standardCodes.has(nameWords.at(-1)) && isSameName(words, nameWords) ? partialScore : 0,
  // It ends in the noun, and has a key word or is a `Guid`: `BillingCustomerId`.
  endsInNoun: ({ entity, schema, words, hasKeyWord }) => {
    if (!hasKeyWord && kindOf(schema) !== "guid") return 0;
    const subject = hasKeyWord ? words.slice(0, -1) : words;
    const lengths = entity.nouns.map((noun) => {
      const run = findRun(subject.slice(-noun.length - 1), noun);
      return run && run.at(-1) === subject.at(-1) ? run.length : 0;
    });
    return Math.max(...lengths);
  },
  // It is the noun's last word and a key word: `PostId` for a `BlogPost`.
  lastWordOfNoun: ({ entity, words, hasKeyWord }) =>
    hasKeyWord && entity.nouns.some((noun) => isSameName(words.slice(0, -1), noun.slice(-1)))
      ? partialScore
      : 0,
  // It is just the noun, with the key's type: `Customer: int`. But a plural number is a count,
  // and text is a label if the key is an id.
  bareNoun: ({ entity, key, schema, words, hasKeyWord }) => {
    if (hasKeyWord || !isSameType(schema, key.schema)) return 0;
    const last = words.at(-1) ?? "";
    const isCount = isNumber(schema) && singular(last) !== last;
    const isLabel = isString(schema) && endsInId(key.nameWords);
    const isNoun = entity.nouns.some((noun) => findRun(words, noun)?.length === words.length);
    return isNoun && !isCount && !isLabel ? words.length : 0;
  },
});

/** The entity whose key a name, such as `billingCustomerId`, stands for best. */
function bestNamed(
  entities: readonly Entity[],
  schema: Schema,
  name: readonly string[],
): Entity | undefined {
  const words = withoutOrdinals(name);
  const last = words.at(-1) ?? "";
  const scored = entities.flatMap((entity) => {
    const key = soleKey(entity);
    const hasKeyWord = sureIdWords.has(last) || isSameName([last], [key?.nameWords.at(-1) ?? ""]);
    const score = key && nameRules.first({ entity, key, schema, words, hasKeyWord });
    return score ? [{ entity, score }] : [];
  });
  return scored.sort((left, right) => right.score - left.score)[0]?.entity;
}

interface Reference {
  readonly schema: Schema;
  readonly words: readonly string[];
  /** The entities whose key the value's type can hold. */
  readonly candidates: readonly Entity[];
  readonly users?: Entity;
}

const targetRules = new RuleSet<[Reference], Entity | undefined>("linkTarget", {
  // Its type is made for the entity's key, whatever the field is called: `Owner: PersonId`.
  keyType: ({ schema, candidates }) => {
    const wrapper = wrapperOf(schema);
    if (!wrapper || wrapper === sharedIdTypeName) return undefined;
    const typed = candidates.filter(({ key }) =>
      key.some((part) => wrapperOf(part.schema) === wrapper),
    );
    return (
      bestNamed(typed, schema, wordsOf(wrapper)) ?? (isKeyTypeName(wrapper) ? typed[0] : undefined)
    );
  },
  // Its name stands for the entity's key: `CustomerId: int`.
  keyName: ({ schema, words, candidates }) => bestNamed(candidates, schema, words),
  // It is the id of someone in a role, and so of a user: `OwnerId`, `CreatedBy: int`.
  personRole: ({ schema, words, candidates, users }) => {
    const hasIdWord = idWords.has(words.at(-1));
    const role = singular(words.at(hasIdWord ? -2 : -1) ?? "");
    const isId = hasIdWord || kindOf(schema) === "guid" || (byWords.has(role) && !isString(schema));
    return isId && personRoles.has(role)
      ? candidates.find((entity) => entity === users)
      : undefined;
  },
});

/** The one of some entities whose key a value of this type and name holds. */
export function findReferenced(
  schema: Schema,
  words: readonly string[],
  entities: readonly Entity[],
  users?: Entity,
): Entity | undefined {
  const candidates = entities.filter((entity) => {
    const key = soleKey(entity)?.schema;
    return key && (isString(schema) ? canConvert(schema, key) : isSameType(schema, key));
  });
  return targetRules.first({ schema, words, candidates, users });
}
