import { parentWords } from "../../language/common.js";
import { endsInId, endsInSlug, generatedKeyWords } from "../../language/ids.js";
import { guidEndings } from "../../language/new-records.js";
import { spellsId } from "../../language/run-together.js";
import { isInteger, isString } from "../../schema/fields.js";
import { memoizePairs } from "../../schema/memoize.js";
import type { Link, Links } from "../links/links.js";
import { soleKey, type Entity } from "./entity.js";

/** How the values of an entity's key come about. All are false if no single field is the key. */
export interface KeyKind {
  /** It is another record's key, as a profile's `UserId` is. */
  readonly isLink: boolean;
  /** It is called an id, and so is unique even among the children of different parents. */
  readonly isId: boolean;
  /** It is made from the title. */
  readonly isSlug: boolean;
  /** The server makes one for a record that comes without. */
  readonly isGenerated: boolean;
  /** One that is in use is replaced by a new one, as a database's identity column would be. */
  readonly isReplacedIfTaken: boolean;
}

/** Says how the values of an entity's key come about. */
export const keyKindOf = memoizePairs((links: Links, entity: Entity): KeyKind => {
  const key = soleKey(entity);
  const words = key?.nameWords ?? [];
  const linking = links.within(entity).filter(({ field }) => field.path[0] === key?.path[0]);
  // Text under such a name may be a code that its user chose.
  const isOtherId = !!key && (guidEndings.ends(words) || spellsId(words)) && !isString(key.schema);
  return {
    isLink: linking.length > 0 && key?.path.length === 1,
    isId: endsInId(words),
    isSlug: endsInSlug(words),
    isGenerated:
      !!key &&
      linking.length === 0 &&
      (isInteger(key.schema) || generatedKeyWords.has(words.at(-1))),
    isReplacedIfTaken: key?.path.length === 1 && (endsInId(words) || isOtherId),
  };
});

/** Whether a link leads to a record's parent in a tree, as `ParentCommentId` does. */
export function isTreeLink({ field }: Link): boolean {
  return parentWords.starts(field.nameWords);
}

/** Whether a table's rows are stored under a field that is called an id, whose values count from 1. */
export function hasCountedIds({ storage, fields }: Entity): boolean {
  const id = storage.kind === "table" && fields.find(({ path }) => path.join() === storage.id);
  return !!id && (endsInId(id.nameWords) || (spellsId(id.nameWords) && isInteger(id.schema)));
}
