import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import type { Problem } from "../api/problem";
import { useAction } from "../api/useAction";
import { Form } from "./fields";
import { Alert } from "./Loaded";

interface Props {
  title: string;
  /** The name of the button that confirms. */
  verb: string;
  dangerous?: boolean;
  onConfirm(): Promise<unknown>;
  onClose(): void;
  /** The fields that show their own problems. */
  fields?: string[];
  children(problem?: Problem): ComponentChildren;
}

/** A modal question. It stays open, with the reason, if the service refuses. */
export function Dialog({ title, verb, dangerous, onConfirm, onClose, fields = [], children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const action = useAction();
  const id = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const close = () => dialog.current?.close();
  return (
    <dialog ref={dialog} onClose={onClose} aria-labelledby={id}>
      <Form class="stack" onSubmit={() => action.run(() => onConfirm().then(close))}>
        <h2 id={id}>{title}</h2>
        {children(action.problem)}
        {!fields.some((field) => action.problem?.at(field)) && <Alert problem={action.problem} />}
        <div class="row end">
          <button type="button" onClick={close}>
            Close
          </button>
          <button type="submit" class={dangerous ? "danger" : "primary"} aria-busy={action.busy}>
            {verb}
          </button>
        </div>
      </Form>
    </dialog>
  );
}
