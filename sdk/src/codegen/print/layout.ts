/** Code that has not been broken into lines yet. */
export type Layout = string | readonly Layout[] | List | Alternatives;

/** An entry of a list, with the lines of its JSDoc. */
export interface Item {
  readonly code: Layout;
  readonly doc?: readonly string[];
}

interface List {
  readonly open: string;
  readonly close: string;
  readonly separator: "," | ";";
  readonly items: readonly Item[];
  /** The width on one line, which is infinite if it must be broken. */
  readonly width: number;
}

interface Alternatives {
  readonly options: readonly Item[];
  readonly width: number;
}

const lineWidth = 100;

function widthOf(layout: Layout): number {
  if (typeof layout === "string") return layout.length;
  return "width" in layout
    ? layout.width
    : layout.reduce((sum: number, part) => sum + widthOf(part), 0);
}

function totalWidth(items: readonly Item[], gap: number): number {
  return items.reduce(
    (sum, { code, doc }) => sum + (doc?.length ? Infinity : widthOf(code)) + gap,
    -gap,
  );
}

/** Items between brackets: on one line if they fit, or else each on its own. */
export function list(
  brackets: "()" | "[]" | "{}" | "<>",
  items: readonly Item[],
  { separator = ",", broken = false }: { separator?: "," | ";"; broken?: boolean } = {},
): Layout {
  if (items.length === 0) return brackets;
  const width = broken ? Infinity : totalWidth(items, 2) + (brackets === "{}" ? 4 : 2);
  return { open: brackets.charAt(0), close: brackets.charAt(1), separator, items, width };
}

/** A list whose items have no JSDoc. */
export function plainList(brackets: "()" | "[]" | "<>", parts: readonly Layout[]): Layout {
  return list(
    brackets,
    parts.map((code) => ({ code })),
  );
}

/** A call. A lone argument stays beside its brackets and breaks by itself. */
export function call(callee: Layout, ...args: Layout[]): Layout {
  return args.length === 1 ? [callee, "(", args, ")"] : [callee, plainList("()", args)];
}

/** The members of a union type, with the space that follows the `=`. */
export function alternatives(options: readonly Item[]): Layout {
  return { options, width: totalWidth(options, 3) + 1 };
}

/** Writes a statement and its JSDoc as lines of up to 100 columns, where it can be broken. */
export function render({ code, doc }: Item): string {
  const writer = new Writer();
  writer.writeDoc(doc, "");
  writer.write(code, "", 0);
  return writer.text;
}

class Writer {
  text = "";
  private column = 0;

  /** `reserved` is the width of what must follow on the same line. */
  write(layout: Layout, indent: string, reserved: number): void {
    if (typeof layout === "string") {
      this.text += layout;
      this.column += layout.length;
    } else if (!("width" in layout)) {
      layout.forEach((part, index) =>
        this.write(part, indent, leadOf(layout.slice(index + 1), reserved)),
      );
    } else if (this.column + layout.width + reserved <= lineWidth)
      this.write(flat(layout), indent, 0);
    else if ("options" in layout) this.writeAlternatives(layout, `${indent}  `);
    else this.writeList(layout, indent);
  }

  writeDoc(doc: readonly string[] = [], indent: string): void {
    if (doc.length === 0) return;
    const lines = doc.map((line) => line.replaceAll("*/", "*\\/"));
    const single = `/** ${lines.join(" ")} */`;
    if (lines.length === 1 && indent.length + single.length <= lineWidth) this.text += single;
    else {
      const wrapped = lines.flatMap((line) => wrap(line, lineWidth - indent.length - 3));
      const body = wrapped.map((line) => `${indent} * ${line}`.trimEnd());
      this.text += ["/**", ...body, `${indent} */`].join("\n");
    }
    this.newLine(indent);
  }

  private newLine(indent: string): void {
    this.text += `\n${indent}`;
    this.column = indent.length;
  }

  private writeList({ open, close, separator, items }: List, indent: string): void {
    const inner = `${indent}  `;
    this.write(open, indent, 0);
    items.forEach(({ code, doc }, index) => {
      this.newLine(inner);
      this.writeDoc(doc, inner);
      // TypeScript allows no trailing comma after type arguments.
      this.write([code, close === ">" && index === items.length - 1 ? "" : separator], inner, 0);
    });
    this.newLine(indent);
    this.write(close, indent, 0);
  }

  private writeAlternatives({ options }: Alternatives, indent: string): void {
    for (const { code, doc } of options) {
      this.newLine(indent);
      this.writeDoc(doc, indent);
      this.write(["| ", code], `${indent}  `, 1);
    }
  }
}

function flat(layout: Layout): string {
  if (typeof layout === "string") return layout;
  if (!("width" in layout)) return layout.map(flat).join("");
  if ("options" in layout) return ` ${layout.options.map(({ code }) => flat(code)).join(" | ")}`;
  const inside = layout.items.map(({ code }) => flat(code)).join(`${layout.separator} `);
  return layout.open === "{" ? `{ ${inside} }` : layout.open + inside + layout.close;
}

/** The width of these parts up to the first place where a line can break. */
function leadOf(parts: readonly Layout[], reserved: number): number {
  const [first, ...others] = parts;
  if (first === undefined) return reserved;
  if (typeof first === "string") return first.length + leadOf(others, reserved);
  return "width" in first ? 1 : leadOf([...first, ...others], reserved);
}

function wrap(line: string, width: number): string[] {
  if (line.length <= width) return [line];
  const lines: string[] = [];
  for (const word of line.split(" ")) {
    const last = lines.at(-1);
    if (last === undefined || last.length + 1 + word.length > width) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}
