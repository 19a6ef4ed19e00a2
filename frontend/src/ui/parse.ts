import { Problem } from "../api/problem";

/** Readers of what people type into a field. Each throws a {@link Problem} that names the field. */

/** Takes 10000, 10,000, 10 000 and 1e4. It refuses 10.000, which is ten to some and ten thousand to others. */
export function whole(field: string, text: string): number {
  const digits = text.trim().replace(/[,_\s](?=\d{3}(\D|$))/g, "");
  if (/^\d+$|^\d+(\.\d+)?e\+?\d+$/i.test(digits) && Number.isSafeInteger(Number(digits))) return Number(digits);
  throw expected(field, "a whole number", text);
}

export function decimal(field: string, text: string): number {
  if (/^(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i.test(text.trim())) return Number(text);
  throw expected(field, "a number such as 0.05", text);
}

export function list<T>(field: string, text: string, read: (field: string, text: string) => T): T[] {
  const entries = text.split(/[,;\s]+/).filter(Boolean);
  if (entries.length === 0) throw Problem.invalid(field, "needs at least one entry");
  return entries.map((entry) => read(field, entry));
}

export function optional<T>(field: string, text: string, read: (field: string, text: string) => T): T | undefined {
  return text.trim() === "" ? undefined : read(field, text);
}

/** A number if that is exact. Otherwise the text, which the service reads: a fraction of d, or a 64-bit seed. */
export function numberOrText(field: string, text: string): number | string {
  const trimmed = text.trim();
  if (trimmed === "") throw Problem.invalid(field, "is needed");
  return /^\d{1,15}$/.test(trimmed) ? Number(trimmed) : trimmed;
}

/** Words between commas. One that holds a comma stands in double quotes. */
export function words(text: string): string[] {
  return [...text.matchAll(/\s*(?:"((?:[^"]|"")*)"\s*(?=,|$)|([^,]+))/g)]
    .map(([, quoted, bare = ""]) => quoted?.replaceAll('""', '"') ?? bare.trim())
    .filter(Boolean);
}

export function wordsText(entries: string[]): string {
  return entries.map((word) => (/[,"]|^\s|\s$/.test(word) ? `"${word.replaceAll('"', '""')}"` : word)).join(", ");
}

function expected(field: string, what: string, text: string): Problem {
  return Problem.invalid(field, text.trim() ? `expected ${what}, but found "${text.trim()}"` : "is needed");
}
