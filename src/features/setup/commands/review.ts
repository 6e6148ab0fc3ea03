// The first step of a Build: sets a new vault up with `_meta` alone, and has the GM confirm what was learnt about it.
import { isSetUp, loadCampaign, storyNotes, type Campaign } from "../../../campaign/campaign";
import { listInput, type Input, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import type { Answers } from "../../../commands/vault-review";
import { CONVENTIONS_PATH } from "../../../conventions/rules";
import { titleFromVaultName } from "../../../conventions/title";
import { applyChange, type ChangeSet } from "../../../vault/changes";
import { createDraft, type Draft } from "../../../vault/draft";
import { LOG_PATH, STATE_FOLDER } from "../../../vault/journal";
import { memoryStorage } from "../../../vault/memory-storage";
import { metaNotesFor, warnOfImports } from "../adopt";
import { draftAnswers, standingAnswers, withGuessesConfirmed, withTypedAnswer } from "../answers";
import { hasQuestions } from "../questions";
import { surveyOf } from "../survey";
import { questionLines, surveyLines } from "../survey-text";

function firstAnswers(job: Job, campaign: Campaign): Answers {
  const { title, campaigns } = campaign.conventions;
  const hasName =
    title !== undefined || campaigns.length > 0 || campaign.entities.some(({ type }) => type === "campaign");
  return {
    ...standingAnswers(campaign),
    title: (!hasName && storyNotes(campaign).length > 0 && titleFromVaultName(job.host.vaultName ?? "")) || "",
    // A vault that is made from exports alone has no note of the GM's to leave untouched.
    proseInNotes: storyNotes(campaign).length === 0,
  };
}

/**
 * Whether the GM has seen no review, though players would read a session that is not marked as played, or though the
 * vault was set up only in passing, by a change to its settings.
 */
function lacksReview({ vault, conventions }: Campaign): boolean {
  const isGuessed = conventions.series.some(({ nights }) =>
    nights.some(({ verdict }) => verdict.is === "record" && !verdict.isMarked),
  );
  const log = vault.notes.get(LOG_PATH)?.text ?? "";
  const wasInPassing = /\] (publish|config) \|/.test(log) && !/\] (build|init) \|/.test(log);
  return (isGuessed || wasInPassing) && !vault.notes.has(CONVENTIONS_PATH);
}

function draftWith({ vault }: Campaign, metaNotes: Record<string, string>): Draft {
  const draft = createDraft(vault);
  for (const [path, text] of Object.entries(metaNotes)) if (!draft.exists(path)) draft.create(path, text);
  return draft;
}

/** The journal holds the old text of notes, and the vault's own .gitignore is not ours to edit unasked. */
const keepJournalOutOfGit = (job: Job): Promise<void> => job.storage.write(`${STATE_FOLDER}/.gitignore`, "*\n");

/** Completes `_meta` as a first Build would, and leaves the review to that Build. */
export async function setUpUnreviewed(job: Job, featureNotes: Record<string, string>): Promise<Outcome> {
  const campaign = await job.campaign();
  const { notes, rules } = await metaNotesFor(campaign, featureNotes, job.pace);
  const draft = draftWith(campaign, notes);
  draftAnswers(draft, campaign, firstAnswers(job, campaign), false);
  await job.apply(draft.changeSet("Set up the vault"));
  await keepJournalOutOfGit(job);
  warnOfImports(rules, (message) => job.warn(message));
  return { summary: [] };
}

/** `featureNotes` are the notes in `_meta` that the other features keep their settings in. Undefined if cancelled. */
export async function reviewVault(
  job: Job,
  input: Input,
  featureNotes: Record<string, string>,
): Promise<Outcome | undefined> {
  const campaign = await job.campaign();
  const isNew = !isSetUp(campaign);
  const adopted = isNew ? await metaNotesFor(campaign, featureNotes, job.pace) : { notes: {}, rules: [] };

  function changesFor(answers: Answers, isConfirmed: boolean): ChangeSet {
    const draft = draftWith(campaign, adopted.notes);
    draftAnswers(draft, campaign, answers, isConfirmed);
    return draft.changeSet(isNew ? "Set up the vault" : "Confirm the vault's conventions");
  }
  async function campaignWith(answers: Answers): Promise<Campaign> {
    const copy = memoryStorage({}, job.storage);
    for (const change of changesFor(answers, false).changes) await applyChange(copy, change);
    return loadCampaign(copy, { today: campaign.today, previous: campaign, pace: job.pace });
  }

  const typed = listInput(input, "answer");
  const first = isNew ? firstAnswers(job, campaign) : standingAnswers(campaign);
  let answers = typed.reduce((some, one) => withTypedAnswer(campaign, some, one), first);
  const isWhole = input.review === true || (isNew && storyNotes(campaign).length > 0);
  const isDue = isWhole || lacksReview(campaign);
  const show = input.unattended || job.dryRun ? undefined : job.host.reviewVault;
  const isShown = show !== undefined && (isDue || hasQuestions(campaign));
  if (isShown) {
    const preview = async (some: Answers): ReturnType<typeof surveyOf> => surveyOf(await campaignWith(some), job.pace);
    const survey = await preview(answers);
    job.progress("Waiting for your review");
    const given = await show({ survey, answers, preview, onlyQuestions: !isDue });
    if (!given) return undefined;
    answers = withGuessesConfirmed(await campaignWith(given), given);
  }

  await job.apply(changesFor(answers, isShown));
  if (isNew) await keepJournalOutOfGit(job);
  warnOfImports(adopted.rules, (message) => job.warn(message));
  const summary = isNew ? ["Set up the vault: its settings are in _meta, and none of your notes was changed."] : [];
  if (isShown) return { summary, opensSite: isDue };

  const after = await job.campaign();
  const isTold = isWhole || typed.length > 0;
  if (!isTold && !hasQuestions(after)) return { summary };
  const survey = await surveyOf(after, job.pace);
  return {
    summary,
    text: (isTold ? surveyLines(survey, job.host) : questionLines(survey, job.host)).join("\n"),
    data: { conventions: survey },
  };
}
