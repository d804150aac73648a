// Each job is a template, and what is added to it from the options, the actions and the distros.
import { OLDEST_SUPPORTED } from "../../src/distro/distros";
import { BUILD_OPTIONS } from "../../src/options/build";
import { except, type Options } from "../../src/options/option";
import { variableOf } from "../../src/options/resolve";
import { ACTIONS } from "./actions";
import { Job } from "./job";
import { DEFAULT_GLIBC, glibcByLabel } from "./runners";

const IS_TAG = "startsWith(github.ref, 'refs/tags/')";
// pull_request_target and workflow_run have a branch as their ref too, but may act for a pull request.
const IS_OWN_WORK = `contains(fromJSON('["push", "schedule", "workflow_dispatch"]'), github.event_name)`;

// Without `test-in`, the trial's jobs are skipped.
const HAS_PASSED =
  "needs.build.result == 'success' && (needs.build.outputs.trial == 'none' || needs.trial.result == 'success')";

export const expression = (text: string): string => "${{ " + text + " }}";

/** Hands on the workflow's inputs of these names. */
function forwarded(options: Options, nameOf = (name: string) => name): Record<string, string> {
  return Object.fromEntries(Object.keys(options).map((name) => [nameOf(name), expression(`inputs.${name}`)]));
}

export function planJob(options: Options): Job {
  return new Job("plan.yml").addToStep("plan", { with: forwarded(options) });
}

export function buildJob(options: Options): Job {
  const ADVISED_DISTRO = OLDEST_SUPPORTED.debian;
  return new Job("build.yml")
    .insertBefore("package", "toolchains.yml")
    .addToStep("container-python", { env: { GLIBC_BY_LABEL: glibcByLabel(), DEFAULT_GLIBC, ADVISED_DISTRO } })
    .addToStep("rust", { env: { ADVISED_DISTRO } })
    .addToStep("package", { with: forwarded(options) });
}

function repositoryJob(action: "publish" | "manage", options: Options): Job {
  const outputs = Object.keys(ACTIONS[action].outputs).map(
    (name) => [name, expression(`steps.debship.outputs.${name}`)] as const,
  );
  return new Job("repository.yml")
    .add({ outputs: Object.fromEntries(outputs) })
    .addToStep("debship", { with: forwarded(options) });
}

export function publishJob(options: Options): Job {
  return repositoryJob("publish", options).insertBefore("debship", "download-artifact.yml");
}

/** Publishes what the `build` job of the same workflow made. */
export function publishOwnBuildsJob(options: Options): Job {
  return repositoryJob("publish", except(options, "artifacts"))
    .add({
      needs: ["plan", "build", "pin", "trial"],
      if: expression(`!cancelled() && ${HAS_PASSED} && (${IS_TAG} || (inputs.publish-on == 'push' && ${IS_OWN_WORK}))`),
    })
    .addToStep("debship", {
      // With several distros, each has its own suite.
      env: forwarded({ "build-in": BUILD_OPTIONS["build-in"] }, variableOf),
      with: {
        // This job runs only where the trial has passed, or where there is none and so no pin either.
        artifacts: expression("inputs.artifacts || needs.pin.outputs.if-passed || needs.plan.outputs.artifacts"),
        nightly: expression(`!${IS_TAG}`),
      },
    });
}

export function manageJob(options: Options): Job {
  return repositoryJob("manage", options).addToStep("debship", { name: "Manage", uses: "$/manage" });
}

/** As variables, the options of the line need no quoting. */
function importing(options: Options, lineOptions: Options, variables: Record<string, string>): Job {
  const env = { ...forwarded(lineOptions, variableOf), ...variables };
  return manageJob(options).addToStep("debship", { env, with: { run: "import" } });
}

/** Imports what needs no trial, and hands the rest to the trial job. */
export function importJob(options: Options, lineOptions: Options): Job {
  return importing(options, lineOptions, { DEBSHIP_TRIAL_JOB: "follows" });
}

export function importTriedJob(options: Options, lineOptions: Options): Job {
  return importing(options, lineOptions, { DEBSHIP_TRIAL_RESULTS: expression("needs.trial.outputs.results") }).add({
    needs: "trial",
    if: expression("!cancelled() && needs.trial.result == 'success'"),
  });
}
