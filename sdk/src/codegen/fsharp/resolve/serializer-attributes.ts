// The attributes that change what a serializer writes. Each counts only on the wires that heed it.
import { diagnosticAt, type Diagnostic } from "../../diagnostics.js";
import type { Field } from "../../model.js";
import { attributeOf, type Attribute, type FieldSyntax, type Named } from "../syntax/ast.js";
import { constantOf } from "./evaluate.js";
import type { DeclaredType, Frame, Scope } from "./scope.js";

/** The name that .NET's reflection gives a type. It passes over that of a case. */
export function compiledName(declaration: Named, scope: Scope): string {
  const name = constantOf(attributeOf(declaration, "CompiledName")?.args[0], scope);
  return typeof name === "string" ? name : declaration.name;
}

const mentions = (attribute: Attribute, word: RegExp): boolean =>
  [...attribute.args, ...attribute.named.values()].some((arg) =>
    arg.rest().some(({ text }) => word.test(text)),
  );

/** Whether a union's case without fields is `null` to .NET. */
export function usesNull(union: Named): boolean {
  const attribute = attributeOf(union, "CompilationRepresentation");
  return !!attribute && mentions(attribute, /^UseNullAsTrueValue$/);
}

/** Both serializers have a `JsonIgnore`. The one that was opened last is meant. */
function isNewtonsofts({ qualifier }: Attribute, scope: Scope): boolean {
  let namespace = qualifier;
  for (let frame: Frame | undefined = scope.frame; frame && !namespace; frame = frame.outer) {
    if (/^(Newtonsoft\.Json|System\.Text\.Json\.Serialization)$/.test(frame.opened ?? ""))
      namespace = frame.opened ?? "";
  }
  return !/Serialization$/.test(namespace);
}

/** What a field's attributes say about its key in JSON. */
export function serializedAs(
  field: FieldSyntax,
  owner: DeclaredType,
  notices: Diagnostic[],
): Pick<Field, "jsonName" | "ignored"> {
  const { scope, declaration } = owner;
  // Fable.Remoting writes such a record by itself, and leaves all others to Newtonsoft.Json.
  const isHeeded = !attributeOf(declaration, "CLIMutable");
  const keyFrom = (name: string): string | undefined => {
    const attribute = attributeOf(field, name);
    const given = attribute?.args[0] ?? attribute?.named.get("PropertyName");
    const key = constantOf(given, scope);
    if (attribute && given && typeof key !== "string") {
      const message = `${name} on ${field.name} is passed over, because its name is no constant.`;
      notices.push(diagnosticAt(attribute.place, message, "Write the name as a string."));
    }
    return typeof key === "string" ? key : undefined;
  };
  const [newtonsoft, systemTextJson] = [keyFrom("JsonProperty"), keyFrom("JsonPropertyName")];
  const isRenamed = newtonsoft !== undefined || systemTextJson !== undefined;
  const isAlike = isHeeded && newtonsoft === systemTextJson;
  const jsonName = isAlike
    ? newtonsoft
    : { remoting: isHeeded ? newtonsoft : undefined, newtonsoft, systemTextJson };

  const ignores = field.attributes.filter(
    (each) => each.name === "JsonIgnore" && !mentions(each, /^(Never|When)/),
  );
  const isByRemoting = isHeeded && ignores.some((attribute) => isNewtonsofts(attribute, scope));
  return { ...(isRenamed && { jsonName }), ...(ignores[0] && { ignored: { isByRemoting } }) };
}
