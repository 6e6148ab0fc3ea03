import type { Transformer } from "../transformer";
import { chapters } from "./chapters";
import { characters } from "./characters";
import { kills } from "./kills";
import { npcs } from "./npcs";
import { roadAhead } from "./road-ahead";
import { sessions } from "./sessions";
import { tagline } from "./tagline";
import { xpClimb } from "./xp-climb";

/** Each both appends what is missing and refreshes what is out of date. Discovery, which makes notes, runs first. */
export const TRANSFORMERS: Transformer[] = [kills, sessions, npcs, chapters, characters, tagline, xpClimb, roadAhead];
