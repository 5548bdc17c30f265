import type { MockStore, Query } from "@aesop/mock-server";
import {
  Person,
  type PeopleOrder,
  type PeoplePage,
  type PeopleQuery,
  type Team,
} from "@aesop/sdk/demo";

const orders: Record<PeopleOrder, Query<Person>> = {
  LastName: { orderBy: "lastName", thenBy: "firstName" },
  Email: { orderBy: "email" },
  City: { orderBy: "address.city", thenBy: "lastName" },
};

/** A phone number as its digits, without the zeros that dialling puts first. So `06 39` finds `+33 6 39`. */
function asDigits(search: string): string | undefined {
  const digits = search.replace(/\(0\)|\D/g, "").replace(/^0+/, "");
  return /^[\d\s+()./-]+$/.test(search) && digits.length >= 5 ? digits : undefined;
}

/** One page of the people who match a search, in one team or in all. */
export async function searchPeople(
  store: MockStore,
  { search, sortBy, descending, page, pageSize }: PeopleQuery,
  team?: Team,
): Promise<PeoplePage> {
  const people = store.collection(Person);
  const where = { team };
  const digits = asDigits(search);
  const isNumber = digits !== undefined && (await people.count({ where, search: digits })) > 0;
  const wanted = { where, search: isNumber ? digits : search };
  const range = { descending, offset: (page - 1) * pageSize, limit: pageSize };
  return {
    items: await people.find({ ...wanted, ...orders[sortBy], ...range }),
    total: await people.count(wanted),
  };
}
