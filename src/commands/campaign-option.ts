import type { Option } from "./input";

/** `chooseCampaign` reads it. It stands apart, since the list of commands must load none of their code. */
export const CAMPAIGN_OPTION: Option = {
  name: "campaign",
  kind: "text",
  help: "Its name, in a vault that holds several campaigns.",
};
