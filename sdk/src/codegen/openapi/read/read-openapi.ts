// An OpenAPI or Swagger document → the model of a contract.
import type { Contract } from "../../contract-model.js";
import { GenerateError, Problem, Report, type Diagnostic } from "../../diagnostics.js";
import { Mappings } from "../../mappings.js";
import { breakCircles } from "./circles.js";
import { Documents } from "./documents.js";
import { isUrl } from "./download.js";
import { valueIn, type Node } from "./nodes.js";
import { apisOf, operationsIn, type Operation } from "./operations.js";
import { Schemas } from "./schemas.js";
import { separateTwins } from "./twins.js";
import { pascalName } from "./words.js";

/** How a document is read. */
export interface DocumentOptions {
  /** What an `int64` is. By default a `number`, and then one beyond 2^53 is an error. */
  readonly int64?: "number" | "bigint";
  /** Folders outside the document's own from which a `$ref` may read. */
  readonly allowRefs?: readonly string[];
}

interface Options extends DocumentOptions {
  readonly apis?: readonly string[];
  readonly map?: Readonly<Record<string, string>>;
  readonly out?: string;
}

/** Whether an input is an OpenAPI document, by its name. */
export const isDocument = (input: string): boolean =>
  isUrl(input) || /\.(json|ya?ml)$/i.test(input);

function checkVersion(root: Node): void {
  const version = valueIn(root, "openapi") ?? valueIn(root, "swagger");
  if (
    /^(string|number)$/.test(typeof version)
      ? /^[23](\.|$)/.test(String(version))
      : valueIn(root, "paths") !== undefined
  )
    return;
  throw new Problem({
    file: root.file,
    message: "This is no Swagger 2.0 or OpenAPI 3 document.",
    fix: 'Name the file that has "openapi" or "swagger" at its top.',
  });
}

function wantedAmong(
  operations: Operation[],
  wanted: readonly string[],
  file: string,
): Operation[] {
  const answers = ({ title }: Operation, name: string): boolean =>
    [title, `${title}Api`].some((each) => each.toLowerCase() === pascalName(name).toLowerCase());
  const missing = wanted.find((name) => !operations.some((operation) => answers(operation, name)));
  if (missing !== undefined) {
    const fix = `The APIs are: ${[...new Set(operations.map(({ title }) => title))].join(", ")}.`;
    throw new Problem({ file, message: `--api ${missing} names no tag.`, fix });
  }
  return wanted.length > 0
    ? operations.filter((operation) => wanted.some((name) => answers(operation, name)))
    : operations;
}

function contractOf(documents: Documents, options: Options, report: Report): Contract {
  const { file } = documents.root;
  checkVersion(documents.root);
  const mappings = new Mappings(options.map ?? {}, options.out, report);
  const schemas = new Schemas(documents, mappings, options.int64 === "bigint");
  const restApis = apisOf(wantedAmong(operationsIn(schemas), options.apis ?? [], file), schemas);
  schemas.resolve();
  // What no route has may still be the payload of a webhook or a message.
  const spare = options.apis?.length
    ? []
    : [...schemas.components.values()].filter((node) => !schemas.has(node));
  for (const node of spare)
    schemas.typeOf(
      [{ ...node, value: { $ref: `#${node.pointer.replaceAll("%", "%25")}` } }],
      "response",
    );
  if (restApis.length + schemas.components.size === 0)
    throw new Problem({
      file,
      message: "This document has no operations and no schemas.",
      fix: "Check that it is whole.",
    });

  const types = schemas.finish();
  for (const name of breakCircles(types))
    report.notice({ file, message: `${name} is one of its own options, so it is unknown.` });
  separateTwins(restApis, file, report);
  mappings.reportUnused(report);
  return { apis: [], restApis, types: [...mappings.used, ...types] };
}

/** Reads a document. A bad part gets a notice; a bad whole throws a `GenerateError`. */
export async function readOpenApi(
  input: string,
  options: Options,
): Promise<Contract & { files: string[]; notices: Diagnostic[] }> {
  const report = new Report();
  let documents: Documents | undefined;
  try {
    documents = await Documents.open(input, options.allowRefs ?? [], report);
    const contract = contractOf(documents, options, report);
    if (report.errors.length === 0)
      return { ...contract, files: documents.files, notices: report.notices };
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    report.error(error.diagnostic);
  }
  throw new GenerateError(report.errors, report.notices, documents?.files);
}
