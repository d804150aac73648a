// The workflow that `init` writes to import.
import { SECRET_NAME } from "../key-file";
import type { Workflow } from "./releasing";

export interface Triggers {
  /** The workflows whose end starts it. */
  after: Workflow[];
  /** The types of the `release` event that start it. */
  releaseTypes: string[];
  /** Why it also runs once a day, if it does. */
  daily?: string;
}

const DAILY = '  schedule:\n    - cron: "37 5 * * *"\n';

/** After 60 days without activity, GitHub disables the whole workflow, with all its triggers. */
const STAY_SCHEDULED = `  # GitHub disables a workflow with a schedule after 60 days without activity. Enabling it starts the count again.
  stay-scheduled:
    if: github.event_name == 'schedule'
    runs-on: ubuntu-24.04
    permissions:
      actions: write
    steps:
      - run: gh workflow enable apt.yml --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: \${{ github.token }}
`;

/** A release that a workflow makes with its own token starts no workflow, so that workflow's end is a trigger too. */
export function triggersOfOwnReleases(releasing: Workflow[], takesPrereleases: boolean): Triggers {
  const releaseTypes = takesPrereleases ? ["published", "released"] : ["released"];
  if (releasing.length === 0)
    return { after: [], releaseTypes, daily: "For files that are attached after the release is published." };
  // Those that start on "release" attach their files later, and their end is never missed.
  const allFollowRelease = releasing.every(({ events }) => events.includes("release"));
  return { after: releasing, releaseTypes: allFollowRelease ? [] : releaseTypes };
}

export const TRIGGERS_OF_COLLECTION: Triggers = {
  after: [],
  releaseTypes: [],
  daily: "GitHub sends no event for another project's release.",
};

function triggersText({ after, releaseTypes, daily }: Triggers): string {
  const names = after.map(({ name }) => JSON.stringify(name.replace(/[\\*?+![\]]/g, "\\$&")));
  let text = "";
  if (after.length) text += `  workflow_run:\n    workflows: [${names.join(", ")}]\n    types: [completed]\n`;
  if (after.length && releaseTypes.length) text += "  # For a draft that is published by hand.\n";
  if (releaseTypes.length) text += `  release:\n    types: [${releaseTypes.join(", ")}]\n`;
  if (daily) text += `  # ${daily}\n${DAILY}`;
  return text;
}

function withBlock(inputs: Record<string, string>): string {
  const lines = Object.entries(inputs).map(([name, value]) => `      ${name}: ${value}\n`);
  return lines.length ? `    with:\n${lines.join("")}` : "";
}

export const workflowText = (triggers: Triggers, uses: string, inputs: Record<string, string>): string => `name: APT
on:
${triggersText(triggers)}  workflow_dispatch:
jobs:
  import:
    uses: ${uses}
    permissions:
      contents: write
      pages: write
${withBlock(inputs)}    secrets:
      signing-key: \${{ secrets.${SECRET_NAME} }}
${triggers.daily ? STAY_SCHEDULED : ""}`;
