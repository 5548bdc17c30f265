type Child = Node | string;

/** Makes an element. Strings become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** A control with its label above it. */
export function labelled(label: string, control: HTMLElement): HTMLElement {
  control.id = label.toLowerCase().replaceAll(" ", "-");
  return element("div", {}, element("label", { htmlFor: control.id }, label), control);
}

/** A drop-down list of labels. */
export function dropDown(
  labels: readonly string[],
  onChoose?: (label: string) => void,
): HTMLSelectElement {
  const select = element("select", {}, ...labels.map((label) => new Option(label)));
  select.addEventListener("change", () => onChoose?.(select.value));
  return select;
}

/** A button. */
export function button(
  label: string,
  onclick: () => void,
  properties: Partial<HTMLButtonElement> = {},
): HTMLButtonElement {
  return element("button", { type: "button", onclick, ...properties }, label);
}

/** A box with a class. */
export function box(className: string, ...children: Child[]): HTMLDivElement {
  return element("div", { className }, ...children);
}

/** A field whose text narrows a list. */
export function filterField(label: string, oninput: () => void): HTMLInputElement {
  return element("input", { type: "search", ariaLabel: label, placeholder: label, oninput });
}

/** A table with a row of headings. */
export function table(headings: readonly string[], rows: readonly Child[][]): HTMLTableElement {
  const head = element("tr", {}, ...headings.map((text) => element("th", { scope: "col" }, text)));
  const body = rows.map((cells) =>
    element("tr", {}, ...cells.map((cell) => element("td", {}, cell))),
  );
  return element("table", {}, element("thead", {}, head), element("tbody", {}, ...body));
}

/** A part that scrolls by itself, also by keyboard. */
export function scroller(label: string, className = ""): HTMLDivElement {
  return element("div", {
    className: `scroller ${className}`,
    role: "group",
    ariaLabel: label,
    tabIndex: 0,
  });
}

/** Draws only when some data has changed, since drawing takes the focus from what was there. */
export function onChanged<T>(draw: (data: T) => void): (data: T) => void {
  let drawn: string | undefined;
  return (data) => {
    const text = JSON.stringify(data);
    if (text !== drawn) draw(data);
    drawn = text;
  };
}

/** Adds styles in a way that passes a strict Content-Security-Policy, as a style element would not. */
export function adoptStyles(root: ShadowRoot, styles: string): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
