import type { Person } from "@aesop/sdk/demo";
import { useMutation, useSuspenseQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { persons } from "../../api/queries";

// Each row has a mutation of its own, so several deletes can be under way at once.
function PersonRow({ person }: { person: Person }): ReactNode {
  const remove = useMutation(persons.delete.mutationOptions());
  const name = `${person.firstName} ${person.lastName}`;
  const { street, postalCode, city } = person.address;
  return (
    <li className="list-row items-center">
      <div className="list-col-grow">
        <p className="font-medium">{name}</p>
        <p className="text-sm opacity-70">
          {street}, {postalCode} {city}
        </p>
        {remove.error && (
          <p role="alert" className="text-error text-sm">
            {remove.error.message}
          </p>
        )}
      </div>
      <button
        className="btn btn-sm w-20"
        aria-label={`Delete ${name}`}
        disabled={remove.isPending}
        onClick={() => remove.mutate(person.id)}
      >
        {remove.isPending ? <span role="status" className="loading loading-sm" /> : "Delete"}
      </button>
    </li>
  );
}

/** Everyone in the directory. */
export function PeopleList(): ReactNode {
  const { data: people } = useSuspenseQuery(persons.getAll.queryOptions());
  return (
    <ul className="list rounded-box border-base-300 border">
      {people.map((person) => (
        <PersonRow key={person.id} person={person} />
      ))}
    </ul>
  );
}
