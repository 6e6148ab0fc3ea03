// For a table that plays on paper. A kill's note is the GM's own from the start.
import { secretNameOfVictim } from "../../../audience/questions";
import { UserError } from "../../../basics/errors";
import { currentPcs, pcMeant } from "../../../campaign/people/party";
import { realNamesIn, replaceRealNames } from "../../../campaign/people/real-names";
import { sessionCalled, playedSessions } from "../../../campaign/sessions/sessions";
import { campaignsIn } from "../../../campaign/several";
import { chooseCampaign, ofCampaign } from "../../../commands/choose-campaign";
import { textInput, type Input, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { replaceLinks } from "../../../markdown/links";
import { composeNote } from "../../../vault/properties";
import { fileCreatures, victimsMeant } from "../creatures";
import { killNote } from "../kills";
import { startFiling } from "../merging/filing";
import { sessionFor } from "../session-times";
import { numberInput } from "./number-input";

export async function recordKill(job: Job, input: Input): Promise<Outcome> {
  const before = await job.campaign();
  const clean = (name: string): string | undefined =>
    replaceRealNames(textInput(input, name) ?? "", realNamesIn(before)) || undefined;
  const [who, typed] = [clean("killer"), clean("creature")];
  const among = campaignsIn(before).filter((campaign) => pcMeant(campaign, who));
  const own = await chooseCampaign(job, input, { among, isForTonight: true });
  const killer = pcMeant(own, who);
  if (!killer) {
    const names = currentPcs(own)
      .map(({ name }) => name)
      .join(", ");
    throw new UserError(
      `There is no player character "${who ?? ""}". ${names ? `Use one of: ${names}.` : "Make a note with type: pc first."}`,
    );
  }
  if (!typed) throw new UserError("Say what was slain, such as Goblin.");
  const victims = victimsMeant(before, replaceLinks(typed));
  const { creature } = victims;
  const [number, count] = [numberInput(input, "session"), numberInput(input, "count") ?? victims.count];
  if (count === 0) throw new UserError("A count of 0 is no kill. Give how many were slain, or leave it empty for one.");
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
  const hidden = secretNameOfVictim(own, creature);
  return {
    summary: [
      `Recorded: ${killer.name} slays ${creature}${count && count > 1 ? ` (${count})` : ""}${session ? ` in ${sessionCalled(session)}${ofCampaign(own)}` : ""}.`,
      ...(hidden ? [`Players see it as "A foe" while ${hidden.path} is hidden.`] : []),
    ],
    note: path,
    data: { path },
  };
}
