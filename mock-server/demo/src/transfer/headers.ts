// What the headers of contact files mean, in English, French, German and Spanish.
import type { ImportField, PhoneKind } from "@aesop/sdk/demo";
import { fold } from "../fold.js";
import { simplify } from "./cells.js";
import { columns } from "./columns.js";

/** What a header stands for. */
export interface Meaning {
  readonly field: ImportField;
  /** Which of several addresses it belongs to, such as `business`. */
  readonly place?: string;
  /** Whether it is a further line of a street. */
  readonly continues?: boolean;
  /** Whether it is the number that follows a street's name. */
  readonly isHouseNumber?: boolean;
}

type Patterns = readonly (readonly [ImportField, RegExp])[];

/** Each is tested on a header without its case, accents, spaces and punctuation. */
const wholeHeaders: Patterns = [
  ["firstName", /^(first|givenname|forename|prenom|vorname|nombredepila)$/],
  [
    "lastName",
    /^(last|familyname|surname|nomdefamille|nachname|familienname|(primer)?apellidos?)$/,
  ],
  [
    "name",
    /^((full|display|contact|vollstandiger|anzeige)?name|nom(complet|etprenom)?|nombre(completo|yapellidos?)?|vorundnachname)$/,
  ],
  [
    "born",
    /^(dateofbirth|birth(date|day)|dob|(datede)?naissance|(dated)?anniversaire|geb(urts)?(datum|tag)|(fechade)?nacimiento|cumpleanos)$/,
  ],
  [
    "team",
    /^((organization\d?)?department|equipe|service|departement|abteilung|equipo|departamento)$/,
  ],
  ["isRemote", /^(isremote|teletravail|homeoffice|teletrabajo)$/],
  ["hoursPerWeek", /^(hours|heures|(wochen)?stunden|horas)$/],
  ["colour", /^(color|couleur|farbe)$/],
  ["notes", /^(note|comments?|commentaires?|remarques?|notiz(en)?|bemerkung(en)?|notas?)$/],
];

/** These are tested on what is left of a header without its places, numbers and small words. */
const placedHeaders: Patterns = [
  [
    "email",
    /^(e?mail(address|adresse)?|courriel|adresse(e?mail|messagerie|courrier|courriel|electronique)|(direccion)?correo(electronico)?)$/,
  ],
  ...Object.entries({
    "address.street":
      "street(address)?|(extended)?address|addressline|adresse|rue|stra(ss|ß)e|anschrift|calle|direccion",
    "address.postalCode": "post(al)?code|zip(code)?|codepostal|plz|postleitzahl|codigopostal|cp",
    "address.city": "city|town|ville|(wohn)?ort|stadt|ciudad|localidad|poblacion",
  }).map(
    ([field, words]) =>
      [field as ImportField, new RegExp(`^(address|adresse|direccion)?(${words})$`)] as const,
  ),
];

const home = /^(home|personal|domicile|personnel(le)?|privat|casa|particular|domicilio)$/;
const elsewhere =
  /^(business|work|other|bureau|travail|professionnel(le)?|autre|geschaftlich|arbeit|buro|weiterer?|andere|trabajo|otr[oa])$/;
const smallWords = /^(de|del|la|value|primary|principale?|icloud)$/;
const phoneWords = /phone(?!tic)|telefon|^tel\d?$|mobil|movil|portable|handy|celular|^cell$/;
const notNumbers =
  /fax|label$|type$|assistant|assistent|company|societe|firma|organizacion|asistente/;

const isPlace = (word: string): boolean => home.test(word) || elsewhere.test(word);
const wordsOf = (text: string): string[] =>
  fold(text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")).match(/\p{L}+|\d+/gu) ?? [];
const matching = (patterns: Patterns, name: string): ImportField | undefined =>
  patterns.find(([, pattern]) => pattern.test(name))?.[0];

/** The kind of phone that a header or a label speaks of. */
export function phoneKindIn(text: string): PhoneKind {
  if (/mobil|movil|portable|handy|cell|celular|iphone/.test(simplify(text))) return "Mobile";
  return wordsOf(text).some((word) => home.test(word)) ? "Home" : "Work";
}

/** Reads `Address 2 - City` as the city of a second address, and `Home Street 2` as a second line. */
function placedMeaningOf(words: readonly string[]): Meaning | undefined {
  const isNumber = (word = ""): boolean => /^\d/.test(word);
  const rest = words.filter((word) => !isPlace(word) && !isNumber(word) && !smallWords.test(word));
  const field = matching(placedHeaders, rest.join(""));
  const place = words.filter(
    (word, at) => isPlace(word) || (isNumber(word) && at < words.length - 1),
  );
  const continues = Number(words.at(-1)) > 1 || words.includes("extended");
  return field && { field, place: place.join(" ") || undefined, continues };
}

/** What a header means. */
export function meaningOf(header: string): Meaning {
  const name = simplify(header);
  const own = columns.find((column) => simplify(column.header) === name)?.field;
  const field = (own as ImportField | undefined) ?? matching(wholeHeaders, name);
  if (field) return { field };
  if (/^(haus(nummer|nr)|house(number|no))$/.test(name))
    return { field: "address.street", isHouseNumber: true };
  const words = wordsOf(header);
  const isPhone = (phoneWords.test(name) || words[0] === "tel") && !notNumbers.test(name);
  return placedMeaningOf(words) ?? { field: isPhone ? "phones" : "none" };
}
