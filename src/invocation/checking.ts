// What build, check and the workflows' trial job share.
import { UsageError } from "../base/errors";
import { findingsTable } from "../base/gate";
import type { ShowTables } from "../check/trial/log";
import type { DistroValues } from "../options/check";
import { givenOf, type Layers } from "../options/resolve";
import type { Invocation } from "./command";

/** With `test-in: none`, the config file's command is simply not run. */
export function refuseIdleTestCommand(values: DistroValues, layers: Layers): void {
  if (values["test-command"] && !givenOf(layers).has("test-in"))
    throw new UsageError('"test-command" needs "test-in".', 'Name a distro, such as "test-in: bookworm".');
}

/** A terminal gets each finding as a warning or an error, and their table is too wide for it. */
export function showTables({ reporter, surface }: Invocation, isJson = false): ShowTables {
  return (log, findings) => {
    const blocks = [...log.tables, ...(surface === "action" && findings.length ? [findingsTable(findings)] : [])];
    if (blocks.length && !isJson) reporter.report(blocks);
  };
}
