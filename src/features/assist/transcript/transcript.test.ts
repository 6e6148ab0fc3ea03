import { describe, expect, test } from "vitest";
import { campaignOf } from "../../../../tests/support/memory";
import { isTranscript } from "../../../campaign/sessions/transcript-file";
import { readTranscript } from "./read";
import { scrub } from "./scrub";
import { castSpeakers } from "./speakers";

const cue = (second, text, mark = ".") => `00:00:0${second}${mark}000 --> 00:00:0${second}${mark}900\n${text}\n`;

const FILES = {
  Zoom: [
    "\ufeffWEBVTT\n",
    `1\n${cue(1, "Ann Lee: We go in.")}`,
    `2\n${cue(2, "Ann Lee: Listen: no torches & no songs.")}`,
    `3\n${cue(3, "Bo: Fine, I will listen.")}`,
    `4\n${cue(4, "Ann Lee: Good.")}`,
  ].map((block) => block.replaceAll("\n", "\r\n")),
  voices: [
    "WEBVTT\n\nNOTE by Cy Marsh\nand others\n",
    `id-1\n${cue(1, "<v.loud Ann Lee>We <i>go</i> in.\nListen: no torches &amp; no songs.</v>")}`,
    cue(2, "<v Bo>Fine, I will listen.</v> <v Ann Lee>Good."),
  ],
  SubRip: [
    `1\n${cue(1, "Ann Lee: We go in.", ",")}`,
    `2\n${cue(2, "Listen: no torches\n& no songs.", ",")}3\n${cue(3, "- Bo: Fine, I will listen.\n[Ann Lee] Good.", ",")}`,
  ],
  text: [
    "[00:01] Ann Lee: We go in.",
    "Listen: no torches & no songs.",
    "**Bo** (0:03): Fine, I will listen.",
    "Ann Lee: Good.",
  ],
  headed: [
    "Ann Lee  0:01\nWe go in.\nListen: no torches & no songs.\n",
    "Bo  0:03\nFine, I will listen.\n",
    "[Ann Lee] 00:00:04\nGood.",
  ],
};

test.each(Object.entries(FILES))("reads %s", (_, blocks) => {
  const text = blocks.join("\n");
  expect(readTranscript(text).turns.map(({ speaker, text }) => [speaker, text])).toEqual([
    ["Ann Lee", "We go in. Listen: no torches & no songs."],
    ["Bo", "Fine, I will listen."],
    ["Ann Lee", "Good."],
  ]);
  expect(isTranscript(`${text}\n${text}`)).toBe(true);
});

const TALK = [
  ["Ann Lee", "We go in."],
  ["Bo Park", "Fine"],
  ["Ann Lee", "Meet me at 7:30 by the gate - quietly."],
  ["Bo Park", "Listen: no songs."],
  ["cy_92", "Hello?"],
  ["Ann Lee", "Good."],
];
const spoken = (text) => readTranscript(text).turns.map(({ speaker, text }) => [speaker, text]);
const laidOut = (layout) =>
  TALK.map(([name, words]) => layout.replace("NAME", name).replace("WORDS", words)).join("\n");

test.each([
  ["**[00:01:04] NAME:** WORDS\n", "00:01:04"],
  ['[64.1-66.52]  NAME: "WORDS"', "00:01:04"],
  ["[64.10s -> 66.52s] NAME: WORDS", "00:01:04"],
  ["[00:01:04.000 --> 00:01:06.000]  [NAME]: WORDS", "00:01:04"],
  ["[2026-03-06 19:00:04] <NAME> WORDS", "19:00:04"],
  ["3/6/26, 7:00 PM - NAME: WORDS", "7:00"],
  ["19:00:04 From NAME to Everyone:\n\tWORDS", "19:00:04"],
  ["00:01:04\tNAME\tWORDS", "00:01:04"],
  ["00:01:04 - NAME\nWORDS", "00:01:04"],
  ["NAME (03/06/2026, 07:00 PM)\nWORDS\n", "07:00"],
  ["NAME — Today at 7:00 PM\nWORDS", "7:00"],
  ["NAME (01:04):\nWORDS", "01:04"],
  ["NAME | 01:04\nWORDS", "01:04"],
  ["**NAME** 1:04\nWORDS\n", "1:04"],
  ["NAME   1:04 WORDS", "1:04"],
  ["NAME\n1:04\nWORDS", "1:04"],
  ["### NAME\nWORDS", undefined],
  ["NAME:\nWORDS", undefined],
  ["NAME - WORDS", undefined],
])("finds the speakers in %j", (layout, time) => {
  const text = laidOut(layout);
  expect(spoken(text)).toEqual(TALK);
  expect(readTranscript(text).turns[0].time).toBe(time);
  expect(isTranscript(text)).toBe(true);
});

test("finds no speaker in speech that names none", () => {
  const text = ["We go in", "Okay", "It is dark at 7:30", "Okay", "Yes.", "Yes.", "Run"].join("\n");
  expect(spoken(text)).toEqual([[undefined, text.replaceAll("\n", " ")]]);
});

test.each([
  "Game night - Transcript\nAttendees\nAnn Lee, Di Moss, Bo Park\nTranscript\nTALK\nMeeting ended after 00:01:30",
  "Participants: Ann Lee; Di Moss\nTALK",
  "Di Moss started transcription\nTALK\nDi Moss stopped transcription",
])("leaves out what the recorder adds, and notes whom it names: %j", (frame) => {
  for (const layout of ["NAME: WORDS", "NAME  1:04\nWORDS"]) {
    const text = frame.replace("TALK", laidOut(layout));
    expect(spoken(text)).toEqual(TALK);
    expect(readTranscript(text).attendees).toContain("Di Moss");
  }
});

test.each([
  [{ text: ' "Go," I say.', segments: [{ id: 0, start: 64, end: 66, text: ' "Go," I say.', tokens: [1] }] }],
  [{ segments: [{ start: 64.2, text: '"Go," I say.', speaker: "SPEAKER_01" }] }, "SPEAKER_01"],
  [{ transcription: [{ timestamps: { from: "00:01:04,000" }, text: '"Go," I say.', speaker: "0" }] }, "Speaker 0"],
  [{ chunks: [{ timestamp: [64, 66], text: '"Go," I say.' }] }],
  ['start\tend\ttext\n64000\t66000\t"Go," I say.\n'],
  ['start,end,speaker,text\r\n64000,66000,Ann,"""Go,"" I say."\r\n', "Ann"],
])("reads Whisper's %j", (file, speaker?) => {
  const text = typeof file === "string" ? file : JSON.stringify(file);
  expect(readTranscript(text).turns).toEqual([{ speaker, time: "00:01:04", text: '"Go," I say.' }]);
  expect(isTranscript(text)).toBe(true);
});

test("an export is no transcript", () => {
  for (const text of [
    '{\n"name": "A",\n"name": "B"\n}',
    "who,roll\nA,3\nA,4",
    "Ann\t3\nBo\t4\nAnn\t5\nBo\t6",
    "Ann\thit\tyes\nBo\thit\tno\nAnn\thit\tno\nBo\thit\tno",
    "Buy rope.\nNote: ask Bo.",
  ])
    expect(isTranscript(text)).toBe(false);
});

describe("real names", async () => {
  const pc = "---\ntype: pc\n---\n";
  const campaign = await campaignOf({
    "_meta/players.md":
      "| Player | Character |\n|-|-|\n| Will | Tamber Voss |\n| Zoë | Hob |\n| Dana | GM |\n| Kim | Oriel |",
    "Tamber Voss.md": pc,
    "Hob.md": pc,
    "Oriel.md": pc,
    "Idony Stone.md": "---\ntype: npc\n---\n",
  });
  const cast = (labels, chosen = []) => castSpeakers(campaign, labels, chosen);

  test.each([
    ["Will Stone", "Tamber Voss"],
    ["Stone, Will", "Tamber Voss"],
    ["zoe_plays92", "Hob"],
    ["Zoë's iPad", "Hob"],
    ["Dana Okafor (she/her)", "GM"],
    ["DM - Pat", "GM"],
    ["Pat Smith (Oriel)", "Oriel"],
    ["tamber", "Tamber Voss"],
    ["Hob Marley", "Speaker 1"],
    ["SPEAKER_03", "Speaker 1"],
  ])("%s is %s", (label, character) => expect(cast([label])[0].character).toBe(character));

  test("someone who attends and never speaks is taken out of the speech", () => {
    const turns = [{ speaker: "Dana Okafor", text: "Ask Desmond, or Mr Achterberg." }];
    const [{ text }] = scrub(campaign, turns, cast(["Dana Okafor"]), [], ["Desmond Achterberg"]).turns;
    expect(text).not.toMatch(/Desmond|Achterberg/);
  });

  test("two people of one first name are told apart only by the GM", () => {
    const labels = ["Will Stone", "Will Abara"];
    expect(cast(labels).map(({ known }) => known)).toEqual([false, false]);
    expect(cast(labels, [{ handle: "Will Abara", character: "Hob" }])[1].character).toBe("Hob");
  });

  test.each([
    ["Thanks, Will Stone. Okafor, your turn.", "Thanks, Tamber Voss. the GM, your turn."],
    ["Will, roll. Will the stone door hold?", "Tamber Voss, roll. Will the stone door hold?"],
    ["Idony Stone nods at zoe and KIM.", "Idony Stone nods at Hob and Oriel."],
    ["Ask Priya Raman's cat, or Raman, or priya.", "Ask Speaker 1's cat, or Speaker 1, or Speaker 1."],
    ["Ping xX_slayer_Xx, the slayer.", "Ping Speaker 2, the slayer."],
    ["My wife Leila called. Leila says hi.", "My wife (removed) called. (removed) says hi."],
    ["Write to d.o@example.com or 555-010-4477.", "Write to (removed) or (removed)."],
  ])("%s", (text, cleaned) => {
    const speakers = cast(["Will Stone", "Dana Okafor", "Priya Raman", "xX_slayer_Xx"]);
    const opening = { speaker: "Dana Okafor", text: "Hello." };
    expect(scrub(campaign, [opening, { speaker: "Priya Raman", text }], speakers, []).turns[1]).toEqual({
      speaker: "Speaker 1",
      text: cleaned,
    });
  });
});
