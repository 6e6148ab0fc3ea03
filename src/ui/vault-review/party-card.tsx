import type { VNode } from "preact";
import type { PartySurvey } from "../../commands/vault-review";
import { capitalize } from "../../text/phrasing";
import type { Answering } from "./use-answers";

/** One folder of characters, each of whom may be of the party or not. */
export function PartyCard({ party, answering }: { party: PartySurvey; answering: Answering }): VNode {
  const { folder, reason, isQuestion, members } = party;
  const { answers, change } = answering;
  const name = folder || "The top of the vault";
  const say = (paths: string[], isPc: boolean): void =>
    change({ party: { ...answers.party, ...Object.fromEntries(paths.map((path) => [path, isPc])) } });
  const all = members.map(({ path }) => path);
  return (
    <section class="campaign-vault-card" aria-label={name}>
      <header>
        <strong>{name}</strong>
      </header>
      <p>{isQuestion ? `Is this your party? ${capitalize(reason)}.` : `${capitalize(reason)}.`}</p>
      <div class="campaign-vault-choices" role="group" aria-label={`Who these are: ${name}`}>
        <button type="button" aria-pressed={members.every(({ isPc }) => isPc)} onClick={() => say(all, true)}>
          The party
        </button>
        <button
          type="button"
          aria-pressed={!isQuestion && !members.some(({ isPc }) => isPc)}
          onClick={() => say(all, false)}
        >
          Not the party
        </button>
      </div>
      <fieldset class="campaign-vault-ticks">
        <legend>Player characters</legend>
        {members.map((member) => (
          <label key={member.path}>
            <input
              type="checkbox"
              checked={answers.party[member.path] ?? member.isPc}
              onChange={(event) => say([member.path], event.currentTarget.checked)}
            />
            {member.name}
          </label>
        ))}
      </fieldset>
    </section>
  );
}
