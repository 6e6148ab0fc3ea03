import { UserError } from "../../../basics/errors";

/** The deepest nesting of JSON values or HTML elements that is read. Real exports stay under 30. */
export const MAX_DEPTH = 200;

/** `place` is a line or a JSON path, and `problem` says what was expected there. */
export function mistake(path: string, place: string, problem: string): UserError {
  return new UserError(`${path}, ${place}: ${problem}. Correct it or export it again. Nothing in it was filed.`);
}

export function tooDeep(path: string, line: number): UserError {
  return mistake(path, `line ${line}`, `expected at most ${MAX_DEPTH} levels of nesting`);
}
