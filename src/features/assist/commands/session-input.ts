import { UserError } from "../../../basics/errors";
import { textInput, type Input } from "../../../commands/command";
import { numberOf } from "../../../vault/values";

/** The number that `--session` gives, if it was given. */
export function sessionInput(input: Input): number | undefined {
  const given = textInput(input, "session");
  const number = numberOf(given?.replace(/^session\s*/i, ""));
  if (given !== undefined && (number === undefined || number < 0))
    throw new UserError(`"${given}" is not a session's number. Give one such as 12.`);
  return number;
}
