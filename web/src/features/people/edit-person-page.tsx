import { Person } from "@aesop/sdk/demo";
import { useMutation } from "@tanstack/react-query";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { useNavigate } from "react-router";
import { api } from "../../api/queries";
import { useSchemaForm } from "../../ui/form/form";
import { Page } from "../../ui/page";
import { facts, fullName, type Fact } from "./facts";
import { differences, merge } from "./merge";
import { PersonForm } from "./person-form";
import { WithPerson } from "./with-person";

interface Conflict {
  theirs: Person;
  clashes: Fact[];
}

function ConflictNotice({ theirs, clashes }: Conflict): ReactNode {
  return (
    <div
      role="alert"
      ref={(notice) => notice?.scrollIntoView({ block: "nearest" })}
      className="rounded-box border-warning bg-warning/10 flex flex-col gap-1 border p-4 text-sm wrap-anywhere"
    >
      <p className="font-semibold">Someone else changed this person while you were editing.</p>
      <p>
        What you typed is kept, and their other changes are filled in. Check it, then save again.
      </p>
      {clashes.map((fact) => (
        <p key={fact}>
          <b>{facts[fact].label}:</b> saving replaces their “{facts[fact].show(theirs)}”.
        </p>
      ))}
    </div>
  );
}

function Editor({ person }: { person: Person }): ReactNode {
  const navigate = useNavigate();
  const form = useSchemaForm(Person, person);
  const update = useMutation(api.persons.update.mutationOptions());
  const [conflict, setConflict] = useState<Conflict>();
  /** The stored copy that the form's values started from. */
  const base = useRef(person);
  const address = `/people/${person.id}`;

  // The form may have opened on a cached copy. Until something is typed, it takes a newer one.
  useEffect(() => {
    if (person.version <= base.current.version) return;
    if (differences(base.current, form.getValues()).length > 0) return;
    base.current = person;
    form.reset(person);
  }, [form, person]);

  async function save(mine: Person): Promise<void> {
    const { kind, value: theirs } = await update.mutateAsync(mine);
    if (kind === "Saved") return navigate(address, { replace: true });
    const { merged, clashes } = merge(base.current, form.getValues(), theirs);
    base.current = theirs;
    form.reset(merged);
    setConflict({ theirs, clashes });
  }

  return (
    <Page title={`Edit ${fullName(person)}`} back={{ to: address, label: fullName(person) }}>
      <PersonForm
        form={form}
        onSubmit={save}
        cancelTo={address}
        notice={conflict && <ConflictNotice {...conflict} />}
      />
    </Page>
  );
}

/** Changes one person, and never over someone else's change without saying so. */
export default function EditPersonPage(): ReactNode {
  return <WithPerson outlastsDelete>{(person) => <Editor person={person} />}</WithPerson>;
}
