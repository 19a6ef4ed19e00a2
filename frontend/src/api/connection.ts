import { useEffect, useState } from "preact/hooks";

interface Connection {
  token: string | null;
  /** The server answered 401 to the current token, or to the lack of one. */
  refused: boolean;
  /** Why the last request got no answer. */
  outage?: string;
}

const TOKEN_KEY = "quilt.token";
const listeners = new Set<(connection: Connection) => void>();

export let connection: Connection = { token: storage()?.getItem(TOKEN_KEY) ?? null, refused: false };

/** A browser that blocks site data throws at the mere mention of its storage. */
function storage(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

export function updateConnection(change: Partial<Connection>): void {
  if (Object.entries(change).every(([key, value]) => connection[key as keyof Connection] === value)) return;
  connection = { ...connection, ...change };
  for (const listener of listeners) listener(connection);
}

export function setToken(token: string | null): void {
  if (token === null) storage()?.removeItem(TOKEN_KEY);
  else storage()?.setItem(TOKEN_KEY, token);
  updateConnection({ token, refused: false });
}

export function useConnection(): Connection {
  const [current, setCurrent] = useState(connection);
  useEffect(() => {
    listeners.add(setCurrent);
    setCurrent(connection);
    return () => void listeners.delete(setCurrent);
  }, []);
  return current;
}
