import { UserError } from "../../../basics/errors";
import { textInput, type Input } from "../../../commands/command";
import { readNumeral } from "../../../conventions/session-number";
import { readNumber } from "../reading/numbers";

export function numberInput(input: Input, name: string): number | undefined {
  const text = textInput(input, name);
  const number = text === undefined ? undefined : (readNumber(text) ?? readNumeral(text) ?? -1);
  if (number !== undefined && number < 0)
    throw new UserError(`The ${name} must be a number such as 3, and "${text}" is not.`);
  return number;
}
