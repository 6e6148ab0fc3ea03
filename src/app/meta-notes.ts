import { ASSIST_META_NOTES } from "../features/assist/meta-notes";
import { AUDIT_META_NOTES } from "../features/audit/meta-notes";
import { PROSE_META_NOTES } from "../features/prose/meta-notes";
import { SITE_META_NOTES } from "../site/meta-notes";

/** The notes in `_meta` that the features keep their own settings in. */
export const FEATURE_NOTES = { ...PROSE_META_NOTES, ...SITE_META_NOTES, ...AUDIT_META_NOTES, ...ASSIST_META_NOTES };
