import { blankPerson, Person } from "@aesop/sdk/demo";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useNavigate } from "react-router";
import { api } from "../../api/queries";
import { useSchemaForm } from "../../ui/form/form";
import { Page } from "../../ui/page";
import { PersonForm } from "./person-form";

/** Adds someone to the directory. */
export default function NewPersonPage(): ReactNode {
  const navigate = useNavigate();
  const form = useSchemaForm(Person, blankPerson);
  const create = useMutation(api.persons.create.mutationOptions());
  async function save(person: Person): Promise<void> {
    const { id } = await create.mutateAsync(person);
    await navigate(`/people/${id}`, { replace: true });
  }
  return (
    <Page
      title="Add a person"
      lead="A name and an email are enough."
      back={{ to: "/people", label: "People" }}
    >
      <PersonForm form={form} onSubmit={save} cancelTo="/people" />
    </Page>
  );
}
