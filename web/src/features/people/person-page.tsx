import type { Person } from "@aesop/sdk/demo";
import { useMutation } from "@tanstack/react-query";
import { Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { Link, useNavigate } from "react-router";
import { useCanEdit } from "../../api/account";
import { api } from "../../api/queries";
import { DeleteButton } from "../../ui/delete-button";
import { Page, Section } from "../../ui/page";
import { Problem } from "../../ui/problem";
import { facts, fullName, type Fact } from "./facts";
import { WithPerson } from "./with-person";

const sections: Record<string, Fact[]> = {
  Contact: ["email", "phones", "address", "born", "notes"],
  Work: ["team", "employment", "isRemote", "hoursPerWeek", "startsAt", "awayUntil"],
};

function Value({ person, fact }: { person: Person; fact: Fact }): ReactNode {
  const text = facts[fact].show(person);
  if (text === "") return <span className="text-muted">Not given</span>;
  if (fact !== "email") return text;
  return (
    <a
      className="link link-primary"
      href={`mailto:${text.split("@").map(encodeURIComponent).join("@")}`}
    >
      {text}
    </a>
  );
}

function Details({ person }: { person: Person }): ReactNode {
  const navigate = useNavigate();
  const remove = useMutation(api.persons.delete.mutationOptions());
  const name = fullName(person);
  const actions = (
    <>
      <Link to="edit" className="btn btn-primary">
        <Pencil /> Edit
      </Link>
      <DeleteButton
        name={name}
        isBusy={remove.isPending}
        onDelete={() => remove.mutate(person.id, { onSuccess: () => void navigate("/people") })}
      />
    </>
  );
  return (
    <Page
      title={name}
      lead={`${person.employment} in ${person.team}`}
      back={{ to: "/people", label: "People" }}
      actions={useCanEdit() && actions}
    >
      <Problem error={remove.error} lead="Not deleted." />
      <div className="grid gap-6 md:grid-cols-2">
        {Object.entries(sections).map(([title, fields]) => (
          <Section key={title} title={title}>
            <dl
              className="surface divide-base-300 grow divide-y border-t-4 px-4 text-sm"
              style={{ borderTopColor: person.colour }}
            >
              {fields.map((fact) => (
                <div key={fact} className="grid gap-x-2 py-3 sm:grid-cols-[7.5rem_minmax(0,1fr)]">
                  <dt className="text-muted">{facts[fact].label}</dt>
                  <dd className="wrap-anywhere whitespace-pre-line">
                    <Value person={person} fact={fact} />
                  </dd>
                </div>
              ))}
            </dl>
          </Section>
        ))}
      </div>
    </Page>
  );
}

/** All that is known of one person. */
export default function PersonPage(): ReactNode {
  return <WithPerson>{(person) => <Details person={person} />}</WithPerson>;
}
