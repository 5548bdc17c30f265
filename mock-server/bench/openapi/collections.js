// Whether a collection behaves as one. It is found by paths alone, and judged over HTTP.
const itemStep = /^\/\{[^}/]+\}\/?$/;
const trimmed = (path) => path.replace(/\/$/, "");

/** Each path that has a GET and a POST of JSON, and below it a record that can be changed or deleted. */
export function collectionsIn(routes) {
  const at = (test, ...verbs) =>
    verbs
      .map((verb) => routes.find((route) => route.verb === verb && test(trimmed(route.path))))
      .find(Boolean);
  return routes.flatMap((create) => {
    const path = trimmed(create.path);
    const isItem = (other) => other.startsWith(path) && itemStep.test(other.slice(path.length));
    const [list, show, update, remove] = [
      at((other) => other === path, "GET"),
      at(isItem, "GET"),
      at(isItem, "PUT", "PATCH"),
      at(isItem, "DELETE"),
    ];
    const isCollection =
      create.verb === "POST" && create.exampleBody?.startsWith("{") && list && (update ?? remove);
    return isCollection ? [{ path, create, list, show, update, remove }] : [];
  });
}

function* objectsIn(json) {
  if (typeof json !== "object" || json === null) return;
  if (!Array.isArray(json)) yield json;
  for (const part of Object.values(json)) yield* objectsIn(part);
}

/** The places in a body, as `[object, key]`, that hold text under a key which the list shows too, if it shows any. */
function textPlaces(body, listed) {
  const keys = new Set([...objectsIn(listed)].flatMap(Object.keys));
  const isEmpty = !/\[\{/.test(JSON.stringify(listed) ?? "");
  const places = [...objectsIn(body)].flatMap((object) =>
    Object.keys(object)
      .filter(
        (key) =>
          typeof object[key] === "string" &&
          (isEmpty || keys.has(key)) &&
          !/id$|password/i.test(key),
      )
      .map((key) => [object, key]),
  );
  const rank = ([object, key]) =>
    Number(object !== body) +
    Number(!/^(name|title|description|body|comment|label)$/i.test(key)) * 2;
  return places.sort((left, right) => rank(left) - rank(right));
}

/** Sends a body with a mark in the first place that takes it. Gives the answer, if any place does. */
async function sendMarked(send, route, path, body, listed, mark) {
  for (const [object, key] of textPlaces(body, listed).slice(0, 4)) {
    const before = object[key];
    object[key] = mark;
    const answer = await send(route, path, JSON.stringify(body));
    if (answer.status !== 400) return { ...answer, key };
    object[key] = before;
  }
  return undefined;
}

/** The values by which a path may name one of some records, the likeliest first. */
function keysOf(records, parameter) {
  const plain = (name) => name.toLowerCase().replace(/[^a-z]/g, "");
  const wanted = plain(parameter);
  const tests = [
    (key) => key === wanted,
    (key) => wanted.endsWith(key),
    (key) => /^(id|uuid|slug|name)$/.test(key),
    (key) => key.endsWith(wanted),
  ];
  const entries = records
    .flatMap(Object.entries)
    .filter(([, value]) => /string|number/.test(typeof value));
  return tests.flatMap((test) =>
    entries.filter(([key]) => test(plain(key))).map(([, value]) => value),
  );
}

/** The records of an answer: the longest of its outermost lists. */
function recordsIn(json) {
  for (let level = [json]; level.length > 0;) {
    const [longest] = level.filter(Array.isArray).sort((left, right) => right.length - left.length);
    if (longest) return longest;
    level = level.flatMap((part) => (typeof part === "object" && part ? Object.values(part) : []));
  }
  return [];
}

/** What is wrong with a collection; nothing if a POST shows, a PUT or PATCH changes it, and a DELETE removes it. */
export async function judge({ create, list, show, update, remove }, send) {
  const [base] = create.examplePath.split("?");
  const withQuery = (path, route) => path + route.examplePath.replace(/^[^?]*/, "");
  const read = async () => (await send(list, withQuery(base, list))).json;
  const holderOf = (json, mark) =>
    [...objectsIn(json)].find((object) => Object.values(object).includes(mark));
  const before = await read();
  const draft = JSON.parse(create.exampleBody);
  // A list that must be filtered shows only records that meet its filter.
  for (const [name, value] of new URL(list.examplePath, "http://localhost").searchParams) {
    const key = Object.keys(draft).find((each) => each.toLowerCase() === name.toLowerCase());
    if (key) draft[key] = typeof draft[key] === "number" ? Number(value) : value;
  }
  // A record that takes no text is known by the length of the list.
  const marked = await sendMarked(send, create, create.examplePath, draft, before, "marked");
  const created = marked ?? (await send(create, create.examplePath, JSON.stringify(draft)));
  if (created.status >= 300) return `POST gave ${created.status}`;
  const listed = await read();
  const known = new Set(recordsIn(before).map((record) => JSON.stringify(record)));
  const isNew = (record) =>
    marked ? holderOf(record, "marked") : !known.has(JSON.stringify(record));
  const record = recordsIn(listed).findLast(isNew);
  if (!record || recordsIn(listed).length <= recordsIn(before).length)
    return "the POST does not show";

  const parameter = /\{([^}:]+)[^}]*\}\/?$/.exec((update ?? remove).path)[1];
  const pathFor = (route, key) =>
    withQuery(
      `${trimmed(base)}/${encodeURIComponent(key)}${route.path.endsWith("/") ? "/" : ""}`,
      route,
    );
  const keys = keysOf(
    [record, ...Object.values(record).filter((part) => part?.constructor === Object)],
    parameter,
  );
  if (keys.length === 0) return "no key in the list";
  let [key] = keys;
  if (show) {
    const answers = await Promise.all(keys.map((each) => send(show, pathFor(show, each))));
    key =
      keys[
        answers.findIndex(({ status, json }) =>
          marked ? holderOf(json, "marked") : status === 200,
        )
      ];
    if (key === undefined) return "the GET of the record does not show it";
  }

  if (update?.exampleBody?.startsWith("{")) {
    const body = JSON.parse(update.exampleBody);
    for (const object of [body, ...Object.values(body)])
      if (object?.id !== undefined && typeof object.id === typeof key) object.id = key;
    const changed = await sendMarked(send, update, pathFor(update, key), body, listed, "changed");
    if (changed?.status >= 300) return `${update.verb} gave ${changed.status}`;
    const holder = changed && recordsIn(await read()).find((each) => holderOf(each, "changed"));
    if (changed && !holder) return `the ${update.verb} does not show`;
    // A record that is named by a text may have just been given another.
    const keyName = Object.keys(record).find((name) => record[name] === key);
    key = holder?.[keyName] ?? key;
  }
  if (!remove) return undefined;
  const { status } = await send(remove, pathFor(remove, key), remove.exampleBody);
  if (status >= 300) return `DELETE gave ${status}`;
  return recordsIn(await read()).length < recordsIn(listed).length
    ? undefined
    : "the DELETE does not show";
}
