import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { campaignOf } from "../../../tests/support/memory";
import { compareGameDates, dateReaderOf, daysFrom, gameDateOf, isBefore, readGameDate } from "./game-dates";

const OWN = `\`\`\`yaml
calendars:
  Reckoning:
    months:
      - { name: Thaw, days: 40 }
      - { name: Lantern Night, festival: true }
      - { name: High Sun, days: 40, leap_days: 2 }
    leap: { every: 3 }
    eras:
      - { name: AF }
      - { name: BF, backwards: true }
      - { name: Second Age, starts: 1001 }
\`\`\``;

const plain = await campaignOf({});
const own = await campaignOf({ "_meta/calendar.md": OWN });
const days = (text, campaign = plain) => {
  const date = readGameDate(campaign, text);
  return date && [date.calendar.name, date.first, date.last];
};

describe("reading", () => {
  it.each([
    ["August 11, 1814", "1814-08-11"],
    ["Thursday, the 11th of August 1814, late evening", "1814-08-11"],
    ["[[1814-08-11]]", "11 Aug. 1814"],
    ["11 de agosto de 1814", "1814-08-11T21:30"],
    ["25/12/1814", "1814-12-25"],
    ["August 11-14, 1814", "1814-08-11 to 1814-08-14"],
    ["30 July – 2 August 1814", "1814-07-30 to 1814-08-02"],
    ["Autumn 1813", "1813-09-01 to 1813-11-30"],
    ["the 1810s", "1810-1819"],
    ["5 Kythorn 1494 DR", "Kythorn 5, 1494 (Year of Twelve Warnings)"],
    ["44 B.C.", -43],
    [{ year: -300, month: 2 }, "February -300"],
    [{ year: 1492, month: "Ches", day: 3 }, "third of Ches, 1492"],
    ["Day 2, morning", "day 2"],
  ])("%j is %j", (a, b) => {
    expect(days(a)).toBeDefined();
    expect(days(a)).toEqual(days(b));
  });

  it.each([
    "soon",
    "Session 3",
    "Oct 12",
    "04/05/1814",
    "5 Frostfall 1203",
    "before 1490",
    "300 years ago",
    "3rd century",
  ])("does not guess %s", (text) => expect(dateReaderOf(plain)(text)).toEqual({}));

  it.each(["1900-02-29", "31 Hammer 1492", "Shieldmeet 1493", "February 30", "1814-13-01"])("knows no %s", (text) => {
    expect(dateReaderOf(plain)(text).impossible).toBeDefined();
  });

  it("takes month and year from headings", () => {
    const read = dateReaderOf(plain);
    const { first } = readGameDate(plain, "1814-10-12");
    expect(read("Oct 12", ["October 1814"]).date.first).toBe(first);
    expect(read("12th", ["October", "1814: the siege", "Timeline"]).date.first).toBe(first);
    expect(read("Oct 12", ["1814-1815"]).date).toBeUndefined();
  });

  it("counts Gregorian days as the platform does", () => {
    const origin = readGameDate(plain, "1970-01-01");
    fc.assert(
      fc.property(fc.integer({ min: -300_000, max: 300_000 }), (n) => {
        const iso = new Date(n * 86_400_000).toISOString().slice(0, 10);
        expect(daysFrom(origin, readGameDate(plain, iso))).toBe(n);
      }),
      { seed: 1 },
    );
  });

  it("counts the festivals of Harptos", () => {
    const between = (a, b) => daysFrom(readGameDate(plain, a), readGameDate(plain, b));
    expect(between("30 Hammer 1492", "1 Alturiak 1492")).toBe(2);
    expect(between("Midsummer 1492", "1 Eleasis 1492")).toBe(2);
    expect(between("Midsummer 1493", "1 Eleasis 1493")).toBe(1);
  });

  it("reads numbers in the calendar that the vault uses", async () => {
    const campaign = await campaignOf({
      "Events/A.md": "---\ndate: 1 Ches 1492\n---\n",
      "Events/B.md": "---\nfc-date: 1492-02-30\n---\n",
    });
    const [a, b] = campaign.entities.map((entity) => gameDateOf(campaign, entity));
    expect(daysFrom(b, a)).toBe(1);
  });
});

describe("the GM's own calendar", () => {
  it("has festivals, leap days and eras", () => {
    const between = (a, b) => daysFrom(readGameDate(own, a), readGameDate(own, b));
    expect(between("40 Thaw 5 AF", "1 High Sun 5 AF")).toBe(2);
    expect(between("1 Thaw 1 BF", "1 Thaw 1 AF")).toBe(83);
    expect(days("1 Thaw 2 Second Age", own)).toEqual(days("1002-01-01", own));
    expect(dateReaderOf(own)("41 High Sun 4 AF").impossible).toBe("High Sun has 40 days in that year.");
  });

  it("names the line of a mistake", async () => {
    const campaign = await campaignOf({ "_meta/calendar.md": OWN.replace("days: 40 }", "days: many }") });
    expect(() => dateReaderOf(campaign)).toThrow(/calendar.md, line 4: Reckoning: Thaw needs a whole number/);
  });
});

describe("comparing", () => {
  const date = (text) => readGameDate(plain, text);

  it("is sure only where ranges do not overlap", () => {
    expect(isBefore(date("Autumn 1813"), date("1813-12-01"))).toBe(true);
    expect(isBefore(date("Autumn 1813"), date("1813-11-01"))).toBe(false);
    expect(isBefore(date("Day 1"), date("1813"))).toBe(false);
  });

  it("sorts by the time of day, and the undated last", () => {
    const sorted = ["never", "Day 2, dusk", "Day 2, 9am"].sort((a, b) => compareGameDates(date(a), date(b)));
    expect(sorted).toEqual(["Day 2, 9am", "Day 2, dusk", "never"]);
  });
});
