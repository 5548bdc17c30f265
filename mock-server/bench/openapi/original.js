// A document as it was written, and Ajv's verdict by it. None of Aesop's reader is used here.
import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import addFormats from "ajv-formats";
import Ajv from "ajv/dist/2020.js";
import { parse } from "yaml";

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

export class Original {
  #files = new Map();
  #ids = new Map();
  #ajv = addFormats(
    new Ajv({
      strict: false,
      validateSchema: false,
      logger: false,
      unicodeRegExp: false,
      inlineRefs: false,
    }),
  );

  /** With `isLenient`, the rules by which a schema contradicts itself are left out. */
  constructor(path, isLenient = false) {
    this.isLenient = isLenient;
    this.root = this.#load(pathToFileURL(path).href);
  }

  /** Each `$ref` is made absolute as its file is read. */
  #load(url) {
    if (this.#files.has(url)) return this.#files.get(url);
    const text = readFileSync(fileURLToPath(url), "utf8").replace(/^\ufeff/, "");
    const absolute = (key, value) =>
      key === "$ref" && typeof value === "string" ? new URL(value, url).href : value;
    const json = /^\s*\{/.test(text)
      ? text
      : JSON.stringify(parse(text, { uniqueKeys: false, merge: true, maxAliasCount: -1 }));
    return this.#files.set(url, JSON.parse(json, absolute)).get(url);
  }

  #target(reference) {
    const [url, pointer = ""] = reference.split("#");
    const steps = decodeURIComponent(pointer).split("/").slice(1);
    return steps.reduce(
      (outer, step) => outer?.[step.replaceAll("~1", "/").replaceAll("~0", "~")],
      this.#load(url),
    );
  }

  follow(node) {
    return typeof node?.$ref === "string" ? this.follow(this.#target(node.$ref)) : node;
  }

  operations() {
    return Object.entries(this.root.paths).flatMap(([path, item]) =>
      Object.entries(this.follow(item))
        .filter(([verb]) => /^(get|post|put|patch|delete|head|options)$/.test(verb))
        .map(([verb, operation]) => ({
          path,
          verb: verb.toUpperCase(),
          ...this.follow(operation),
        })),
    );
  }

  /** The schema of a request's or a response's JSON. */
  schemaOf(given) {
    const body = this.follow(given);
    const types = Object.keys(body?.content ?? {});
    return (
      body?.schema ??
      body?.content?.[
        types.find((type) => type === "application/json") ??
          types.find((type) => /json|\*\/\*/.test(type))
      ]?.schema
    );
  }

  /** A part of an `allOf` that forbids other keys forbids those of the other parts. */
  #isInAllOf(schema) {
    const named = Object.values(this.root.components?.schemas ?? this.root.definitions ?? {});
    return named.some(
      ({ allOf }) => allOf?.length > 1 && allOf.some((part) => this.follow(part) === schema),
    );
  }

  /** An OpenAPI schema of a response as JSON Schema 2020. */
  #modern(schema) {
    if (!isObject(schema)) return typeof schema === "boolean" ? schema : {};
    const { $ref, nullable, properties, required, ...rest } = schema;
    const modern = rest;
    for (const key of [
      "id",
      "$id",
      "$schema",
      "discriminator",
      "example",
      "examples",
      "default",
      "definitions",
    ])
      delete modern[key];
    if (this.isLenient && modern.additionalProperties === false && this.#isInAllOf(schema))
      delete modern.additionalProperties;
    if (this.isLenient && modern.type === "array") delete modern.enum;
    if (modern.type === "file") delete modern.type;
    if (typeof $ref === "string") modern.$ref = this.#idOf($ref);
    if (isObject(properties))
      modern.properties = mapValues(properties, (part) => this.#modern(part));
    if (Array.isArray(required))
      modern.required = required.filter(
        (name) =>
          !this.follow(properties?.[name])?.writeOnly &&
          !(this.isLenient && properties && !properties[name]),
      );
    for (const key of ["items", "additionalProperties", "not"])
      if (key in modern) modern[key] = this.#modern(modern[key]);
    for (const key of ["allOf", "oneOf", "anyOf", "prefixItems"])
      modern[key] &&= modern[key].map((part) => this.#modern(part));
    for (const [flag, bound] of [
      ["exclusiveMinimum", "minimum"],
      ["exclusiveMaximum", "maximum"],
    ]) {
      if (typeof modern[flag] === "boolean")
        modern[flag] = modern[flag] ? modern[bound] : undefined;
    }
    return nullable || schema["x-nullable"] ? { anyOf: [modern, { type: "null" }] } : modern;
  }

  #idOf(reference) {
    if (this.#ids.has(reference)) return this.#ids.get(reference);
    const id = `urn:schema:${this.#ids.size}`;
    this.#ids.set(reference, id);
    this.#ajv.addSchema({ allOf: [this.#modern(this.#target(reference))] }, id);
    return id;
  }

  /** What Ajv finds wrong with some JSON; nothing if it is valid. */
  complaintAbout(schema, json) {
    const validate = this.#ajv.compile(this.#modern(schema));
    if (validate(json)) return undefined;
    return [validate.errors[0], validate.errors.at(-1)]
      .map(({ instancePath, message, params }) =>
        `${instancePath} ${message} ${JSON.stringify(params)}`.slice(0, 140),
      )
      .join(" … ");
  }
}
