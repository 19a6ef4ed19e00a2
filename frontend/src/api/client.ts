import createClient from "openapi-fetch";
import { connection, updateConnection } from "./connection";
import { Problem } from "./problem";
import type { paths } from "./schema";

const PATIENCE_MS = 60_000;

/** Where the service is, without a final slash. A proxy may serve it below a path. */
export const serviceUrl: string = new URL(".", location.href).href.slice(0, -1);

/** Every failure is thrown as a {@link Problem}. */
export const api = createClient<paths>({ baseUrl: serviceUrl, fetch: send });

export async function body<T>(answer: Promise<{ data?: T }>): Promise<T> {
  return (await answer).data as T;
}

/** Options that send a file's own bytes, so that the service can tell their encoding. */
export function upload(file: File, type: string) {
  return { body: "", bodySerializer: () => file, headers: { "Content-Type": type } };
}

async function send(request: Request): Promise<Response> {
  const { token } = connection;
  if (token !== null) request.headers.set("Authorization", `Bearer ${token}`);
  try {
    const response = await exchange(request);
    updateConnection({ outage: undefined });
    return response;
  } catch (thrown) {
    if (request.signal.aborted) throw thrown;
    const problem = thrown instanceof Problem ? thrown : new Problem("The server cannot be reached.", 0);
    updateConnection({ outage: problem.isOutage ? problem.message : undefined });
    if (problem.status === 401 && token === connection.token) updateConnection({ refused: true });
    throw problem;
  }
}

async function exchange(request: Request): Promise<Response> {
  // Only a read is given up on: an upload may be slow, and would be stored all the same.
  const deadline = request.method === "GET" ? [AbortSignal.timeout(PATIENCE_MS)] : [];
  const response = await fetch(request, { signal: AbortSignal.any([request.signal, ...deadline]) });
  if (!response.ok) {
    const { detail, field } = await response.json().catch(() => ({}));
    throw new Problem(detail ?? `The server answered ${response.status}.`, response.status, field);
  }
  if (!response.headers.get("Content-Type")?.includes("json")) return response;
  // A seed has 64 bits and a JavaScript number 53, so a long one travels as text.
  return new Response((await response.text()).replace(/"seed":\s*(-?\d{16,})/g, '"seed":"$1"'), response);
}
