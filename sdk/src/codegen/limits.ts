/** The largest source or project file that is read, in bytes. */
export const maxFileBytes = 8 * 1024 * 1024;

/** The most source files in one run. */
export const maxFiles = 5000;

/** How deep brackets, types, modules, aliases and expressions may nest. */
export const maxNesting = 100;

/** The most parts that one type may have once its generic aliases are written out. */
export const maxTypeParts = 2000;

/** The largest OpenAPI document, or file of one, in bytes. */
export const maxDocumentBytes = 64 * 1024 * 1024;

/** How deep the JSON or YAML of a document may nest. */
export const maxDocumentNesting = 200;

/** The most values in a file once its YAML aliases are written out. */
export const maxDocumentValues = 5_000_000;

/** The most schemas in a document once its `allOf`s and `oneOf`s are multiplied out. */
export const maxSchemas = 500_000;
