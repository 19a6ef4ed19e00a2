export function distinct<T>(values: T[]): T[] {
  return [...new Set(values)];
}

export function ascending(values: (number | undefined)[]): number[] {
  return distinct(values.filter((value) => value !== undefined)).sort((a, b) => a - b);
}

export function groupBy<T, Key>(values: T[], keyOf: (value: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const value of values) {
    const key = keyOf(value);
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
}

/** The values that are in exactly one of the two, ascending. */
export function symmetricDifference(first: number[], second: number[]): number[] {
  const odd = new Set(first);
  for (const value of second) if (!odd.delete(value)) odd.add(value);
  return [...odd].sort((a, b) => a - b);
}
