import { diagnosticAt, Report } from "../../diagnostics.js";
import { maxNesting, maxTypeParts } from "../../limits.js";
import {
  instantiate,
  partsOf,
  unalias,
  type Api,
  type Field,
  type Method,
  type NamedType,
  type Type,
  isScalar,
} from "../../model.js";
import type { Program } from "./declare.js";
import type { Resolver } from "./resolver.js";
import { typeKey, type DeclaredType } from "./scope.js";
import { compiledName } from "./serializer-attributes.js";

interface Signature {
  readonly field: Field;
  readonly args: Type[];
  /** What is left after the arguments: for a method, an `Async` or a `Task`. */
  readonly end: Type;
}

/** Whether `name` is the declaration's name, with any number of its qualifiers. */
export function answersTo({ name, path }: Pick<Api, "name" | "path">, wanted: string): boolean {
  return `.${[...path, name].join(".")}`.endsWith(`.${wanted}`);
}

/** A record that is an API or looks like one, and what there is to say of it if it is wanted. */
export interface Candidate {
  readonly declared: DeclaredType;
  readonly api?: Api;
  readonly report: Report;
}

/** Finds the records that Fable.Remoting could serve. */
export function findCandidates(program: Program, resolver: Resolver): Candidate[] {
  return program.types.flatMap((declared) => {
    const report = new Report();
    const api = asApi(declared, resolver, program, report);
    return api || report.errors.length + report.notices.length > 0
      ? [{ declared, api, report }]
      : [];
  });
}

function asApi(
  declared: DeclaredType,
  resolver: Resolver,
  program: Program,
  report: Report,
): Api | undefined {
  const { name, place, body } = declared.declaration;
  if (body.kind === "unreadable" && body.mayBeApi) report.error(body.diagnostic);
  if (body.kind !== "record" && body.kind !== "alias") return undefined;

  const definition = resolver.definitionOf(declared);
  const own: NamedType = { kind: "named", definition, args: [], place };
  const use = unalias(own);
  // An alias is an API only when it gives a generic record its arguments.
  if (use.kind !== "named" || (use !== own && use.args.length === 0)) return undefined;
  const record = use.definition.body;
  if (record.kind !== "record") return undefined;

  const signatures = record.fields.map((field) => signatureOf(field, instantiate(field.type, use)));
  const hasAsync = signatures.some(({ end }) => end.kind === "async");
  const mayBeAsync = signatures.every(({ args, end }) => args.length > 0 && end.kind === "invalid");
  if (!hasAsync && !mayBeAsync) return undefined;

  const obstacle = hasAsync
    ? obstacleIn(signatures, definition.parameters.length > 0)
    : "the types that its functions return are not declared in the inputs";
  if (obstacle) {
    report.notice(diagnosticAt(place, `${name} is skipped: ${obstacle}.`));
    return undefined;
  }

  const methods = signatures.map(asMethod);
  reportInactiveMethods(declared, methods, program, report);
  const wireName =
    use === own
      ? compiledName(declared.declaration, declared.scope)
      : typeKey(use.definition.name, use.args.length);
  return { name, path: declared.path, wireName, place, doc: definition.doc, methods };
}

function signatureOf(field: Field, type: Type): Signature {
  const args: Type[] = [];
  let end = unalias(type);
  while (end.kind === "function" && args.length < maxNesting) {
    const [argument, result] = end.args as [Type, Type];
    args.push(argument);
    end = unalias(result);
  }
  return { field, args, end };
}

function obstacleIn(signatures: Signature[], isGeneric: boolean): string | undefined {
  for (const { field, end } of signatures) {
    // An unknown type may well be an alias of `Async`, so it is reported as an error later.
    if (end.kind === "invalid") continue;
    if (end.kind !== "async") return `${field.name} does not return Async or Task`;
    if (holdsFunction(end)) return `${field.name} returns a function, which cannot be sent`;
  }
  return isGeneric ? "it is generic; an alias that gives its type arguments is an API" : undefined;
}

function holdsFunction(type: Type): boolean {
  const pending = new Set([type]);
  for (const part of pending) {
    const target = unalias(part);
    if (target.kind === "function") return true;
    if (pending.size > maxTypeParts) break;
    for (const inner of partsOf(target)) pending.add(inner);
  }
  return false;
}

function asMethod({ field, args, end }: Signature): Method {
  const lastNeeded = args.findLastIndex((arg) => !isScalar(arg, "unit"));
  const result = partsOf(end)[0] ?? end;
  return {
    name: field.name,
    args: args.slice(0, lastNeeded + 1),
    // Only the plain `unit` schema makes a call `Promise<void>`.
    result: isScalar(result, "unit") ? unalias(result) : result,
    doc: field.doc,
  };
}

function reportInactiveMethods(
  { declaration }: DeclaredType,
  methods: Method[],
  program: Program,
  report: Report,
): void {
  const { place: start, lastLine } = declaration;
  const inactive = program.files.find((file) => file.source === start.source)?.inactive ?? [];
  for (const { place, text, condition } of inactive) {
    if (place.line < start.line || place.line > lastLine) continue;
    const name = /^[{\s]*([\p{L}\w']+)\s*:/u.exec(text)?.[1];
    if (!name || methods.some((method) => method.name === name)) continue;
    const message = `${declaration.name}.${name} is left out by #if ${condition}.`;
    report.notice(diagnosticAt(place, message, "Pass the server's symbols with --define."));
  }
}
