import type { Transformer } from "../transformer";
import { chapters } from "./chapters";
import { characters } from "./characters";
import { kills } from "./kills";
import { npcs } from "./npcs";
import { roadAhead } from "./road-ahead";
import { sessions } from "./sessions";
import { tagline } from "./tagline";
import { xpClimb } from "./xp-climb";

/** Each writes what is missing and refreshes what is out of date. The search for new names runs before all of them. */
export const TRANSFORMERS: Transformer[] = [kills, sessions, npcs, chapters, characters, tagline, xpClimb, roadAhead];
