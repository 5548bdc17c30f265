import type { Schema } from "@aesop/sdk";
import { bare, findIdField } from "../model/ids.js";
import {
  createTable,
  typeIdentity,
  type CollectionDefinition,
  type Table,
} from "../store/table.js";
import { isSameType, recordOf } from "./fields.js";
import type { Entity, Method } from "./inference.js";
import { isNamed, nounOfApi, nounOfType } from "./intent.js";
import { listForm } from "./pages.js";
import { singleRecord } from "./reads.js";
import { storedType } from "./routes.js";

/** A record type that some method returns. */
interface Candidate {
  readonly schema: Schema;
  readonly noun: readonly string[];
  readonly name: string;
  readonly apiName: string;
  readonly id?: Schema;
  /** The id field, if the contract names one. */
  readonly idField?: string;
  readonly storedAs: Schema;
}

const pascalCase = (words: readonly string[]): string =>
  words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");

const isRead = ({ intent }: Method): boolean => intent.verb === "read" || intent.verb === "search";

function candidateOf(method: Method): Candidate[] {
  const { form, intent, endpoint } = method;
  const listed = listForm(form.payload)?.item;
  const schema = listed ?? singleRecord(form.payload);
  const record = schema && recordOf(schema);
  if (!schema || !record) return [];
  const ownNoun = intent.subject.length > 0 ? intent.subject : nounOfApi(endpoint.apiName);
  const noun = record.name ? nounOfType(record.name) : ownNoun;
  const idField = endpoint.http?.resource?.id;
  const id = record.fields[idField ?? findIdField(record.fields, noun) ?? ""];
  const name = record.name ?? (pascalCase(noun) || endpoint.apiName);
  return listed || id
    ? [
        {
          schema,
          noun,
          name,
          apiName: endpoint.apiName,
          id,
          idField,
          storedAs: storedType(method, schema),
        },
      ]
    : [];
}

/** `Person` and `PersonSummary` show the same records if their ids agree. */
function isSameEntity(left: Candidate, right: Candidate): boolean {
  if (typeIdentity(left.schema) === typeIdentity(right.schema)) return true;
  const isNamesake =
    left.noun.join() === right.noun.join() &&
    (left.name !== right.name || left.apiName === right.apiName);
  return isNamesake && !!left.id && !!right.id && isSameType(left.id, right.id);
}

/** The word that a contract uses for a type in place of its name: `getContacts` for `Person`s. */
function aliasOf(
  noun: readonly string[],
  isView: Entity["isView"],
  methods: readonly Method[],
): (readonly string[])[] {
  if (methods.some(({ intent }) => isNamed(noun, intent.subject))) return [];
  const subjects = methods
    .filter((method) => isRead(method) && isView(listForm(method.form.payload)?.item))
    .map(({ intent }) => intent.subject);
  const [first] = subjects;
  return first?.length === 1 && subjects.every((subject) => subject.join() === first.join())
    ? [first]
    : [];
}

function groupCandidates(methods: readonly Method[]): Candidate[][] {
  const groups: Candidate[][] = [];
  // Shorter names first, so that a nameless type is called `Todo` and not `OpenTodo`.
  const reads = methods
    .filter(isRead)
    .sort((a, b) => a.intent.subject.length - b.intent.subject.length);
  for (const candidate of reads.flatMap(candidateOf)) {
    const group = groups.find((members) =>
      members.some((member) => isSameEntity(member, candidate)),
    );
    if (group) group.push(candidate);
    else groups.push([candidate]);
  }
  return groups;
}

/** Finds the record types that could be collections, and joins them to the declared ones. */
export function findEntities(
  methods: readonly Method[],
  declared: readonly CollectionDefinition[],
): { entities: Entity[]; declaredTables: Table[] } {
  const tables = new Map<CollectionDefinition, Table>();
  const takenNames = new Set(declared.map(({ name, schema }) => name ?? recordOf(schema)?.name));

  function tableOf(group: Candidate[], isView: Entity["isView"]): Table {
    const fieldCount = ({ storedAs: schema }: Candidate): number =>
      Object.keys(recordOf(schema)?.fields ?? {}).length;
    const widest = group.reduce((best, next) =>
      fieldCount(next) > fieldCount(best) ? next : best,
    );
    const namedId = group.find(({ idField }) => idField)?.idField;
    const definition = declared.find(({ schema }) => isView(schema));
    if (definition) {
      tables.set(definition, createTable({ id: namedId, ...definition }, widest.name));
      return tables.get(definition) as Table;
    }
    let { name } = widest;
    while (takenNames.has(name)) name = `${widest.apiName}.${name}`;
    takenNames.add(name);
    const id = namedId ?? findIdField(recordOf(widest.schema)?.fields ?? {}, widest.noun);
    return createTable({ schema: widest.storedAs, name, id });
  }

  const entities = groupCandidates(methods).map((group): Entity => {
    const identities = new Set(group.map(({ schema }) => typeIdentity(schema)));
    const isView = (schema?: Schema): boolean =>
      !!schema && identities.has(typeIdentity(bare(schema)));
    const { noun } = group[0] as Candidate;
    return {
      table: tableOf(group, isView),
      isView,
      nouns: [noun, ...aliasOf(noun, isView, methods)],
    };
  });
  return {
    entities,
    declaredTables: declared.map((definition) => tables.get(definition) ?? createTable(definition)),
  };
}
