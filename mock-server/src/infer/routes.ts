import type { Schema } from "@aesop/sdk";
import { splitPath, type HttpRoute } from "@aesop/sdk/internal";
import * as z from "zod/mini";
import { singular, wordsOf } from "../model/words.js";
import type { Table } from "../store/table.js";
import { recordOf } from "./fields.js";
import { answerMiss, type Entity, type Inference, type Method } from "./inference.js";
import { isNamed, nounOfType, type Intent, type Verb } from "./intent.js";
import { readSlot, slotsOf, type Slot } from "./slots.js";

const verbs: Record<HttpRoute["method"], Verb> = {
  GET: "read",
  POST: "create",
  PUT: "update",
  PATCH: "update",
  DELETE: "delete",
};

/** A parameter that names a record further up a nested path: `{id}` in `/todos/{id}/subtasks`. */
interface Parent {
  readonly param: string;
  readonly noun: readonly string[];
}

const nounOf = (text: string): string[] => wordsOf(text).map(singular);

/** What a route's verb and path say that it does. */
export function intentOfRoute({ method, path, resource }: HttpRoute): Intent {
  const texts = splitPath(path).flatMap((segment) =>
    segment.param === undefined ? segment.text : [],
  );
  const last = texts.at(-1) ?? "";
  const isVerb = method === "GET" && !resource && (last === "search" || last === "count");
  const typeName = resource && recordOf(resource.item)?.name;
  const subject = typeName ? nounOfType(typeName) : nounOf(isVerb ? (texts.at(-2) ?? "") : last);
  return { verb: isVerb ? last : verbs[method], subject, by: [], speaksOfPages: false };
}

function parentsOf(route: HttpRoute | undefined): Parent[] {
  const segments = route ? splitPath(route.path) : [];
  return segments.slice(0, -1).flatMap(({ param }, index) => {
    const before = segments[index - 1];
    return param && before && before.param === undefined
      ? [{ param, noun: nounOf(before.text) }]
      : [];
  });
}

const wordsOfParent = ({ param, noun }: Parent): string[] =>
  /^id$/i.test(param) ? [...noun, "id"] : wordsOf(param);
const isParam = ({ path }: Slot, param?: string): boolean =>
  path[1] === "params" && path[2] === param;

/** Names a route's parameters after the fields that they stand for. */
export function withParamNames(route: HttpRoute | undefined, slots: readonly Slot[]): Slot[] {
  return slots.map((slot) => {
    const parent = parentsOf(route).find(({ param }) => isParam(slot, param));
    if (parent) return { ...slot, words: wordsOfParent(parent) };
    return route?.resource && isParam(slot, route.resource.param)
      ? { ...slot, words: wordsOf(route.resource.id) }
      : slot;
  });
}

function parentSlots({ endpoint }: Method): [Parent, Slot][] {
  const slots = slotsOf(endpoint.args, () => false);
  return parentsOf(endpoint.http).flatMap((parent) =>
    slots
      .filter((slot) => isParam(slot, parent.param))
      .map((slot): [Parent, Slot] => [parent, slot]),
  );
}

/** The type in which a nested resource is stored: its own, with a field for each parent if it lacks one. */
export function storedType(method: Method, item: Schema): Schema {
  const { fields = {} } = recordOf(item) ?? {};
  const own = new Set(Object.keys(fields).map((name) => wordsOf(name).join()));
  const added = (method.endpoint.http?.resource ? parentSlots(method) : [])
    .filter(([parent]) => !own.has(wordsOfParent(parent).join()))
    .map(([parent, slot]): [string, Schema] => [wordsOfParent(parent).join("_"), slot.schema]);
  return added.length === 0 ? item : z.object({ ...fields, ...Object.fromEntries(added) });
}

/** Makes a nested route miss when a record further up its path does not exist. */
export function checkingParents(
  method: Method,
  inference: Inference,
  entities: readonly Entity[],
): Inference {
  const parents = parentSlots(method).flatMap(([{ noun }, slot]) =>
    entities
      .filter(
        ({ table, nouns }) => table.id !== undefined && nouns.some((each) => isNamed(each, noun)),
      )
      .map(({ table }): [Table, Slot] => [table, slot]),
  );
  if (parents.length === 0) return inference;
  return {
    ...inference,
    bind: (database) => async (args, call) => {
      for (const [table, slot] of parents) {
        const parent = await database.of(table).get(readSlot(slot, args) as string);
        if (!parent) return answerMiss(method, table, call);
      }
      return inference.bind(database)(args, call);
    },
  };
}
