/** A piece of plain prose, and the sources (see ../sources.ts) that it was made from. */
export interface Line {
  value: string;
  from: string[];
}

/** The plain prose of one page, by property. A property is undefined when there is nothing worth saying. */
export type Lines = Record<string, Line | undefined>;

export function line(value: string | undefined, ...from: string[]): Line | undefined {
  return value ? { value, from } : undefined;
}
