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

/** A part of the panel, which can bring itself up to date with the mock. */
export interface Section {
  readonly node: HTMLElement;
  readonly refresh: () => void;
}
