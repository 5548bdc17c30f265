import type { ReactNode } from "react";
import { Counter } from "../features/counter/counter";
import { PeopleList } from "../features/people/people-list";
import { Region } from "../ui/region";

/** The whole page. */
export function App(): ReactNode {
  return (
    <main className="mx-auto flex max-w-2xl flex-col gap-6 p-6">
      <h1 className="text-3xl font-bold">Directory</h1>
      <Region title="Counter">
        <Counter />
      </Region>
      <Region title="People">
        <PeopleList />
      </Region>
    </main>
  );
}
