import { playedSessions } from "../../campaign/sessions";
import type { Rule } from "../rule";

const session = (date: string): string => `---\ntype: session\nstatus: played\nplay_date: ${date}\n---\n`;

export const sessionsBackwards: Rule = {
  name: "sessions-backwards",
  mode: "timeline",
  check(campaign) {
    const dated = playedSessions(campaign).filter(({ date }) => date);
    return dated.flatMap((later, index) => {
      const earlier = dated[index - 1];
      if (!earlier?.date || !later.date || earlier.date <= later.date) return [];
      return {
        subject: later.entity.path,
        severity: "warning",
        title: `Session ${later.number} is dated before session ${earlier.number}`,
        detail: "Rolls and kills are given to sessions by date, so one of the two has the wrong ones.",
        evidence: [earlier, later].map(({ entity, date }) => ({ path: entity.path, field: "play_date", quote: date })),
      };
    });
  },
  examples: [
    { fires: true, notes: { "Session 1.md": session("2026-03-08"), "Session 2.md": session("2026-03-01") } },
    { fires: false, notes: { "Session 1.md": session("2026-03-01"), "Session 2.md": session("2026-03-08") } },
  ],
};
