import type { VNode } from "preact";
import type { Example, SeriesSurvey } from "../../commands/vault-review";
import type { SeriesRole } from "../../conventions/rules";
import { describeAsides } from "../../features/setup/survey-text";
import { capitalize, count } from "../../text/phrasing";
import { ruleOf, withRule, type Answering } from "./use-answers";

const CHOICES: [SeriesRole, string][] = [
  ["record", "What happened"],
  ["mixed", "Prep with a summary"],
  ["side", "Side story"],
  ["prep", "Prep"],
  ["other", "Not sessions"],
];
const MOST_HIDDEN = 30;

interface Props {
  series: SeriesSurvey;
  answering: Answering;
}

function Examples({ examples, lead }: { examples: Example[]; lead: string }): VNode {
  return (
    <ul class="campaign-vault-examples">
      {examples.map(({ name, path, detail }) => (
        <li key={path + name}>
          <strong>{name}</strong> {lead} {detail}
        </li>
      ))}
    </ul>
  );
}

function Headings({ series, answering: { answers, change } }: Props): VNode {
  const { is = "undecided", show = [], hide = [] } = ruleOf(answers, series) ?? {};
  function toggle(title: string, isShown: boolean): void {
    const listed = (titles: string[], isIn: boolean): string[] => [
      ...titles.filter((one) => one !== title),
      ...(isIn ? [title] : []),
    ];
    change(withRule(answers, series, { is, show: listed(show, isShown), hide: listed(hide, !isShown) }));
  }
  return (
    <fieldset class="campaign-vault-ticks">
      <legend>Players read what stands under</legend>
      {series.headings.map(({ title, isShown }) => (
        <label key={title}>
          <input
            type="checkbox"
            checked={show.includes(title) || (isShown && !hide.includes(title))}
            onChange={(event) => toggle(title, event.currentTarget.checked)}
          />
          {title}
        </label>
      ))}
    </fieldset>
  );
}

/** One series of notes: what it was taken for and why, and one click to say otherwise. */
export function SeriesCard({ series, answering }: Props): VNode {
  const { name, campaign, role, reason, question, notes, shown, examples, hidden, headings, asides } = series;
  const { answers, change } = answering;
  const answered = ruleOf(answers, series)?.is;
  const chosen = answered && answered !== "undecided" ? answered : question ? undefined : role;
  return (
    <section class="campaign-vault-card" aria-label={name}>
      <header>
        <strong>{name}</strong>
        <small>
          {campaign && `${campaign} · `}
          {shown > 0 ? `Players read ${shown} of ${notes}` : `${count(notes, "note")}, hidden`}
        </small>
      </header>
      <p>{question ?? `${capitalize(reason)}.`}</p>
      <div class="campaign-vault-choices" role="group" aria-label={`What these are: ${name}`}>
        {CHOICES.map(([is, label]) => (
          <button
            key={is}
            type="button"
            aria-pressed={chosen === is}
            onClick={() => change(withRule(answers, series, { is }))}
          >
            {label}
          </button>
        ))}
      </div>
      {examples.length > 0 && <Examples examples={examples} lead="·" />}
      {headings.length > 0 && chosen !== "prep" && <Headings series={series} answering={answering} />}
      {asides > 0 && <small>{describeAsides(asides)}</small>}
      {hidden.length > 0 && (
        <details open={question !== undefined}>
          <summary>{count(hidden.length, "note stays", "notes stay")} hidden</summary>
          <Examples examples={hidden.slice(0, MOST_HIDDEN)} lead="because" />
          {hidden.length > MOST_HIDDEN && <p>And {hidden.length - MOST_HIDDEN} more.</p>}
          <small>To show one anyway, run "Mark sessions as played".</small>
        </details>
      )}
    </section>
  );
}
