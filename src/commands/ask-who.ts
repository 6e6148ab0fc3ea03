import { Cancelled } from "../basics/errors";
import type { Mapping } from "../campaign/people/mappings";
import { currentPcs } from "../campaign/people/party";
import { GM, IGNORED } from "../campaign/people/players";
import { textInput, type Option } from "./command";
import type { Job } from "./job";

/** Asks the GM which character each of some people plays. `more` are further answers to offer. */
export async function askWho(
  job: Job,
  title: string,
  explanation: string,
  people: { name: string; help: string }[],
  ...more: string[]
): Promise<Mapping[]> {
  const choices = [...currentPcs(await job.campaign()).map(({ name }) => name), GM, IGNORED, ...more];
  const options = people.map(({ name, help }, i): Option => ({
    name: `who-${i}`,
    kind: "text",
    ask: name,
    help,
    choices,
    labels: { "": "Decide later" },
  }));
  const answers = await job.host.ask(title, options, explanation);
  if (!answers && job.host.canAsk) throw new Cancelled();
  return people.flatMap(({ name }, i) => {
    const character = textInput(answers ?? {}, `who-${i}`);
    return character ? { handle: name, character } : [];
  });
}
