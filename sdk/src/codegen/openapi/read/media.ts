// The bodies that a request or a response can have, alike for Swagger 2.0 and OpenAPI 3.
import { mediaType } from "../../../wire/multipart.js";
import { isJsonType } from "../../../wire/plain/bodies.js";
import { child, membersIn, type Node } from "./nodes.js";

/** One media type of a body. */
export interface Media {
  readonly type: string;
  readonly schema: Node;
  /** What has its examples and encodings. */
  readonly holder: Node;
}

const isValid = (type: string): boolean => /^[\w.*+!#$&^-]+\/[\w.*+!#$&^-]+$/.test(type);

/** The media types of a body. In Swagger 2.0 they are `listed` apart from its one schema. */
export function mediaIn(body: Node, listed: readonly string[]): Media[] {
  const schema = child(body, "schema");
  const given = membersIn(body, "content").map(([type, holder]) => ({
    type,
    schema: child(holder, "schema"),
    holder,
  }));
  const old =
    schema.value === undefined
      ? []
      : (listed.length > 0 ? listed : ["application/json"]).map((type) => ({
          type,
          schema,
          holder: body,
        }));
  return [...given, ...old].map((media) => ({
    ...media,
    type: isValid(mediaType(media.type)) ? mediaType(media.type) : "*/*",
  }));
}

/** The best of some media types for JSON, if any is. */
export function jsonAmong(all: readonly Media[]): Media | undefined {
  const tests = [
    (type: string) => type === "application/json",
    (type: string) => isJsonType(type) && !type.includes("*"),
    (type: string) => isJsonType(type) || type === "*/*",
  ];
  return tests.map((test) => all.find(({ type }) => test(type))).find(Boolean);
}

/** A JSON media type that has to be named, as `application/merge-patch+json` has. */
export const ownJsonType = ({ type }: Media): string | undefined =>
  /^application\/[^*]+\+json$/.test(type) ? type : undefined;
