import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Caller } from "./types";

export const CallerContext = createContext<Caller>({ name: "", role: "read" });

/** Whether the service would let this user create something or, given its owner, change it. */
export function useMayWrite(owner?: string): boolean {
  const { name, role } = useContext(CallerContext);
  return role === "admin" || (role === "write" && (owner === undefined || owner === name));
}
