import { describe, expect, it } from "vitest";
import { campaignOf } from "../../tests/support/memory";
import { RULES } from "./audit";

describe.each(RULES)("$name", (rule) => {
  it.each(rule.examples)("fires: $fires", async ({ fires, notes }) => {
    expect(rule.check(await campaignOf(notes)).length > 0).toBe(fires);
  });
});
