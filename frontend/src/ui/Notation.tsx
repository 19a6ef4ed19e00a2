import { h, type JSX } from "preact";
import { runsOf } from "./markup";

const TAGS = { variable: "var", sub: "sub", sup: "sup" };

/** Sets the markup of {@link runsOf}. It is for the dashboard's own words: a user's text is never markup. */
export function Notation({ text }: { text: string }): JSX.Element {
  return <>{runsOf(text).map((run) => (run.style === "plain" ? run.text : h(TAGS[run.style], null, run.text)))}</>;
}
