import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { plainText } from "../../audience/player-text";
import type { Input } from "../../commands/command";
import type { Result } from "../../commands/perform";
import type { Answer } from "../../features/assist/commands/ask";
import type { TabProps } from "../follow-vault";
import type { Services } from "../services";
import { Messages } from "./messages";
import { TableTools } from "./table-tools";

function Sources({ answer, services }: { answer: Answer; services: Services }): VNode {
  return (
    <ol class="campaign-vault-ask-sources">
      {answer.sources.map(({ path, name, heading, line, quote }, i) => (
        <li key={i}>
          <button type="button" title={path} onClick={() => void services.openNote(path, line)}>
            {name}
            {heading && <small> › {plainText(heading)}</small>}
          </button>
          <blockquote>{plainText(quote)}</blockquote>
        </li>
      ))}
    </ol>
  );
}

export function AskTab({ services }: TabProps): VNode {
  const [question, setQuestion] = useState("");
  const [players, setPlayers] = useState(false);
  const [result, setResult] = useState<Result>();
  const [busy, setBusy] = useState(false);
  const answer = result?.data && "sources" in result.data ? (result.data as Answer) : undefined;

  function show(shown: Result): void {
    setResult(shown);
    const asked = shown.data as Partial<Answer> | undefined;
    if (asked?.question === undefined) return;
    setQuestion(asked.question);
    setPlayers(asked.players === true);
  }
  // A question from the palette is answered here too.
  useEffect(() => services.onResult(({ id }, heard) => id === "ask" && show(heard)), [services]);

  async function ask(input: Input): Promise<void> {
    setBusy(true);
    show(await services.run("ask", input));
    setBusy(false);
  }
  function submit(event: Event): void {
    event.preventDefault();
    if (!busy) void ask({ question, players });
  }
  function switchAudience(safe: boolean): void {
    setPlayers(safe);
    // The screen may be about to be turned to the table.
    setResult(undefined);
  }

  return (
    <div class="campaign-vault-ask">
      <form onSubmit={submit}>
        <input
          type="text"
          aria-label="Question"
          placeholder="Who has the key to the crypt?"
          required
          value={question}
          onInput={(event) => setQuestion(event.currentTarget.value)}
        />
        <button type="submit" class="mod-cta" disabled={busy}>
          Ask
        </button>
        <label>
          <input
            type="checkbox"
            checked={players}
            disabled={busy}
            onChange={(event) => switchAudience(event.currentTarget.checked)}
          />
          Player-safe: only what players can see
        </label>
      </form>
      <div aria-live="polite" aria-busy={busy}>
        {answer && (answer.by !== "search" || answer.sources.length === 0) && (
          <p class="campaign-vault-ask-answer">{answer.answer}</p>
        )}
        <Messages result={result} />
        {answer && <Sources answer={answer} services={services} />}
        {result?.note && (
          <button type="button" onClick={() => void services.openNote(result.note ?? "")}>
            Open the note
          </button>
        )}
        {answer && answer.sources.length > 0 && !result?.note && (
          <button
            type="button"
            disabled={busy}
            onClick={() => void ask({ question: answer.question, players: answer.players, save: true })}
          >
            File as a note
          </button>
        )}
      </div>
      <TableTools services={services} />
    </div>
  );
}
