import type { ComponentChildren, JSX } from "preact";

type Fact = readonly [name: string, value: ComponentChildren];

/** A strip of named values. One without a value is left out. */
export function Facts({ facts, large }: { facts: Fact[]; large?: boolean }): JSX.Element {
  return (
    <dl class={large ? "facts large" : "facts"}>
      {facts
        .filter(([, value]) => value !== undefined)
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
