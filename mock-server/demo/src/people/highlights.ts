import type { Collection, MockStore } from "@aesop/mock-server";
import { Person, Team, type Highlights } from "@aesop/sdk/demo";

const listed = 5;
/** How many of the latest returns are looked at. */
const absences = 200;

const monthAndDay = (day: string | null): string => day?.slice(5) ?? "";

/** Goes month by month, so that a large directory is not read whole. */
async function nextBirthdays(people: Collection<Person>, today: string): Promise<Person[]> {
  const found: Person[] = [];
  const isPast = ({ born }: Person): boolean => monthAndDay(born) < monthAndDay(today);
  for (let ahead = 0; ahead <= 12 && found.length < listed; ahead++) {
    const month = ((Number(today.slice(5, 7)) - 1 + ahead) % 12) + 1;
    const search = `-${String(month).padStart(2, "0")}-`;
    const born = await people.find({ search, searchIn: "born" });
    // This month's days that have passed come last, a year on.
    const coming = ahead % 12 === 0 ? born.filter((each) => isPast(each) === ahead > 0) : born;
    coming.sort((a, b) => monthAndDay(a.born).localeCompare(monthAndDay(b.born)));
    found.push(...coming.slice(0, listed - found.length));
  }
  return found;
}

/** Whose birthday is next, who is away, and how large each team is. */
export async function highlightsOf(
  store: MockStore,
  today: string,
  now: Date,
): Promise<Highlights> {
  const people = store.collection(Person);
  const latest = await people.find({ orderBy: "awayUntil", descending: true, limit: absences });
  const away = latest.filter(({ awayUntil }) => awayUntil && awayUntil > now).reverse();
  const sizes = Team.options.map(async (team) => ({
    team,
    size: await people.count({ where: { team } }),
  }));
  return {
    teams: await Promise.all(sizes),
    birthdays: await nextBirthdays(people, today),
    away: away.slice(0, listed),
  };
}
