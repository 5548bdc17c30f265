// What the headers of contact files mean, in English, French, German and Spanish.
import type { PhoneKind } from "@aesop/sdk/demo";
import { simplify } from "./cells.js";
import { columns } from "./columns.js";

/** What a header stands for. */
export interface Meaning {
  /** The field of a column, or `name` for a name that may be whole. */
  readonly field: string;
  /** Which of several addresses it belongs to, such as `business`. */
  readonly group?: string;
  readonly phoneKind?: PhoneKind;
}

/** Each is tested on a header without its case, accents, spaces and punctuation. */
const wholeHeaders: Record<string, RegExp> = {
  firstName: /^(first|givenname|forename|prenom|vorname|nombredepila)$/,
  lastName: /^(last|familyname|surname|nomdefamille|nachname|familienname|(primer)?apellidos?)$/,
  name: /^((full|display|contact|vollstandiger|anzeige)?name|nom(complet)?|nombre(completo)?)$/,
  email:
    /^(home|work|business|primary)?(e?mail\d?(address|adresse|value|home|work)?|courriel|adresse(de)?(e?mail|messagerie|courrier|courriel|electronique)\d?|(direccionde)?correo(electronico)?\d?)$/,
  born: /^(dateofbirth|birth(date|day)|dob|(datede)?naissance|anniversaire|geburts(datum|tag)|(fechade)?nacimiento|cumpleanos)$/,
  team: /^((organization\d?)?department|equipe|service|departement|abteilung|equipo|departamento)$/,
  isRemote: /^isremote$/,
  hoursPerWeek: /^(hours|heures|stunden|horas)$/,
  colour: /^(color|couleur|farbe)$/,
  notes: /^(note|comments?|commentaires?|remarques?|notiz(en)?|bemerkung(en)?|notas?)$/,
};

const places =
  "(?:business|home|work|other|address\\d|bureau|domicile|autre|geschaftlich|privat|weitere|(?:del?|dela)?(?:trabajo|casa)|particular)?";
const addressParts = Object.entries({
  "address.street":
    "street(?:address)?|address|adresse|rue|stra(?:ss|ß)e|anschrift|calle|direccion",
  "address.postalCode": "post(?:al)?code|zip(?:code)?|codepostal|plz|postleitzahl|codigopostal|cp",
  "address.city": "city|town|ville|(?:wohn)?ort|stadt|ciudad|localidad|poblacion",
}).map(([field, words]) => [field, new RegExp(`^(${places})(?:${words})(${places})$`)] as const);

const phoneWords = /phone(?!tic)|telefon|^tel\d?$|mobil|movil|portable|handy|celular/;
const notNumbers = /fax|label$|type$|assistant|company|asistente/;

/** The kind of phone that a header or a label speaks of. */
export function phoneKindIn(text: string): PhoneKind {
  const words = simplify(text);
  if (/mobil|movil|portable|handy|cell|celular|iphone/.test(words)) return "Mobile";
  return /home|domicile|privat|particular|casa/.test(words) ? "Home" : "Work";
}

/** What a header means, if it is a known one. */
export function meaningOf(header: string): Meaning | undefined {
  const name = simplify(header);
  const field =
    columns.find((column) => simplify(column.header) === name)?.field ??
    Object.entries(wholeHeaders).find(([, pattern]) => pattern.test(name))?.[0];
  if (field) return { field };
  for (const [part, pattern] of addressParts) {
    const [found, before, after] = pattern.exec(name) ?? [];
    if (found) return { field: part, group: `${before}${after}` };
  }
  return phoneWords.test(name) && !notNumbers.test(name)
    ? { field: "phones", phoneKind: phoneKindIn(header) }
    : undefined;
}
