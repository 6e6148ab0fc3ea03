// The first step of a Build: sets a new vault up with `_meta` alone, and has the GM confirm what was learnt about it.
import { isSetUp, loadCampaign, storyNotes, type Campaign } from "../../../campaign/campaign";
import { listInput, type Input, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import type { Answers } from "../../../commands/vault-review";
import { CONVENTIONS_PATH } from "../../../conventions/rules";
import { titleFromVaultName } from "../../../conventions/title";
import { applyChange, type ChangeSet } from "../../../vault/changes";
import { createDraft } from "../../../vault/draft";
import { STATE_FOLDER } from "../../../vault/journal";
import { memoryStorage } from "../../../vault/memory-storage";
import { metaNotesFor, warnOfImports } from "../adopt";
import { draftAnswers, standingAnswers, withGuessesConfirmed, withTypedAnswer } from "../answers";
import { hasQuestions } from "../questions";
import { surveyOf } from "../survey";
import { questionLines, surveyLines } from "../survey-text";

function firstAnswers(job: Job, campaign: Campaign): Answers {
  const standing = standingAnswers(campaign);
  if (isSetUp(campaign)) return standing;
  const { title, campaigns } = campaign.conventions;
  const hasName =
    title !== undefined || campaigns.length > 0 || campaign.entities.some(({ type }) => type === "campaign");
  return {
    ...standing,
    title: (!hasName && storyNotes(campaign).length > 0 && titleFromVaultName(job.host.vaultName ?? "")) || "",
    // A vault that is made from exports alone has no note of the GM's to leave untouched.
    proseInNotes: storyNotes(campaign).length === 0,
  };
}

/** Whether players would read a session that the GM has neither marked as played nor seen in a review. */
function restsOnGuesses({ vault, conventions }: Campaign): boolean {
  const isGuessed = conventions.series.some(({ nights }) =>
    nights.some(({ verdict }) => verdict.is === "record" && !verdict.isMarked),
  );
  return isGuessed && !vault.notes.has(CONVENTIONS_PATH);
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
    const draft = createDraft(campaign.vault);
    for (const [path, text] of Object.entries(adopted.notes)) if (!draft.exists(path)) draft.create(path, text);
    draftAnswers(draft, campaign, answers, isConfirmed);
    return draft.changeSet(isNew ? "Set up the vault" : "Confirm the vault's conventions");
  }
  async function campaignWith(answers: Answers): Promise<Campaign> {
    const copy = memoryStorage({}, job.storage);
    for (const change of changesFor(answers, false).changes) await applyChange(copy, change);
    return loadCampaign(copy, { today: campaign.today, previous: campaign, pace: job.pace });
  }

  const typed = listInput(input, "answer");
  let answers = typed.reduce((some, one) => withTypedAnswer(campaign, some, one), firstAnswers(job, campaign));
  const isWhole = input.review === true || (isNew && storyNotes(campaign).length > 0);
  const isDue = isWhole || restsOnGuesses(campaign);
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
  // The journal holds the old text of notes, and the vault's own .gitignore is not ours to edit unasked.
  if (isNew) await job.storage.write(`${STATE_FOLDER}/.gitignore`, "*\n");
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
