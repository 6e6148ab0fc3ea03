import { NO_LEAP, type Calendar, type Month } from "./calendar";

const month = (names: string, days: number, leapDays = 0): Month => ({
  names: names.split(", "),
  days,
  leapDays,
  festival: days < 2,
});

/** Adds four seasons of three months each, with spring beginning in the third month. */
function withSeasons(calendar: Omit<Calendar, "seasons">): Calendar {
  const months = calendar.months.filter(({ festival }) => !festival);
  const from = (index: number): [Month, Month] => [months[index] as Month, months[(index + 2) % 12] as Month];
  return { ...calendar, seasons: { spring: from(2), summer: from(5), autumn: from(8), winter: from(11) } };
}

export const GREGORIAN = withSeasons({
  name: "Gregorian",
  months: [
    month("January, Jan, enero, gennaio, janvier, Januar, janeiro, stycznia", 31),
    month("February, Feb, febrero, febbraio, février, Februar, fevereiro, lutego", 28, 1),
    month("March, Mar, marzo, mars, März, março, marca", 31),
    month("April, Apr, abril, aprile, avril, kwietnia", 30),
    month("May, mayo, maggio, mai, maio, maja", 31),
    month("June, Jun, junio, giugno, juin, Juni, junho, czerwca", 30),
    month("July, Jul, julio, luglio, juillet, Juli, julho, lipca", 31),
    month("August, Aug, agosto, août, sierpnia", 31),
    month("September, Sep, Sept, septiembre, settembre, septembre, setembro, września", 30),
    month("October, Oct, octubre, ottobre, octobre, Oktober, outubro, października", 31),
    month("November, Nov, noviembre, novembre, novembro, listopada", 30),
    month("December, Dec, diciembre, dicembre, décembre, Dezember, dezembro, grudnia", 31),
  ],
  leap: { every: 4, except: 100, unless: 400, offset: 0 },
  eras: [
    { names: ["AD", "CE"], starts: 1, backwards: false },
    { names: ["BC", "BCE"], starts: 1, backwards: true },
  ],
});

export const HARPTOS = withSeasons({
  name: "Harptos",
  months: [
    month("Hammer", 30),
    month("Midwinter", 1),
    month("Alturiak", 30),
    month("Ches", 30),
    month("Tarsakh", 30),
    month("Greengrass", 1),
    month("Mirtul", 30),
    month("Kythorn", 30),
    month("Flamerule", 30),
    month("Midsummer", 1),
    month("Shieldmeet", 0, 1),
    month("Eleasis, Eleasias", 30),
    month("Eleint", 30),
    month("Highharvestide", 1),
    month("Marpenoth", 30),
    month("Uktar", 30),
    month("Feast of the Moon", 1),
    month("Nightal", 30),
  ],
  leap: { ...NO_LEAP, every: 4 },
  eras: [{ names: ["DR"], starts: 1, backwards: false }],
});

/** "Day 12": a count from the start of the story. */
export const DAY_COUNT: Calendar = { name: "Day count", months: [], leap: NO_LEAP, eras: [], seasons: {} };
