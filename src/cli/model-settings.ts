import { DEFAULT_MODEL_SETTINGS, type ModelSettings } from "../model/model";

export function modelSettings(): ModelSettings {
  return { ...DEFAULT_MODEL_SETTINGS, apiKey: process.env.ANTHROPIC_API_KEY, keyPlace: "ANTHROPIC_API_KEY" };
}
