import { describe, expect, it } from "vitest";
import { AWKWARD_NOTES } from "../../../tests/support/awkward-notes";
import { secretHeadingTest } from "../../conventions/schema/secret-headings";
import { subtractSpans } from "../../text/spans";
import { parseBlocks } from "../blocks";
import { findSecrets } from "./secrets";

const isSecret = secretHeadingTest({ secret_headings: ["Plot Twist"], public_headings: ["Spoilers"] });
const secretsIn = (text) => findSecrets(text, parseBlocks(text), isSecret);

function open(text) {
  const spans = subtractSpans({ start: 0, end: text.length }, secretsIn(text).spans);
  return spans.map(({ start, end }) => text.slice(start, end)).join("");
}

describe("secrets", () => {
  it.each([
    ...AWKWARD_NOTES,
    "SHOW\n\nSecrets of\nthe HIDE\n---\nHIDE",
    "## The plot twist\nHIDE\n## Secret Checks\nSHOW",
    "Spoilers: SHOW\n\n## Spoilers\nSHOW",
  ])("are cut from %j", (text) => {
    for (const spelling of [text, text.replaceAll("\n", "\r\n"), text.replaceAll("\n", "\r"), `\ufeff${text}\n`]) {
      expect(open(spelling)).not.toContain("HIDE");
      expect(open(spelling).match(/SHOW/g)).toEqual(text.match(/SHOW/g));
    }
  });

  it("say which marker was left open", () => {
    expect(secretsIn("one\n%% two").unclosed).toEqual([{ start: 4, marker: "%%" }]);
    expect(secretsIn("<!-- GM notes --> <!-- nur SL -->").unclosed).toEqual([{ start: 18, marker: "<!-- nur SL -->" }]);
  });
});
