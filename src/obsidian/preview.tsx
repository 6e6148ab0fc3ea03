import type { App } from "obsidian";
import type { Result } from "../actions/job";
import type { Preview } from "../actions/site/preview";
import { showDialog } from "./dialog";

/** Shows the outcome of the `preview` action as the site would. False if it has no page to show. */
export function showPreview(app: App, { summary, data }: Result): boolean {
  const html = (data as Preview | undefined)?.html;
  if (!html) return false;
  void showDialog(app, "Preview as player", () => (
    <>
      <p>{summary.join(" ")}</p>
      {/* The empty sandbox allows no script and no navigation. */}
      <iframe class="campaign-vault-preview" title="The page as players see it" sandbox="" srcdoc={html} />
    </>
  ));
  return true;
}
