// From `repository`, `url`, `key` and `suite` to what a build or check may know of the published packages.
import { UserError } from "../base/errors";
import type { Reporter } from "../base/reporter";
import { problemOf } from "../base/retry";
import type { Published } from "../check/published";
import { currentRepository } from "../github/context";
import type { PublishedValues } from "../options/check";
import type { Repository } from "../repo/model/repository";

async function inspectAt<T>(
  address: string | undefined,
  values: PublishedValues,
  work: (repo: Repository) => Promise<T>,
) {
  // Most builds never get here, and need not load these.
  const { readPublicKeys } = await import("./public-keys");
  const { targetToRead } = await import("./reading");
  const { inspect } = await import("../repo/transaction/transaction");
  const keys = values.key.length ? await readPublicKeys("key", values.key) : [];
  const target = await targetToRead({ repository: address, branch: values.branch, directory: values.directory ?? "" });
  return inspect(target, keys, work);
}

/** The repository is opened when it is first needed, and all checks share it. */
export function publishedOf(values: PublishedValues, reporter: Reporter): Published {
  const { repository, url } = values;
  // A bucket wants credentials, which a build does not have.
  const isReadable = repository ? !(url && repository.startsWith("s3://")) : currentRepository() !== undefined;
  const addresses = [...(isReadable ? [repository] : []), ...(url ? [url] : [])];
  let opened: Repository | undefined;
  return {
    suites: values.suite,
    isVerified: values.key.length > 0,
    async look(work) {
      try {
        if (opened) return await work(opened);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        // Another run may have changed the repository since it was opened.
        opened = undefined;
      }
      // An address that fails is not tried again.
      for (; addresses.length; addresses.shift()) {
        try {
          return await inspectAt(addresses[0], values, async (repo) => {
            const result = await work(repo);
            opened = repo;
            return result;
          });
        } catch (error) {
          if (!(error instanceof UserError) || error.message.startsWith("key:")) throw error;
          if (addresses.length === 1)
            reporter.warn(
              `The published packages cannot be read, so nothing is compared with them. ${problemOf(error)}`,
            );
        }
      }
      return undefined;
    },
  };
}
