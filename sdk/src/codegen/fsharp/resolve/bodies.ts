import { diagnosticAt, type Diagnostic } from "../../diagnostics.js";
import type { Body, Member, Type } from "../../model.js";
import { attributeOf, type CaseSyntax, type TypeSyntax } from "../syntax/ast.js";
import { docOf } from "./docs.js";
import { constantOf } from "./evaluate.js";
import { invalid, mapAdvice } from "./invalid.js";
import { addRules } from "./rules.js";
import type { DeclaredType } from "./scope.js";
import { serializedAs, usesNull } from "./serializer-attributes.js";

/** Resolves a type that is written inside the declaration of `owner`. */
interface Resolver {
  readonly isRequiredStrict: boolean;
  resolve(syntax: TypeSyntax, owner: DeclaredType): Type;
}

const alias = (type: Type): Body => ({ kind: "alias", type });

/** Resolves what a declared type is made of. */
export function resolveBody(owner: DeclaredType, resolver: Resolver, notices: Diagnostic[]): Body {
  const { declaration, scope } = owner;
  const { name, place, body } = declaration;
  switch (body.kind) {
    case "record": {
      const fields = body.fields.map((syntax) => {
        const type = resolver.resolve(syntax.type, owner);
        const field = { name: syntax.name, type, doc: docOf(syntax, scope), rules: [] };
        const ruled = addRules(field, syntax.attributes, scope, notices, resolver.isRequiredStrict);
        return { ...ruled, ...serializedAs(syntax, owner, notices) };
      });
      return { kind: "record", fields };
    }
    case "cases":
      return body.cases.some((unionCase) => unionCase.value)
        ? enumBody(body.cases, owner, notices)
        : unionBody(body.cases, owner, resolver);
    case "alias":
      return aliasBody(body.type, owner, resolver, notices);
    case "unreadable":
      return alias({ kind: "invalid", diagnostic: body.diagnostic });
    default: {
      const message = `${name} is not a record, union, enum or alias, so it cannot be sent.`;
      return alias(invalid(place, message, `Make it a record, or ${mapAdvice(name)}`));
    }
  }
}

/** `type A = B` is an alias if `B` is a type, and otherwise a union whose one case is `B`. */
function aliasBody(
  syntax: TypeSyntax,
  owner: DeclaredType,
  resolver: Resolver,
  notices: Diagnostic[],
): Body {
  const type = resolver.resolve(syntax, owner);
  const isBareName = syntax.kind === "name" && syntax.path.length === 1 && syntax.args.length === 0;
  const name = isBareName ? (syntax.path[0] ?? "") : "";
  const isOwnName = name === owner.declaration.name;
  if (!isOwnName && (type.kind !== "invalid" || !/^\p{Lu}/u.test(name))) return alias(type);

  if (!isOwnName) {
    const message = `No type is called ${name}, so it is read as the only case of a union.`;
    const fix = `If it is a type, add its file to the inputs, or ${mapAdvice(name)}`;
    notices.push(diagnosticAt(syntax.place, message, fix));
  }
  const onlyCase = { name, place: syntax.place, doc: [], attributes: [], fields: [] };
  return unionBody([onlyCase], owner, resolver);
}

function unionBody(cases: CaseSyntax[], owner: DeclaredType, resolver: Resolver): Body {
  const { declaration, scope } = owner;
  if (attributeOf(declaration, "StringEnum") && cases.every(({ fields }) => fields.length === 0)) {
    const members = cases.map((member) => {
      const compiled = constantOf(attributeOf(member, "CompiledName")?.args[0], scope);
      const lowered = member.name.replace(/^./, (first) => first.toLowerCase());
      const value = typeof compiled === "string" ? compiled : lowered;
      return { name: member.name, value, doc: docOf(member, scope) };
    });
    return { kind: "stringEnum", members };
  }
  const resolved = cases.map((unionCase) => ({
    name: unionCase.name,
    fields: unionCase.fields.map(({ name, type }) => ({
      name,
      type: resolver.resolve(type, owner),
    })),
    doc: docOf(unionCase, scope),
  }));
  const nullCase = usesNull(declaration)
    ? resolved.find(({ fields }) => fields.length === 0)
    : undefined;
  return { kind: "union", cases: resolved, nullCase: nullCase?.name };
}

function enumBody(cases: CaseSyntax[], owner: DeclaredType, notices: Diagnostic[]): Body {
  const { declaration, scope } = owner;
  const members: Member[] = [];
  for (const member of cases) {
    const value = constantOf(member.value, scope);
    if (typeof value !== "bigint" || !Number.isSafeInteger(Number(value))) {
      const message = `The value of ${member.name} is not a constant integer of up to 53 bits.`;
      return alias(invalid(member.place, message, `Change it, or ${mapAdvice(declaration.name)}`));
    }
    members.push({ name: member.name, value: Number(value), doc: docOf(member, scope) });
  }
  if (!attributeOf(declaration, "Flags")) return { kind: "enum", members };

  const message = `${declaration.name} is generated as a number, since combined flags have no name.`;
  notices.push(diagnosticAt(declaration.place, message));
  const fitsInt32 = members.every(({ value }) => Number(value) < 2 ** 31);
  return alias({ kind: "scalar", name: fitsInt32 ? "int32" : "uint32" });
}
