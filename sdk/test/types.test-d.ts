import { annotate, createClient, defineApi, fs, procedure, type Infer } from "@aesop/sdk";
import { createQueries } from "@aesop/sdk/query";
import { createHandler, implement, type Call } from "@aesop/sdk/server";
import {
  QueryClient,
  skipToken,
  useMutation,
  useQuery,
  useSuspenseInfiniteQuery,
  useSuspenseQuery,
} from "@tanstack/react-query";
import { expectTypeOf, test } from "vitest";
import * as classic from "zod";
import * as z from "zod/mini";

type Person = { id: number; born: Date | null };
const Person = fs.record<Person>("Person", { id: fs.int32, born: fs.option(fs.dateTime) });
const api = defineApi("Api", {
  count: procedure([fs.unit], fs.int32),
  increment: procedure([], fs.unit),
  list: procedure([], z.array(Person)),
  page: procedure([fs.int32, classic.string()], z.array(Person)),
  delete: procedure([fs.int64], fs.result(fs.unit, z.string())),
});
const client = createClient(api);
const queries = createQueries(client);

test("client functions are typed by the contract", () => {
  expectTypeOf(client.increment()).toEqualTypeOf<Promise<void>>();
  expectTypeOf(client.page).parameters.toEqualTypeOf<[number, string]>();
  expectTypeOf(client.delete.with({})(1n)).resolves.toEqualTypeOf<fs.Result<null, string>>();
  // @ts-expect-error -- an int64 is a bigint
  void client.delete(1);
});

test("client functions fit TanStack Query as they are", () => {
  const { count, increment } = client;
  expectTypeOf(useSuspenseQuery({ queryKey: ["count"], queryFn: count }).data).toBeNumber();
  useMutation({ mutationFn: increment }).mutate();
  useMutation({ mutationFn: client.delete }).mutate(1n);
});

test("query options carry their data's type", () => {
  expectTypeOf(useSuspenseQuery(queries.list.queryOptions()).data).toEqualTypeOf<Person[]>();
  const { data } = useQuery({ ...queries.list.queryOptions(), select: (all) => all.length });
  expectTypeOf(data).toEqualTypeOf<number | undefined>();
  const cache = new QueryClient();
  void cache.prefetchQuery(queries.page.queryOptions(1, "a"));
  expectTypeOf(cache.getQueryData(queries.count.queryKey())).toEqualTypeOf<number | undefined>();

  const pages = useSuspenseInfiniteQuery(
    queries.page.infiniteQueryOptions((page) => [page, "a"], {
      initialPageParam: 0,
      getNextPageParam: (last, _all, page) => (last.length ? page + 1 : null),
    }),
  );
  expectTypeOf(pages.data.pages).toEqualTypeOf<Person[][]>();
});

test("mutations take nothing, one value or a tuple", () => {
  useMutation(queries.increment.mutationOptions()).mutate();
  useMutation(queries.page.mutationOptions()).mutate([1, "a"]);
  queries.delete.mutationOptions({
    optimistic(cache, id) {
      expectTypeOf(id).toBeBigInt();
      cache.update(queries.page.anyQueryKey, (people) => people.filter(({ born }) => born));
      // @ts-expect-error -- the count is a number
      cache.update(queries.count.queryKey(), () => "many");
    },
  });
});

test("annotations are checked, and type the propagated error", () => {
  // @ts-expect-error -- no such procedure
  annotate(api, { remove: { read: true } });
  // @ts-expect-error -- no such sibling
  annotate(api, { delete: { invalidates: ["lists"] } });
  const { count } = createClient(annotate(api, { count: { error: z.object({ code: fs.int32 }) } }));
  const error: unknown = null;
  if (count.isError(error)) expectTypeOf(error.value).toEqualTypeOf<{ code: number }>();
});

test("unions and records have the documented types", () => {
  const Shape = fs.union({
    Dot: [],
    Circle: [fs.float],
    At: [fs.int32, fs.char],
    Box: { w: fs.float, h: fs.float },
  });
  expectTypeOf(Shape.parse(null)).toEqualTypeOf<
    | { kind: "Dot" }
    | { kind: "Circle"; value: number }
    | { kind: "At"; value: [number, string] }
    | { kind: "Box"; value: { w: number; h: number } }
  >();
  const Draft = z.omit(Person, { id: true });
  expectTypeOf(Draft.parse(null)).toEqualTypeOf<{ born: Date | null }>();
  expectTypeOf<Infer<typeof Person>>().toEqualTypeOf<Person>();
});

test("a handler must supply the context that its functions ask for", () => {
  const small = defineApi("Small", { whoAmI: procedure([], z.string()) });
  const service = implement(small, {
    whoAmI: ({ context }: Call<{ user: string }>) => context.user,
  });
  createHandler([service], { context: () => ({ user: "ann" }) });
  createHandler([service], { context: (request) => ({ user: request.url }) });
  // @ts-expect-error -- the context is missing
  createHandler([service], {});
  // @ts-expect-error -- the user is no string
  createHandler([service], { context: (request) => ({ user: request.body }) });
  // @ts-expect-error -- the context has no user
  createHandler([service], { context: () => ({}) });
  // @ts-expect-error -- the result is a string
  implement(small, { whoAmI: () => 1 });
});

test("a function can return a union's case with no annotation", () => {
  const small = defineApi("Small", {
    half: procedure([fs.int32], fs.result(fs.int32, z.string())),
  });
  implement(small, {
    half: async (n) => (n % 2 ? { ok: false, error: "Odd." } : { ok: true, value: n / 2 }),
  });
  implement(small, {
    half: async (n, { context }: Call<{ step: number }>) => ({ ok: true, value: n / context.step }),
  });
  // @ts-expect-error -- an error is a string
  implement(small, { half: async () => ({ ok: false, error: 1 }) });
});

test("skipToken switches a query off, and does not fit Suspense", () => {
  const page = 1 as number | undefined;
  const options = queries.page.queryOptions(page ?? skipToken, "a");
  expectTypeOf(useQuery(options).data).toEqualTypeOf<Person[] | undefined>();
  expectTypeOf(useQuery(queries.list.queryOptions(skipToken)).data).toEqualTypeOf<
    Person[] | undefined
  >();
  expectTypeOf<Parameters<typeof queries.page.queryOptions>>().toEqualTypeOf<[number, string]>();
  // @ts-expect-error A suspended query must have data.
  useSuspenseQuery(options);
});
