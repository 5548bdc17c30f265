// The serializers that F# servers use, each as settings of the one codec.
import type { JsonStyle } from "../../contract/api.js";
import { shapeOf } from "../../contract/inspect.js";
import type { OptionShape, ShapeOfKind } from "../../contract/shape.js";
import { systemKey, type Naming, type Style, type UnionFormat } from "../plain/style.js";
import { casesCodec } from "./cases.js";
import { lowerFirst, namingOf, type Names } from "./namings.js";

/** What the serializers of .NET can be told. */
export interface JsonOptions {
  /** The naming policy of fields. By default they are spelled as in the contract. */
  readonly names?: Names;
  /** `"name"` or a naming policy for a string enum converter. By default enums are numbers. */
  readonly enums?: "number" | "name" | Names;
  /** Whether fields that are `null` are left out. */
  readonly omitNull?: boolean;
}

/** FSharp.SystemTextJson's options. Each has the name of its method, without `WithUnion`. */
export interface FSharpJsonOptions extends JsonOptions {
  /** Starts from `JsonFSharpOptions.ThothLike()` or its kin, and not from `Default()`. */
  readonly like?: "thoth" | "fsharpLu" | "newtonsoft";
  /** Where a case's name goes. Default `"adjacent"`. */
  readonly tag?: "adjacent" | "external" | "internal";
  /** Default `"Case"`. */
  readonly tagName?: string;
  /** Default `"Fields"`. */
  readonly fieldsName?: string;
  readonly tagNamingPolicy?: Names;
  readonly namedFields?: boolean;
  readonly unwrapFieldlessTags?: boolean;
  readonly unwrapSingleFieldCases?: boolean;
  readonly unwrapRecordCases?: boolean;
  /** Default `true`. */
  readonly unwrapSingleCaseUnions?: boolean;
  /** Default `true`. */
  readonly unwrapOption?: boolean;
  readonly skippableOptionFields?: boolean;
}

const asJsonStyle = (style: Style): JsonStyle => ({ "~settings": style });
const nullKinds: readonly OptionShape["style"][] = ["option", "nullable"];

function enumNaming({ enums = "number" }: JsonOptions): Naming | undefined {
  return enums === "number" ? undefined : namingOf(enums === "name" ? undefined : enums);
}

function systemStyle(options: JsonOptions): Style {
  const naming = namingOf(options.names);
  const enumName = enumNaming(options);
  return {
    key: systemKey(naming),
    enumName,
    enumKey: enumName ?? String,
    itemKey: (position) => naming(`Item${position}`),
    omits: options.omitNull ? nullKinds : [],
  };
}

/** System.Text.Json. ASP.NET Core and Giraffe 7 and later set `names: "camel"`; Falco sets nothing. */
export function systemTextJson(options: JsonOptions = {}): JsonStyle {
  return asJsonStyle({ ...systemStyle(options), refusesUnions: true });
}

const presets: Record<NonNullable<FSharpJsonOptions["like"]>, FSharpJsonOptions> = {
  newtonsoft: { unwrapOption: false, unwrapSingleCaseUnions: false },
  thoth: {
    tag: "internal",
    unwrapFieldlessTags: true,
    unwrapOption: false,
    unwrapSingleCaseUnions: false,
  },
  fsharpLu: {
    tag: "external",
    unwrapFieldlessTags: true,
    unwrapSingleFieldCases: true,
    unwrapSingleCaseUnions: false,
  },
};

/** The kind of a map's keys, seen through a single-case union if `throughCase` is set. */
function keyKind({ key }: ShapeOfKind<"map">, throughCase?: boolean): string {
  const shape = shapeOf(key);
  const inner =
    throughCase && shape.kind === "union" && shape.style === "single" && shape.cases[0]?.fields[0];
  return inner ? shapeOf(inner).kind : shape.kind;
}

/** System.Text.Json with FSharp.SystemTextJson, which is also Giraffe's `FsharpFriendlySerializer`. */
export function fsharpSystemTextJson(given: FSharpJsonOptions = {}): JsonStyle {
  const options = { ...(given.like && presets[given.like]), ...given };
  const {
    tag = "adjacent",
    tagName = "Case",
    fieldsName = "Fields",
    unwrapSingleCaseUnions = true,
    unwrapOption = true,
  } = options;
  const system = systemStyle(options);
  const unions: UnionFormat = {
    ...options,
    tag,
    tagName,
    fieldsName,
    // The library sets `NamedFields` along with `UnwrapRecordCases`.
    namedFields: options.namedFields ?? options.unwrapRecordCases,
    unwrapSingleCaseUnions,
    caseName: namingOf(options.tagNamingPolicy),
    wraps: unwrapOption ? [] : ["option", "voption"],
    createCodec: casesCodec,
  };
  return asJsonStyle({
    ...system,
    unions,
    omits: [
      ...(system.omits ?? []),
      ...(options.skippableOptionFields ? (["option", "voption"] as const) : []),
    ],
    hasArrayTuples: true,
    hasPairs: (map) => !map.isDictionary && keyKind(map, true) !== "string",
  });
}

/** Newtonsoft.Json. Giraffe up to 6, and so Saturn, set `names: "camel"`. */
export function newtonsoftJson(options: JsonOptions = {}): JsonStyle {
  const naming = namingOf(options.names);
  const enumName = enumNaming(options);
  return asJsonStyle({
    ...systemStyle(options),
    key: (name, given) => (typeof given === "string" ? given : naming(given?.newtonsoft ?? name)),
    enumName,
    enumKey: naming,
    unions: {
      tag: "adjacent",
      tagName: naming("Case"),
      fieldsName: naming("Fields"),
      caseName: String,
      wraps: ["option", "voption"],
      roundsNumbers: true,
      createCodec: casesCodec,
    },
  });
}

/** Thoth.Json's `Auto` coders, with its extra ones for `int64`, `decimal` and `bigint`. */
export function thothJson({ names, omitNull = true }: Omit<JsonOptions, "enums"> = {}): JsonStyle {
  const snake: Naming = (name) => lowerFirst(name).replace(/[A-Z]/g, "_$&").toLowerCase();
  const naming = namingOf(names, { camel: lowerFirst, snake });
  return asJsonStyle({
    key: (name, given) => (typeof given === "string" ? given : naming(name)),
    unions: {
      tag: "internal",
      tagName: "",
      fieldsName: "",
      caseName: String,
      unwrapFieldlessTags: true,
      wraps: ["voption"],
      knowsStringEnums: true,
      namesNullCases: true,
      createCodec: casesCodec,
    },
    omits: omitNull ? nullKinds : [],
    hasArrayTuples: true,
    hasPairs: (map) => !/^(string|guid)$/.test(keyKind(map)),
    quotesBigNumbers: true,
    hasByteArrays: true,
  });
}
