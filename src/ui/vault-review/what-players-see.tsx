import type { VNode } from "preact";
import type { SiteSurvey } from "../../commands/vault-review";
import type { Reveal } from "../../conventions/schema/config";
import { capitalize, count, listed } from "../../text/phrasing";
import type { Answering } from "./use-answers";

const REVEAL_CHOICES: [Reveal, string][] = [
  ["met", "What they have met"],
  ["marked", "Only notes that I publish"],
  ["all", "Everything but secrets and prep"],
];

function Site({ site: { title, sessions, latest, party, cards, fullPages } }: { site: SiteSurvey }): VNode {
  return (
    <section class="campaign-vault-card" aria-label={`The site of ${title}`}>
      <header>
        <strong>{title}</strong>
      </header>
      <ul>
        {sessions > 0 && (
          <li>
            {count(sessions, "session")}
            {latest && `, up to ${latest}`}
          </li>
        )}
        {party.length > 0 && <li>The party: {listed(party)}</li>}
        {fullPages > 0 && <li>{count(fullPages, "note")} in full, less secrets</li>}
      </ul>
      {cards.length > 0 && (
        <details>
          <summary>
            The names of {count(cards.length, "person, place or thing", "people, places and things")} that they met
          </summary>
          <p>{cards.join(", ")}</p>
        </details>
      )}
    </section>
  );
}

export function WhatPlayersSee({ answering: { answers, survey, change, keep } }: { answering: Answering }): VNode {
  const { sites, title, language, hiddenNotes, reference } = survey;
  return (
    <>
      {sites.map((site) => (
        <Site key={site.title} site={site} />
      ))}
      <p>
        Players see nothing of {count(hiddenNotes, "other note")}.
        {reference.length > 0 &&
          ` Rules and book text are neither shown nor checked: ${listed(reference.map(({ folder, notes }) => `${folder} (${notes})`))}.`}
      </p>
      <div class="campaign-vault-form">
        {sites.length === 1 && (
          <label>
            <span>
              Title
              <small>
                {capitalize(title.reason)}.{language && ` Your notes are in ${language}.`}
              </small>
            </span>
            <input
              type="text"
              defaultValue={answers.title}
              placeholder={title.text}
              onInput={(event) => keep({ title: event.currentTarget.value.trim() })}
              onChange={(event) => change({ title: event.currentTarget.value.trim() })}
            />
          </label>
        )}
        <label>
          <span>
            Players see
            <small>"Everything" is for a vault that the players keep themselves.</small>
          </span>
          <select class="dropdown" onChange={(event) => change({ reveal: event.currentTarget.value as Reveal })}>
            {REVEAL_CHOICES.map(([value, label]) => (
              <option key={value} value={value} selected={answers.reveal === value}>
                {label}
              </option>
            ))}
          </select>
        </label>
        <label>
          <span>
            Write titles and summaries into my notes
            <small>They become properties that you can edit. Left off, no Build changes a note of yours.</small>
          </span>
          <input
            type="checkbox"
            checked={answers.proseInNotes}
            onChange={(event) => change({ proseInNotes: event.currentTarget.checked })}
          />
        </label>
      </div>
    </>
  );
}
