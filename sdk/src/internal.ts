// For @aesop/mock-server alone, which is released in step with this package. Not a public API.
export { procedurePath } from "./contract/api.js";
export type { Endpoints, EndpointsOf, Placement } from "./contract/api.js";
export { innerSchema, shapeOf } from "./contract/inspect.js";
export type { RecordShape, Shape, ShapeOfKind, UnionCase, UnionShape } from "./contract/shape.js";
export { buildCase, splitCase } from "./contract/union-values.js";
export { fromBase64, toBase64 } from "./wire/base64.js";
export { decodeJson, encodeJson } from "./wire/json/fable.js";
export { describeValue, formatIssue, Mismatch } from "./wire/mismatch.js";
export { isObject, memoize, once, setOwn } from "./wire/objects.js";
export { plainKey } from "./wire/plain-key.js";
export { brokenRules } from "./wire/rules.js";
export type { CodecOf } from "./wire/json/codec.js";
export { fableCodec } from "./wire/json/fable.js";
