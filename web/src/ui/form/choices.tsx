import type { ReactNode } from "react";
import type { FieldValues } from "react-hook-form";
import { Frame, Message, useBinding, type FieldProps } from "./field";

type ChoiceProps<T extends FieldValues, Name extends string> = FieldProps<T, Name> & {
  options: readonly Name[];
};

/** One of a union's cases, from a list that drops down. */
export function SelectField<T extends FieldValues, Name extends string>(
  props: ChoiceProps<T, Name>,
): ReactNode {
  const { value, setValue, error, attributes } = useBinding<T, Name>(props);
  return (
    <Frame {...props} id={attributes.id} error={error}>
      <select
        className={`select w-full ${error ? "select-error" : ""}`}
        {...attributes}
        value={value}
        onChange={({ target }) => setValue(target.value as Name)}
      >
        {props.options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    </Frame>
  );
}

/** One of a union's cases, with all of them in sight. */
export function RadioField<T extends FieldValues, Name extends string>(
  props: ChoiceProps<T, Name>,
): ReactNode {
  const { value, setValue, error, attributes } = useBinding<T, Name>(props);
  const { id, name, ref, onBlur, ...described } = attributes;
  return (
    <fieldset role="radiogroup" {...described}>
      <legend className="mb-1 text-sm font-medium">{props.label}</legend>
      <div className="flex min-h-10 flex-wrap items-center gap-x-4 gap-y-2">
        {props.options.map((option) => (
          <label key={option} className="flex cursor-pointer items-center gap-2 text-sm">
            <input
              type="radio"
              className="radio radio-sm checked:radio-primary"
              name={name}
              ref={option === value ? ref : undefined}
              checked={option === value}
              onChange={() => setValue(option)}
              onBlur={onBlur}
            />
            {option}
          </label>
        ))}
      </div>
      <Message id={id} error={error} hint={props.hint} />
    </fieldset>
  );
}

/** Yes or no. */
export function CheckboxField<T extends FieldValues>(props: FieldProps<T, boolean>): ReactNode {
  const { value, setValue, error, attributes } = useBinding(props);
  return (
    <div className="self-end">
      <label className="flex min-h-10 w-fit cursor-pointer items-center gap-2 text-sm font-medium">
        <input
          type="checkbox"
          className="checkbox checkbox-sm checked:checkbox-primary"
          {...attributes}
          checked={value}
          onChange={({ target }) => setValue(target.checked)}
        />
        {props.label}
      </label>
      <Message id={attributes.id} error={error} hint={props.hint} />
    </div>
  );
}
