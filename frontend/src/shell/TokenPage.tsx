import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { setToken } from "../api/connection";
import { Form, TextField } from "../ui/fields";
import { PageTitle } from "../ui/PageTitle";

export function TokenPage({ rejected }: { rejected: boolean }): JSX.Element {
  const [text, setText] = useState("");
  const token = text.trim();
  const malformed = !/^[\w.~+/=-]*$/.test(token);
  const refusal = rejected && !token ? "The server does not know that token, or it was revoked." : undefined;
  return (
    <div class="narrow">
      <PageTitle title="This Quilt asks for a token" />
      <Form class="card stack" onSubmit={() => token && !malformed && setToken(token)}>
        <TextField
          label="Token"
          type="password"
          value={text}
          onChange={setText}
          error={malformed ? "A token has no spaces, quotes or accented letters." : refusal}
          hint="It is kept in this browser until you choose Forget token."
        />
        <p class="muted">
          Whoever runs the server makes one with <code>quilt token create NAME</code>.
        </p>
        <div class="row">
          <button type="submit" class="primary">
            Continue
          </button>
          {rejected && (
            <button type="button" onClick={() => setToken(null)}>
              Forget token
            </button>
          )}
        </div>
      </Form>
    </div>
  );
}
