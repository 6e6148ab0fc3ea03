// Which of a vault's campaigns a command is meant for.
import { Cancelled, UserError } from "../basics/errors";
import type { Campaign } from "../campaign/campaign";
import { playedSessions } from "../campaign/sessions/sessions";
import { campaignsIn } from "../campaign/several";
import { wordsOf } from "../text/fold";
import { listed } from "../text/phrasing";
import { textInput, type Input } from "./command";
import type { Job } from "./job";

const SHARED = "All of them";

interface Choice {
  /** The campaigns that could be meant, if not all could. */
  among?: Campaign[];
  /** Whether a game that is under way counts for more than the open note, which may be open only to look something up. */
  isForTonight?: boolean;
  /** Whether the whole vault will do. */
  mayShare?: boolean;
}

function campaignNamed(all: Campaign[], name: string): Campaign {
  const found = all.find(({ scope = "" }) => wordsOf(scope) === wordsOf(name));
  if (found) return found;
  const names = all.flatMap(({ scope }) => scope ?? []);
  const remedy = names.length > 0 ? `This vault has ${listed(names)}.` : "This vault has only one, so name none.";
  throw new UserError(`There is no campaign "${name}". ${remedy}`);
}

/** The one that is named, else the open note's, else the GM's pick. A host that cannot ask takes the last one played. */
export async function chooseCampaign(job: Job, input: Input, choice: Choice = {}): Promise<Campaign> {
  const whole = await job.campaign();
  const { among = campaignsIn(whole), isForTonight, mayShare } = choice;
  const named = textInput(input, "campaign");
  if (named) return campaignNamed(campaignsIn(whole), named);
  const [first = whole] = among;
  if (among.length < 2) return first;
  if (!job.host.canAsk) return mayShare ? whole : first;

  const underWay = among.filter((one) => isForTonight && playedSessions(one).at(-1)?.date === whole.today);
  const open = whole.vault.notes.get(job.host.openPath?.() ?? "");
  const ofOpenNote = among.find(({ scope }) => open && scope === whole.conventions.campaignOf(open));
  const meant = underWay.length === 1 ? underWay[0] : ofOpenNote;
  if (meant) return meant;

  const choices = [...among.flatMap(({ scope }) => scope ?? []), ...(mayShare ? [SHARED] : [])];
  const help = "With one of its notes open, you are not asked.";
  const answers = await job.host.ask("Which campaign?", [
    { name: "campaign", kind: "text", required: true, choices, ask: "Campaign", help },
  ]);
  if (!answers) throw new Cancelled();
  return among.find(({ scope }) => scope === answers.campaign) ?? whole;
}

/** What follows "session 3" in a message, where the vault has several campaigns. */
export const ofCampaign = ({ scope }: Campaign): string => (scope === undefined ? "" : ` of ${scope}`);
