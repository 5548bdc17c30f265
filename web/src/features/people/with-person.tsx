import { Person } from "@aesop/sdk/demo";
import { useSuspenseQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { useParams } from "react-router";
import { api } from "../../api/queries";
import { NotFound } from "../../ui/not-found";

interface WithPersonProps {
  /** Keeps showing a person who is deleted meanwhile, so that what was typed is not lost. */
  outlastsDelete?: boolean;
  children: (person: Person) => ReactNode;
}

const missing = <NotFound what="person" way={{ to: "/people", label: "See everyone" }} />;

function Loaded({ id, outlastsDelete, children }: WithPersonProps & { id: number }): ReactNode {
  const { data } = useSuspenseQuery(api.persons.get.queryOptions(id));
  const [first] = useState(data);
  const person = data ?? (outlastsDelete ? first : null);
  return person ? children(person) : missing;
}

/** Loads the person whom the address names, or says that there is none. */
export function WithPerson(props: WithPersonProps): ReactNode {
  const { data: id } = Person.shape.id.safeParse(Number(useParams().id));
  return id === undefined ? missing : <Loaded id={id} {...props} />;
}
