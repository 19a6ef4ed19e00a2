import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import { withShortNumbers } from "./format";
import { Notation } from "./Notation";

interface FieldProps {
  /** In the markup of {@link Notation}. */
  label: string;
  hint?: string;
  error?: string;
  size?: "short" | "wide";
}

interface ValueProps<T> extends FieldProps {
  value: T;
  onChange(value: T): void;
}

export type Option<T> = readonly [value: T, name: string];

interface ControlAttributes {
  id: string;
  "aria-invalid": boolean;
  "aria-describedby"?: string;
}

export function Field(props: FieldProps & { children(control: ControlAttributes): JSX.Element }): JSX.Element {
  const { label, hint, error, size = "", children } = props;
  const id = useId();
  const note = error ?? hint;
  return (
    <div class={`field ${size}`}>
      <label for={id}>
        <Notation text={label} />
      </label>
      {children({ id, "aria-invalid": error !== undefined, "aria-describedby": note && `${id}-note` })}
      {note && (
        <small id={`${id}-note`} class={error ? "error" : "muted"}>
          {note}
        </small>
      )}
    </div>
  );
}

export function TextField(
  props: ValueProps<string> & { type?: "search" | "password"; placeholder?: string },
): JSX.Element {
  return (
    <Field {...props}>
      {(control) => (
        <input
          {...control}
          type={(props.type ?? "text") as "text"}
          value={props.value}
          placeholder={props.placeholder}
          autocomplete="off"
          spellcheck={false}
          onInput={(event) => props.onChange(event.currentTarget.value)}
        />
      )}
    </Field>
  );
}

export function SelectField<T>(props: ValueProps<T> & { options: readonly Option<T>[] }): JSX.Element {
  const { options, value, onChange } = props;
  return (
    <Field {...props}>
      {(control) => (
        <select
          {...control}
          value={options.findIndex(([option]) => option === value)}
          onChange={(event) => onChange((options[event.currentTarget.selectedIndex] as Option<T>)[0])}
        >
          {options.map(([option, name], index) => (
            <option key={String(option)} value={index}>
              {name}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function Slider(
  props: ValueProps<number> & { min: number; max: number; step: number; text: string },
): JSX.Element {
  const { label, min, max, step, value, text, onChange } = props;
  const id = useId();
  return (
    <div class="slider">
      <label for={id}>
        <Notation text={label} />
      </label>
      <input
        type="range"
        {...{ id, min, max, step, value }}
        aria-valuetext={text}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
      />
      <output for={id}>{text}</output>
    </div>
  );
}

export function Checkbox(props: {
  checked: boolean;
  onChange(checked: boolean): void;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.children}
    </label>
  );
}

/** A few buttons of which one is pressed. */
export function Switch<T>({
  label,
  options,
  value,
  onChange,
}: ValueProps<T> & { options: readonly Option<T>[] }): JSX.Element {
  return (
    <fieldset class="joined" aria-label={label}>
      {options.map(([option, name]) => (
        <button key={name} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {name}
        </button>
      ))}
    </fieldset>
  );
}

export function Form(props: { class?: string; onSubmit(): void; children: ComponentChildren }): JSX.Element {
  function submit(event: Event): void {
    event.preventDefault();
    props.onSubmit();
  }
  return (
    <form class={props.class} onSubmit={submit}>
      {props.children}
    </form>
  );
}

export function optionsOf<T extends string>(names: Record<T, string>): Option<T>[] {
  return Object.entries(names) as [T, string][];
}

export function plainOptions<T>(values: readonly T[]): Option<T>[] {
  return values.map((value) => [value, withShortNumbers(String(value))]);
}
