import type { Place } from "../../diagnostics.js";
import type { Composite, Scalar, Unpackable } from "../../model.js";
import { typeKey, type BuiltInType, type Container } from "./scope.js";

interface Namespace {
  readonly scalars?: Partial<Record<Scalar, string>>;
  readonly composites?: Partial<Record<Composite, string>>;
}

const fsharp: Namespace = {
  scalars: {
    unit: "unit Unit",
    boolean: "bool",
    string: "string",
    char: "char",
    int8: "sbyte int8",
    uint8: "byte uint8",
    int16: "int16",
    uint16: "uint16",
    int32: "int int32",
    uint32: "uint uint32",
    int64: "int64",
    uint64: "uint64",
    bigint: "bigint",
    float: "float double",
    float32: "float32 single",
    decimal: "decimal",
    exn: "exn",
    unknown: "obj objnull",
  },
  composites: {
    option: "option Option",
    voption: "voption ValueOption",
    result: "Result",
    array: "array",
  },
};

const collections: Namespace = {
  composites: { list: "list List seq ResizeArray", set: "Set", map: "Map" },
};

const control: Namespace = { composites: { async: "Async" } };

// Later namespaces win, so an unopened System.Collections.Generic.List does not hide F#'s.
const namespaces: Record<string, Namespace> = {
  "System.Collections.Generic": {
    composites: {
      list: "List IList ICollection IEnumerable IReadOnlyList IReadOnlyCollection",
      set: "HashSet SortedSet ISet",
      map: "Dictionary IDictionary IReadOnlyDictionary SortedDictionary",
    },
  },
  "System.Threading.Tasks": { composites: { async: "Task" } },
  "System.Numerics": { scalars: { bigint: "BigInteger" } },
  System: {
    scalars: {
      boolean: "Boolean",
      string: "String Uri",
      char: "Char",
      guid: "Guid",
      int8: "SByte",
      uint8: "Byte",
      int16: "Int16",
      uint16: "UInt16",
      int32: "Int32",
      uint32: "UInt32",
      int64: "Int64",
      uint64: "UInt64",
      float: "Double",
      float32: "Single",
      decimal: "Decimal",
      dateTime: "DateTime",
      dateTimeOffset: "DateTimeOffset",
      dateOnly: "DateOnly",
      timeOnly: "TimeOnly",
      timeSpan: "TimeSpan",
      exn: "Exception",
      unknown: "Object",
    },
    composites: { nullable: "Nullable", tuple: "Tuple ValueTuple" },
  },
  "Microsoft.FSharp.Core": fsharp,
  "Microsoft.FSharp.Collections": collections,
  "Microsoft.FSharp.Control": control,
  "FSharp.Core": fsharp,
  "FSharp.Collections": collections,
  "FSharp.Control": control,
};

const unpackable = /^(seq|ResizeArray|Uri|Nullable|obj|objnull|Object|exn|Exception)$/;

const arities: Partial<Record<Composite, number[]>> = {
  map: [2],
  result: [2],
  tuple: [2, 3, 4, 5, 6, 7],
};

const choice = (count: number): string => {
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  const cases = numbers.map((number) => `Choice${number}Of${count} of 'T${number}`);
  return `type Choice<${numbers.map((number) => `'T${number}`).join(", ")}> = ${cases.join(" | ")}`;
};

/** The library types that are plain records, unions or enums on the wire. */
export const prelude = `
namespace System
type DayOfWeek =
  Sunday = 0 | Monday = 1 | Tuesday = 2 | Wednesday = 3 | Thursday = 4 | Friday = 5 | Saturday = 6
type DateTimeKind = Unspecified = 0 | Utc = 1 | Local = 2
namespace System.Collections.Generic
type KeyValuePair<'Key, 'Value> = { Key: 'Key; Value: 'Value }
namespace Microsoft.FSharp.Core
${[2, 3, 4, 5, 6, 7].map(choice).join("\n")}
`;

function namesIn<Kind extends string>(table: Partial<Record<Kind, string>> = {}): [Kind, string][] {
  const rows = Object.entries(table) as [Kind, string][];
  return rows.flatMap(([kind, names]) =>
    names.split(" ").map((name): [Kind, string] => [kind, name]),
  );
}

/** Declares the built-in types, and returns their namespaces, which every file can see. */
export function declareBuiltIns(root: Container): Container[] {
  const containers = Object.entries(namespaces).map(([path, { scalars, composites }]) => {
    const container = path.split(".").reduce((outer, name) => outer.child(name, 0), root);
    const add = (name: string, counts: number[], create: BuiltInType["create"]): void => {
      for (const arity of counts) {
        container.add("type", typeKey(name, arity), { meaning: { create }, position: 0 });
      }
    };
    const packing = (name: string, place: Place): { unpackable?: Unpackable } => {
      const isGeneric = path === "System.Collections.Generic" && name !== "Dictionary";
      return isGeneric || unpackable.test(name) ? { unpackable: { name, place } } : {};
    };
    // A scalar's only possible argument is a unit of measure.
    for (const [scalar, name] of namesIn(scalars)) {
      add(name, [0, 1], (_args, place) => ({
        kind: "scalar",
        name: scalar,
        ...packing(name, place),
      }));
    }
    for (const [kind, name] of namesIn(composites)) {
      add(name, arities[kind] ?? [1], (args, place) => ({
        kind,
        args,
        place,
        ...packing(name, place),
        ...(name.endsWith("Dictionary") && { isDictionary: true }),
      }));
    }
    return container;
  });
  return containers.reverse();
}
