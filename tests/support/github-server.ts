// A stand-in for GitHub on loopback. Every REST call, and every answer to one, is held to GitHub's own description.
import Ajv from "ajv";
import { expect, onTestFinished } from "vitest";
import { calls as DESCRIBED } from "../fixtures/github-api.json";
import { bodyOf, gitServer, listen, TEST_TOKEN } from "./git-server";

/** Any call may get these for a token that is wrong or lacks a permission. */
const REFUSALS = [401, 403];

function faultsIn(name, content, status, answer) {
  const { request, statuses, answerFields } = DESCRIBED[name];
  const ajv = new Ajv({ strict: false });
  return [
    ...((request ? ajv.validate(request, content) : content === undefined) ? [] : [`${name}: ${ajv.errorsText()}`]),
    ...([...statuses, ...REFUSALS].includes(status) ? [] : [`${name} never answers ${status}`]),
    ...Object.keys(answer).flatMap((field) => (answerFields.includes(field) ? [] : `${name} has no ${field}`)),
  ];
}

/** The token belongs to "Teller". `answers` replaces the status and content for calls such as "POST /user/repos". */
export async function gitHubServer(answers = {}) {
  const git = await gitServer();
  const faults = [];
  onTestFinished(() => expect(faults).toEqual([]));
  const github = { git, answers, calls: [], repository: undefined, pages: undefined };

  function usualAnswer(method, path, content) {
    if (path === "/user") return [200, { login: "Teller" }];
    if (path.endsWith("/repos")) {
      github.repository = git.create(content.name);
      return [201];
    }
    if (method === "GET") return github.pages ? [200, github.pages] : [404];
    if (!github.repository.branches().startsWith(content.source.branch)) return [422];
    github.pages = { ...content, html_url: "https://teller.github.io/as-github-says/" };
    return [201, github.pages];
  }

  const api = await listen(async (request, response) => {
    const { method, url, headers } = request;
    const body = String(await bodyOf(request));
    const content = body ? JSON.parse(body) : undefined;
    const fits = (name) => new RegExp(`^${name.replace(/{\w+}/g, "[^/]+")}$`).test(`${method} ${url}`);
    const name = Object.keys(DESCRIBED).find(fits);
    github.calls.push(`${method} ${url}`);
    const isKnown = headers.authorization === `Bearer ${TEST_TOKEN}`;
    const [status, answer = {}] = isKnown ? (answers[name] ?? usualAnswer(method, url, content)) : [401];
    faults.push(...(name ? faultsIn(name, content, status, answer) : [`${method} ${url} is not described`]));
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(answer));
  });

  /** Gives the loopback address that stands for one of GitHub's, and throws for any other. */
  github.local = (url) => {
    const { host, pathname, search } = new URL(url);
    if (host === "api.github.com") return api + pathname;
    // The stand-in keeps all owners' repositories in one folder.
    if (host === "github.com") return git.url + pathname.replace(/^\/[^/]+/, "") + search;
    throw new Error(`${url} is not GitHub's.`);
  };
  return github;
}
