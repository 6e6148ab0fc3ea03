// The first deploy's questions: GitHub step by step, any other git host, or a zip file.
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { UserError } from "../../basics/errors";
import { DEFAULT_BRANCH, type Destination } from "../../commands/hosting";
import { gitHubAddress, gitHubRepository, isZipPath, readRemote } from "../../site/deploy/address";
import { FormEnd } from "../form";

export const CHANGE_DESTINATION = "Change destination or token";

const KINDS = { github: "GitHub Pages (free)", git: "Another git host", zip: "A zip file, for Netlify or Cloudflare" };
type Kind = keyof typeof KINDS;

const NEW_TOKEN = "https://github.com/settings/tokens/new?description=Campaign%20Vault&scopes=repo";
const ZIP_FILE = "Campaign site.zip";

function kindOf(destination: Destination | undefined): Kind {
  if (!destination || gitHubRepository(destination.to)) return "github";
  return isZipPath(destination.to) ? "zip" : "git";
}

function destinationFrom(kind: Kind, form: FormData): Destination {
  const text = (name: string): string => (form.get(name) as string | null)?.trim() ?? "";
  if (kind === "zip") return { to: ZIP_FILE };
  const to = kind === "github" ? gitHubAddress({ owner: text("owner"), name: text("name") }) : text("to");
  const { url, branch, token } = readRemote({ to, branch: text("branch") || undefined, token: text("token") });
  return { to: url, branch, token };
}

interface FieldProps {
  name: string;
  label: string;
  value?: string;
  children: ComponentChildren;
}

function Field({ name, label, value, children }: FieldProps): VNode {
  const control = { name, defaultValue: value, autocomplete: "off", autocapitalize: "off" } as const;
  return (
    <label>
      <span>
        {label}
        <small>{children}</small>
      </span>
      {name === "token" ? <input type="password" {...control} /> : <input type="text" required {...control} />}
    </label>
  );
}

function GitHubFields({ initial }: { initial?: Destination }): VNode {
  const { owner, name = "campaign" } = (initial && gitHubRepository(initial.to)) ?? {};
  return (
    <>
      <ol>
        <li>
          Sign in to GitHub, or <a href="https://github.com/signup">make a free account</a>.
        </li>
        <li>
          <a href={NEW_TOKEN}>Open GitHub's token page</a>, choose when the token expires, press "Generate token" and
          copy it. Such a token can reach all your repositories: the manual shows how to make one for this site alone.
        </li>
        <li>Fill in the rest. You will see what becomes public before anything does.</li>
      </ol>
      <Field name="owner" label="GitHub user name" value={owner}>
        It becomes part of the site's address.
      </Field>
      <Field name="name" label="Repository" value={name}>
        The last part of the address. If you have no repository of this name, a public one is made.
      </Field>
    </>
  );
}

interface Props {
  initial?: Destination;
  /** Called with nothing if the GM cancels. */
  onSubmit: (destination?: Destination) => void;
}

export function DestinationForm({ initial, onSubmit }: Props): VNode {
  const [kind, setKind] = useState(kindOf(initial));
  const [problems, setProblems] = useState<string[]>();
  const known = kind === kindOf(initial) ? initial : undefined;

  function submit(event: Event): void {
    event.preventDefault();
    try {
      onSubmit(destinationFrom(kind, new FormData(event.currentTarget as HTMLFormElement)));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      setProblems([error.message]);
    }
  }

  return (
    <form class="campaign-vault-form" onSubmit={submit} onInput={() => setProblems(undefined)}>
      <label>
        <span>Host</span>
        <select class="dropdown" value={kind} onChange={(event) => setKind(event.currentTarget.value as Kind)}>
          {Object.entries(KINDS).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </label>
      {kind === "zip" && <p>The site is packed into "{ZIP_FILE}" in this vault, for you to drop on a host's page.</p>}
      {kind === "github" && <GitHubFields initial={known} />}
      {kind === "git" && (
        <Field name="to" label="Address" value={known?.to}>
          Of a repository that exists. It begins with https://.
        </Field>
      )}
      {kind !== "zip" && (
        <div key={kind}>
          <Field name="token" label="Token">
            It is kept in Obsidian's secret storage on this device, for this address alone.{" "}
            {known && "Leave it empty to keep it."}
          </Field>
          <Field name="branch" label="Branch" value={known?.branch ?? DEFAULT_BRANCH}>
            The part of the repository that holds the site and nothing else. If in doubt, leave it.
          </Field>
        </div>
      )}
      <FormEnd problems={problems} onCancel={() => onSubmit()} />
    </form>
  );
}
