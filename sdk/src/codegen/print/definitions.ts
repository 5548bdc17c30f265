import {
  isScalar,
  unalias,
  wrappedType,
  type Case,
  type Definition,
  type Field,
  type Member,
} from "../model.js";
import { Expressions, type FileContext } from "./expressions.js";
import { alternatives, call, list, plainList, render, type Layout } from "./layout.js";
import { quote, valueKey } from "./names.js";

/** How a definition takes part in recursion. */
export interface Recursion {
  readonly isRecursive: boolean;
  /** Unwrapping its one case would leave a type such as `T = T | null`. */
  readonly needsTag: boolean;
}

/** What follows the `=` of the type and of the schema. */
interface Sides {
  readonly type: Layout;
  readonly schema: Layout;
}

/** Prints a declared type and its schema, under one name. */
export function printDefinition(
  definition: Definition,
  file: FileContext,
  recursion: Recursion,
): string {
  const print = new Expressions(file, definition.parameters, recursion.isRecursive);
  const name = file.names.of(definition);
  const parameters = [...print.parameters.values()];
  const typeParameters =
    parameters.length > 0 ? `<${parameters.map((p) => p.type).join(", ")}>` : "";
  const self = name + typeParameters;

  const { body, doc } = definition;
  const { type, schema } = sidesOf(definition, self, print, recursion, file.brands);
  const annotation = `${print.use(schemaTypeOf(body))}<${self}>`;

  let value: Layout;
  if (parameters.length > 0) {
    const inputs = parameters.map((p) => `${p.schema}: fs.Type<${p.type}>`);
    const statement = list("{}", [{ code: ["return ", schema] }], { separator: ";", broken: true });
    const signature = [typeParameters, plainList("()", inputs), `: ${annotation} `];
    value = recursion.isRecursive
      ? [`export const ${name} = `, call("fs.generic", ["function ", signature, statement]), ";"]
      : [`export function ${name}`, signature, statement];
  } else {
    const isInferred = body.kind === "record" && !recursion.isRecursive;
    value = [`export const ${name}${isInferred ? "" : `: ${annotation}`} = `, schema, ";"];
  }
  return [
    render({ code: [`export type ${self} =`, type, ";"], doc }),
    render({ code: value }),
  ].join("\n");
}

const hasNoFields = (cases: Case[]): boolean => cases.every(({ fields }) => fields.length === 0);

function schemaTypeOf(body: Definition["body"]): string {
  if (body.kind === "record") return "fs.RecordType";
  const isEnum = body.kind === "enum" || body.kind === "stringEnum";
  return isEnum || (body.kind === "union" && hasNoFields(body.cases)) ? "fs.NamesType" : "fs.Type";
}

function sidesOf(
  { body, name }: Definition,
  self: string,
  print: Expressions,
  recursion: Recursion,
  brands: boolean,
): Sides {
  switch (body.kind) {
    case "record": {
      const broken = body.fields.length > 1;
      const rest =
        body.rest && !isScalar(body.rest, "unknown") ? [", ", print.schema(body.rest)] : [];
      return {
        type: [" ", print.objectType(body.fields, broken, body.rest)],
        schema: call(`${print.use(body.rest ? "fs.looseRecord" : "fs.record")}<${self}>`, [
          quote(name),
          ", ",
          print.objectSchema(body.fields, broken),
          rest,
        ]),
      };
    }
    case "union": {
      const inner = recursion.needsTag ? undefined : wrappedType(body);
      if (!inner) {
        const { type, schema } = unionSides(body.cases, print);
        return {
          type,
          schema:
            body.nullCase === undefined
              ? schema
              : call("fs.nullCase", quote(body.nullCase), schema),
        };
      }
      const schema = call(
        print.use("fs.singleCase"),
        quote(body.cases[0]?.name ?? ""),
        print.schema(inner),
        ...body.cases.flatMap(labelsOf).map(quote),
      );
      const target = unalias(inner);
      const isBranded =
        brands && target.kind === "scalar" && target.name !== "unit" && target.name !== "unknown";
      if (!isBranded) return { type: [" ", print.type(inner)], schema };
      const brand = `${print.use("z.core.$brand")}<${quote(self)}>`;
      return {
        type: [" ", print.type(inner), ` & ${brand}`],
        schema: [schema, ` as ${print.use("Schema")} as fs.Type<${self}>`],
      };
    }
    case "enum":
    case "stringEnum": {
      const items = body.members.map(({ name, value }) => ({
        code: `${valueKey(name)}: ${JSON.stringify(value)}`,
      }));
      return {
        type: namesType(body.members),
        schema: call(print.use(`fs.${body.kind}`), list("{}", items)),
      };
    }
    case "alias":
      return {
        type:
          body.type.kind === "oneOf"
            ? alternatives(body.type.args.map((option) => ({ code: print.type(option) })))
            : [" ", print.type(body.type)],
        schema: print.schema(body.type),
      };
    case "imported": {
      const local = print.importSchema(body.module, body.exportName, self);
      // The cast lets a schema from the full `zod` stand beside those from `zod/mini`.
      const schema = `${local} as ${print.use("Schema")} as fs.Type<${self}>`;
      return { type: ` ${print.use("Infer")}<typeof ${local}>`, schema };
    }
  }
}

function namesType(members: readonly Pick<Member, "name" | "doc">[]): Layout {
  return alternatives(members.map(({ name, doc }) => ({ code: quote(name), doc })));
}

function unionSides(cases: Case[], print: Expressions): Sides {
  if (hasNoFields(cases)) {
    const names = plainList(
      "[]",
      cases.map(({ name }) => quote(name)),
    );
    return { type: namesType(cases), schema: call(print.use("z.enum"), names) };
  }
  const types = cases.map((unionCase) => ({
    code: caseType(unionCase, print),
    doc: unionCase.doc,
  }));
  const schemas = cases.map((unionCase) => {
    const named = namedFields(unionCase);
    const fields = named
      ? print.objectSchema(named)
      : plainList(
          "[]",
          unionCase.fields.map(({ type }) => print.schema(type)),
        );
    return { code: [valueKey(unionCase.name), ": ", fields] };
  });
  const labelled = cases.flatMap((unionCase) => {
    const labels = labelsOf(unionCase).map(quote);
    return labels.length > 0
      ? [{ code: [valueKey(unionCase.name), ": ", plainList("[]", labels)] }]
      : [];
  });
  const args = [schemas, labelled]
    .filter((items) => items.length > 0)
    .map((items) => list("{}", items));
  return { type: alternatives(types), schema: call(print.use("fs.union"), ...args) };
}

function caseType(unionCase: Case, print: Expressions): Layout {
  const items: { code: Layout }[] = [{ code: `kind: ${quote(unionCase.name)}` }];
  const named = namedFields(unionCase);
  if (named) items.push({ code: ["value: ", print.objectType(named)] });
  else if (unionCase.fields.length > 0) {
    const types = unionCase.fields.map(({ type }) => print.type(type));
    items.push({ code: ["value: ", types.length === 1 ? types : plainList("[]", types)] });
  }
  return list("{}", items, { separator: ";" });
}

/** The fields of a case, if TypeScript sees them as an object. */
function namedFields({ fields }: Case): Field[] | undefined {
  const named = fields.flatMap(({ name, type }) =>
    name ? [{ name, type, doc: [], rules: [] }] : [],
  );
  return named.length > 1 && named.length === fields.length ? named : undefined;
}

/** The names of a case's fields, if it has any that TypeScript does not see. */
function labelsOf(unionCase: Case): string[] {
  const { fields } = unionCase;
  const isHidden = !namedFields(unionCase) && fields.some(({ name }) => name);
  return isHidden ? fields.map(({ name }, index) => name ?? `Item${index + 1}`) : [];
}
