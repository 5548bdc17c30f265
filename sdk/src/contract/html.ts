/** Markup that is safe to send. Only `html` and `trustedHtml` make it. */
export class Html {
  readonly #markup: string;

  constructor(markup: string) {
    this.#markup = markup;
  }

  toString(): string {
    return this.#markup;
  }
}

/** What can go into a template. `null`, `undefined` and `false` leave nothing. */
export type HtmlValue =
  Html | string | number | bigint | boolean | null | undefined | readonly HtmlValue[];

/** A value as markup: anything but `Html` is escaped. */
export function toMarkup(value: HtmlValue): string {
  if (value instanceof Html) return value.toString();
  if (Array.isArray(value)) return value.map(toMarkup).join("");
  if (value === null || value === undefined || value === false) return "";
  return String(value).replace(/[&<>"'`]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template whose values are escaped. They are safe as text and inside quoted attributes. */
export function html(parts: TemplateStringsArray, ...values: HtmlValue[]): Html {
  return new Html(
    parts.reduce((markup, part, index) => markup + toMarkup(values[index - 1]) + part),
  );
}

/** Marks text as markup, so that a template does not escape it. Never pass it a user's text. */
export function trustedHtml(markup: string): Html {
  return new Html(markup);
}
