import type { Problem } from "../api/problem";

/** A part of a form: its value, where that stands in the request, and what is wrong with the request. */
export interface Part<T> {
  value: T;
  onChange(value: T): void;
  path?: string;
  problem?: Problem;
}

/** Gives the props that tie a field to one key of the part. `field` is its name in the request, if that differs. */
export function binder<T>({ value, onChange, path, problem }: Part<T>) {
  return <Key extends keyof T & string>(key: Key, field: string = key) => ({
    value: value[key],
    onChange: (entry: T[Key]) => onChange({ ...value, [key]: entry }),
    error: problem?.at(path ? `${path}.${field}` : field),
  });
}
