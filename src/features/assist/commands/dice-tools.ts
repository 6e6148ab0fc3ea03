import { sum } from "../../../basics/collections";
import { UserError } from "../../../basics/errors";
import { byHost } from "../../../commands/by-host";
import { textInput, type Input, type Run } from "../../../commands/command";
import { findNote } from "../../../commands/find-note";
import type { Job } from "../../../commands/job";
import { bullets, escapeMarkdown } from "../../../markdown/writing";
import { createDraft } from "../../../vault/draft";
import { appendBlock } from "../../../vault/regions";
import { ABILITIES, rollAbilities, rollDice } from "../dice-tools/dice";
import { inserts } from "../dice-tools/inserts";
import { describePhysique, findAncestry, readAncestries, rollPhysique } from "../dice-tools/physique";
import { freshSeed, seededDice, type DieRoller } from "../dice-tools/random";

interface Rolled {
  title: string;
  lines: string[];
  data: object;
}

async function insert(job: Job, input: Input, { title, lines }: Rolled): Promise<string> {
  const given = textInput(input, "note");
  if (!given) {
    const remedy = byHost(job.host, { plugin: "Open one first.", commandLine: "Name one with --note." });
    throw new UserError(`There is no note to add the result to. ${remedy}`);
  }
  const campaign = await job.campaign();
  const { path } = findNote(campaign, given);
  const draft = createDraft(campaign.vault);
  const block = `**${escapeMarkdown(title)}**\n\n${bullets(lines.map(escapeMarkdown))}`;
  draft.edit(path, (text) => appendBlock(text, block));
  await job.apply(draft.changeSet("Add a roll to a note"));
  return path;
}

function tableTool(tool: (throwDie: DieRoller, input: Input, job: Job) => Rolled | Promise<Rolled>): Run {
  return async (job, input) => {
    const seed = textInput(input, "seed") ?? freshSeed();
    const rolled = await tool(seededDice(seed), input, job);
    const note = inserts(input) ? await job.attempt(() => insert(job, input, rolled)) : undefined;
    return {
      summary: note ? [`Added to ${note}.`] : [],
      text: [rolled.title, ...rolled.lines].join("\n"),
      data: { ...rolled.data, seed },
      note,
    };
  };
}

export const roll = tableTool((throwDie, input) => {
  const notation = textInput(input, "dice") ?? "";
  const rolled = rollDice(notation, throwDie);
  return { title: notation, lines: [`${rolled.working} = ${rolled.total}`], data: { notation, ...rolled } };
});

export const abilities = tableTool((throwDie) => {
  const rolls = rollAbilities(throwDie);
  const scores = rolls.map(({ total }) => total);
  const sorted = [...scores].sort((a, b) => b - a);
  const inOrder = rolls.map(({ total, working }, i) => `${ABILITIES[i]} ${total} ${working}`);
  return {
    title: "Ability scores (4d6, drop the lowest)",
    lines: [...inOrder, `Sorted: ${sorted.join(", ")} (total ${sum(scores)})`],
    data: { scores, sorted, rolls },
  };
});

export const physique = tableTool(async (throwDie, input, job) => {
  const { vault } = await job.campaign();
  const ancestry = findAncestry(readAncestries(vault), textInput(input, "ancestry") ?? "");
  const rolled = rollPhysique(ancestry, throwDie);
  return { title: ancestry.name, lines: describePhysique(rolled), data: { ancestry: ancestry.name, ...rolled } };
});
