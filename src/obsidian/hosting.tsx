import type { App } from "obsidian";
import { isRecord } from "../basics/collections";
import type { Destination, Hosting } from "../commands/hosting";
import { hash } from "../text/bytes";
import { DeployConfirmation } from "../ui/deploy/confirmation";
import { CHANGE_DESTINATION, DestinationForm } from "../ui/deploy/destination-form";
import { showDialog } from "./dialog";
import { obsidianFetch } from "./fetch";

// Local storage belongs to the device, so nobody who can edit the vault can point the token at another server.
const STORE = "campaign-vault-deploy";

/** Each address has a secret of its own, so a changed address never gets the old one's token. */
const secretFor = (address: string): string => `${STORE}-${hash(address)}`;

function storedDestination(app: App): Destination | undefined {
  const stored: unknown = app.loadLocalStorage(STORE);
  if (!isRecord(stored) || typeof stored.to !== "string") return undefined;
  return { to: stored.to, branch: typeof stored.branch === "string" ? stored.branch : undefined };
}

async function chooseDestination(app: App): Promise<Destination | undefined> {
  const stored = storedDestination(app);
  const chosen = await showDialog<Destination>(
    app,
    "Where should the site go?",
    (finish) => <DestinationForm initial={stored} onSubmit={finish} />,
    stored?.to ?? "",
  );
  if (!chosen) return undefined;
  const { token, ...place } = chosen;
  app.saveLocalStorage(STORE, place);
  if (token) app.secretStorage.setSecret(secretFor(place.to), token);
  return place;
}

export function obsidianHosting(app: App): Hosting {
  return {
    fetch: obsidianFetch,
    async destination({ choose }) {
      const place = (choose ? undefined : storedDestination(app)) ?? (await chooseDestination(app));
      return place && { ...place, token: app.secretStorage.getSecret(secretFor(place.to)) || undefined };
    },
    confirm: async (preview) =>
      (await showDialog<boolean>(app, "Deploy the site?", (finish) => (
        <DeployConfirmation preview={preview} onAnswer={finish} />
      ))) === true,
    tokenRemedy: `Press "${CHANGE_DESTINATION}", and paste a token that may write to it.`,
  };
}
