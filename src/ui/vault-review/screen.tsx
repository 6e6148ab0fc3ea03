// The screen on which the GM confirms, once, what the plugin has learnt about their vault.
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { Answers, PartySurvey, SeriesSurvey, VaultReview } from "../../commands/vault-review";
import { PartyCard } from "./party-card";
import { SeriesCard } from "./series-card";
import { useAnswers, withRule, type Answering, type UnsentAnswers } from "./use-answers";
import { WhatPlayersSee } from "./what-players-see";

type Topic = "questions" | "sessions" | "prep" | "loose plans";

const keyOf = ({ place, named, campaign }: SeriesSurvey): string => [place, named, campaign].join();
function topicOf({ question, shown, notes }: SeriesSurvey): Topic {
  if (question) return "questions";
  return shown > 0 ? "sessions" : notes > 2 ? "prep" : "loose plans";
}

function Part({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      {children}
    </section>
  );
}

function FolderPicker({
  label,
  folders,
  onPick,
}: {
  label: string;
  folders: string[];
  onPick: (folder: string) => void;
}): VNode {
  return (
    <select class="dropdown" aria-label={label} value="" onChange={(event) => onPick(event.currentTarget.value)}>
      <option value="">{label}…</option>
      {folders.map((folder) => (
        <option key={folder}>{folder}</option>
      ))}
    </select>
  );
}

function Campaigns({ answering: { answers, survey, change } }: { answering: Answering }): VNode {
  return (
    <Part title="Your campaigns">
      <ul>
        {survey.campaigns.map(({ name, reason }) => (
          <li key={name}>
            <strong>{name}</strong>, because {reason}.
          </li>
        ))}
      </ul>
      <label>
        <input
          type="checkbox"
          checked={answers.isOneCampaign}
          onChange={(event) => change({ isOneCampaign: event.currentTarget.checked })}
        />
        These are all one campaign, with one site
      </label>
    </Part>
  );
}

interface Props {
  review: VaultReview;
  unsent: UnsentAnswers;
  onDone: (answers?: Answers) => void;
}

export function VaultReviewScreen({ review, unsent, onDone }: Props): VNode {
  const answering = useAnswers(review, unsent);
  const { answers, survey, isBusy, error, change } = answering;
  const [isWhole, setWhole] = useState(!review.onlyQuestions);

  // A card stays where it first stood, so that it does not jump away from under a click.
  const [topics] = useState(() => new Map<string, Topic>());
  for (const series of survey.series) if (!topics.has(keyOf(series))) topics.set(keyOf(series), topicOf(series));
  const wasAsked = ({ folder }: PartySurvey): boolean =>
    review.survey.party.some((one) => one.isQuestion && one.folder === folder);
  const seriesOn = (topic: Topic): VNode[] =>
    survey.series
      .filter((series) => topics.get(keyOf(series)) === topic)
      .map((series) => <SeriesCard key={keyOf(series)} series={series} answering={answering} />);
  const partyCards = (asked: boolean): VNode[] =>
    survey.party
      .filter((party) => wasAsked(party) === asked)
      .map((party) => <PartyCard key={party.folder} party={party} answering={answering} />);
  const questions = [...seriesOn("questions"), ...partyCards(true)];
  const [prep, loose] = [seriesOn("prep"), seriesOn("loose plans")];

  return (
    <div class="campaign-vault-vault-review">
      {/* It takes the first focus, so that a stray Enter answers no question. */}
      <p tabIndex={0}>
        {isWhole ? "Correct what is wrong, and then build. None of your notes changes." : "Something new was found."}
      </p>
      {questions.length > 0 && (
        <Part title="Questions">
          <p>What you leave unanswered stays hidden from players.</p>
          {questions}
        </Part>
      )}
      {isWhole && (
        <>
          {(survey.campaigns.length > 0 || answers.isOneCampaign) && <Campaigns answering={answering} />}
          <Part title="Your sessions">
            {survey.noSession && <p>{survey.noSession}</p>}
            {seriesOn("sessions")}
            <FolderPicker
              label="Sessions are in another folder"
              folders={survey.folders}
              onPick={(place) => change(withRule(answers, { place }, { is: "record" }))}
            />
          </Part>
          {prep.length + loose.length > 0 && (
            <Part title="Prep and other notes, which players never see">
              {prep}
              {loose.length > 0 && (
                <details>
                  <summary>Single plans here and there</summary>
                  {loose}
                </details>
              )}
            </Part>
          )}
          <Part title="Your party">
            {survey.party.length === 0 && <p>No player character has a note of their own, as far as can be told.</p>}
            {partyCards(false)}
            <FolderPicker
              label="The party is in another folder"
              folders={survey.folders}
              onPick={(folder) => change({ party: { ...answers.party, [folder]: true } })}
            />
          </Part>
          <Part title="What players will see">
            <WhatPlayersSee answering={answering} />
          </Part>
        </>
      )}
      <div class="campaign-vault-buttons">
        <small role="status" class={error ? "campaign-vault-errors" : undefined}>
          {error ?? (isBusy ? "Working out what players would see…" : "You can open this again from the side panel.")}
        </small>
        {!isWhole && (
          <button type="button" onClick={() => setWhole(true)}>
            Review everything
          </button>
        )}
        <button type="button" onClick={() => onDone()}>
          Cancel
        </button>
        <button type="button" class="mod-cta" disabled={error !== undefined} onClick={() => onDone(answers)}>
          Build the site
        </button>
      </div>
    </div>
  );
}
