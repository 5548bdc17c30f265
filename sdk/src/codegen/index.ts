export { formatDiagnostic, GenerateError } from "./diagnostics.js";
export type { Diagnostic } from "./diagnostics.js";
export { generate } from "./generate.js";
export type { GeneratedApi, GenerateOptions, GenerateResult } from "./generate.js";
export { toOpenApi } from "./openapi/write/document.js";
export type { OpenApiOptions } from "./openapi/write/document.js";
export { writeOutput } from "./output.js";
export type { OutputStatus } from "./output.js";
