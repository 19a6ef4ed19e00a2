import type { ComponentChildren, JSX } from "preact";

interface Props {
  title: string;
  /** Choices that apply to the whole section. */
  controls?: ComponentChildren;
  children: ComponentChildren;
}

export function Section({ title, controls, children }: Props): JSX.Element {
  return (
    <section class="stack" aria-label={title}>
      <div class="section-title">
        <h2>{title}</h2>
        <div class="row inline-fields">{controls}</div>
      </div>
      {children}
    </section>
  );
}
