import type { Person } from "@aesop/sdk/demo";
import { useMutation } from "@tanstack/react-query";
import { Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { useCanEdit } from "../../api/account";
import { api } from "../../api/queries";
import { Avatar } from "../../ui/avatar";
import { DeleteButton } from "../../ui/delete-button";
import { Problem } from "../../ui/problem";
import { fullName } from "./facts";

/** One person in the list. Each row has its own mutation, so several deletes can be under way. */
export function PersonRow({ person }: { person: Person }): ReactNode {
  const remove = useMutation(api.persons.delete.mutationOptions());
  const name = fullName(person);
  return (
    <tr className="*:py-2">
      <td>
        <div className="flex items-center gap-3">
          <Avatar name={name} colour={person.colour} />
          <div className="min-w-0">
            <Link
              to={`/people/${person.id}`}
              className="link link-hover block truncate font-medium"
            >
              {name}
            </Link>
            <p className="text-muted text-xs">{person.team}</p>
          </div>
        </div>
        <Problem error={remove.error} lead="Not deleted." />
      </td>
      <td className="text-muted truncate max-md:hidden">{person.email}</td>
      <td className="truncate max-sm:hidden">{person.address.city}</td>
      <td className="pr-3 pl-0 text-right whitespace-nowrap">
        {useCanEdit() && (
          <>
            <Link
              to={`/people/${person.id}/edit`}
              aria-label={`Edit ${name}`}
              className="btn btn-ghost btn-sm btn-square"
            >
              <Pencil />
            </Link>
            <DeleteButton
              name={name}
              isBusy={remove.isPending}
              onDelete={() => remove.mutate(person.id)}
            />
          </>
        )}
      </td>
    </tr>
  );
}
