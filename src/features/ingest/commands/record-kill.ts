// For a table that plays on paper. A kill's note is the GM's own from the start.
import { publishChoicesIn } from "../../../audience/publish-choice";
import { UserError } from "../../../basics/errors";
import { named, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { currentPcs, pcMeant } from "../../../campaign/people/party";
import { realNamesIn, replaceRealNames } from "../../../campaign/people/real-names";
import { sessionCalled, playedSessions } from "../../../campaign/sessions/sessions";
import { campaignHolding } from "../../../campaign/several";
import { textInput, type Input, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { replaceLinks } from "../../../markdown/links";
import { wordsOf } from "../../../text/fold";
import { composeNote } from "../../../vault/properties";
import { creatureMeant, fileCreatures } from "../creatures";
import { killNote } from "../kills";
import { startFiling } from "../merging/filing";
import { sessionFor } from "../session-times";
import { numberInput } from "./number-input";

/** Kills are on the site, so one would give away the true name of a person whom the GM has hidden. */
function refuseHiddenName(campaign: Campaign, creature: string): void {
  const isHidden = (entity: Entity): boolean => publishChoicesIn(campaign)(entity).hiddenReason !== undefined;
  const person = named(campaign, creature).find(
    (entity) => entity.type === "npc" && wordsOf(entity.name) === wordsOf(creature) && isHidden(entity),
  );
  if (person)
    throw new UserError(
      `${person.path} is hidden from players, and the kill would show its name. Type what the party knew them as, or show the note first.`,
    );
}

export async function recordKill(job: Job, input: Input): Promise<Outcome> {
  const before = await job.campaign();
  const clean = (name: string): string | undefined =>
    replaceRealNames(textInput(input, name) ?? "", realNamesIn(before)) || undefined;
  const [who, typed] = [clean("killer"), clean("creature")];
  const killer = pcMeant(before, who);
  if (!killer) {
    const names = currentPcs(before)
      .map(({ name }) => name)
      .join(", ");
    throw new UserError(
      `There is no player character "${who ?? ""}". ${names ? `Use one of: ${names}.` : "Make a note with type: pc first."}`,
    );
  }
  if (!typed) throw new UserError("Say what was slain, such as Goblin.");
  const creature = creatureMeant(before, replaceLinks(typed));
  refuseHiddenName(before, creature);
  const own = campaignHolding(before, killer);
  const [number, count] = [numberInput(input, "session"), numberInput(input, "count")];
  const session = number === undefined ? playedSessions(own).at(-1) : sessionFor(own, { session: number });
  if (number !== undefined && !session)
    throw new UserError(`There is no session ${number}. Make its note with New session first.`);

  const title = `Record kill: ${killer.name} slays ${creature}`;
  const bestiary = startFiling(before);
  fileCreatures(bestiary, [], [creature]);
  await job.apply({ ...bestiary.finish(), title });

  const filing = startFiling(await job.campaign());
  const kill = {
    killer,
    session,
    date: session ? session.date : before.today,
    creature,
    method: clean("method"),
    count,
  };
  const { type, folder, name, properties } = killNote(filing, kill);
  const path = filing.draft.freePath(folder, name);
  filing.draft.create(path, composeNote({ type, ...properties }));
  await job.apply(filing.draft.changeSet(title));
  return {
    summary: [`Recorded: ${killer.name} slays ${creature}${session ? ` in ${sessionCalled(session)}` : ""}.`],
    note: path,
    data: { path },
  };
}
