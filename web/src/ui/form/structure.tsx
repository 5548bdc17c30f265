import { Plus, X } from "lucide-react";
import { useId, useRef, type ReactNode } from "react";
import {
  useFieldArray,
  useFormState,
  type ArrayPath,
  type Control,
  type FieldArray,
  type Path,
  type FieldValues,
} from "react-hook-form";
import { Message } from "./field";

/** A titled part of a long form. */
export function FormSection({
  title,
  children,
}: {
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section
      aria-label={title}
      className="surface grid gap-4 p-5 pb-2 md:grid-cols-[9rem_minmax(0,1fr)]"
    >
      <h2 className="font-semibold">{title}</h2>
      <div className="grid gap-x-4 gap-y-1 sm:grid-cols-2">{children}</div>
    </section>
  );
}

/** Fields that make one thing together, such as an address. */
export function FieldGroup({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="col-span-full min-w-0">
      <legend className="text-muted mb-2 text-xs font-semibold tracking-wide uppercase">
        {label}
      </legend>
      <div className="grid gap-x-4 gap-y-1 sm:grid-cols-2">{children}</div>
    </fieldset>
  );
}

interface FieldListProps<T extends FieldValues, Name extends ArrayPath<T>> {
  control: Control<T>;
  name: Name;
  label: string;
  /** What one item is called, such as "phone". */
  noun: string;
  blank: FieldArray<T, Name>;
  /** The fields of one item. */
  children: (index: number) => ReactNode;
}

/** A list whose items can be added and removed. */
export function FieldList<T extends FieldValues, Name extends ArrayPath<T>>({
  control,
  name,
  label,
  noun,
  blank,
  children,
}: FieldListProps<T, Name>): ReactNode {
  const { fields, append, remove } = useFieldArray({ control, name });
  const { error } = control.getFieldState(name as Path<T>, useFormState({ control }));
  const addButton = useRef<HTMLButtonElement>(null);
  const id = useId();

  function removeAt(index: number): void {
    remove(index);
    addButton.current?.focus();
  }

  return (
    <FieldGroup label={label}>
      {fields.map((item, index) => (
        <div key={item.id} className="col-span-full flex gap-2">
          {children(index)}
          <button
            type="button"
            className="btn btn-ghost btn-square"
            aria-label={`Remove ${noun} ${index + 1}`}
            onClick={() => removeAt(index)}
          >
            <X />
          </button>
        </div>
      ))}
      <div className="col-span-full">
        <button ref={addButton} type="button" className="btn btn-sm" onClick={() => append(blank)}>
          <Plus /> Add a {noun}
        </button>
        <Message id={id} error={error?.root?.message ?? error?.message} />
      </div>
    </FieldGroup>
  );
}
