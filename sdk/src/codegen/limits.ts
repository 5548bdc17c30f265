/** The largest source or project file that is read, in bytes. */
export const maxFileBytes = 8 * 1024 * 1024;

/** The most source files in one run. */
export const maxFiles = 5000;

/** How deep brackets, types, modules, aliases and expressions may nest. */
export const maxNesting = 100;

/** The most parts that one type may have once its generic aliases are written out. */
export const maxTypeParts = 2000;
