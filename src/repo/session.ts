// Everything that a transaction needs and that does not change from one attempt to the next.
import { about, UsageError, UserError } from "../base/errors";
import { KiB } from "../base/limits";
import type { Reporter } from "../base/reporter";
import type { AssetPool } from "../github/asset-pool";
import { derivedPagesUrl, lookUpSite, type Site as PagesSite } from "../github/pages";
import type { WriteValues } from "../options/repository";
import { loadSigners } from "../pgp/signers";
import type { Signing } from "./pool";
import type { Stored } from "./repository";
import { publishesKeyring, type Site } from "./site";
import { findTarget, type Target } from "./target";

export async function loadSigning(
  values: Pick<WriteValues, "signing-key" | "passphrase" | "sign-packages">,
): Promise<Signing> {
  if (values["signing-key"].length === 0) {
    throw new UsageError(
      "No signing key is given.",
      'Set the "signing-key" input (and check that its secret exists), or use --signing-key FILE or DEBSHIP_SIGNING_KEY. "debship keygen" makes a key.',
    );
  }
  const signers = await about("signing-key", () =>
    loadSigners(
      values["signing-key"].map((text) => Buffer.from(text)),
      values.passphrase,
    ),
  );
  const role = values["sign-packages"] ?? "origin";
  return {
    signers,
    role: role === "false" ? undefined : role === "true" ? "origin" : role,
    isRoleGiven: values["sign-packages"] !== undefined,
  };
}

export class Session {
  private assetPool?: AssetPool;
  private isKnownPublic = false;

  private constructor(
    readonly values: WriteValues,
    readonly signing: Signing,
    readonly target: Target,
    readonly pages: PagesSite,
    readonly reporter: Reporter,
  ) {}

  /** Checks the keys before anything is read or written. */
  static async start(values: WriteValues, reporter: Reporter): Promise<Session> {
    const signing = await loadSigning(values);
    for (const { warning } of signing.signers) if (warning) reporter.warn(warning);
    const target = await findTarget(values, values.history === "squash");
    const { api, source } = target.onGitHub ?? {};
    return new Session(
      values,
      signing,
      target,
      api && source ? await lookUpSite(api, source) : { state: "unknown" },
      reporter,
    );
  }

  async assets(): Promise<AssetPool> {
    const { api, store, source } = this.target.onGitHub ?? {};
    if (!api || !store || !source) {
      throw new UserError(
        '"pool: releases" needs a repository on GitHub, and a token that may write to it.',
        'Give "repository" as owner/name, and a "token".',
      );
    }
    return (this.assetPool ??= new (await import("../github/asset-pool")).AssetPool(
      api,
      store,
      `${source.branch}:${source.directory}`,
    ));
  }

  private async findUrl({ site, view }: Stored): Promise<string | undefined> {
    const known =
      this.values.url ?? (site?.isUrlGiven ? site.url : undefined) ?? this.pages.url ?? this.target.url ?? site?.url;
    const source = this.target.onGitHub?.source;
    if (known || !source) return known;
    const domain = (await view.readAtTop?.("CNAME", KiB))?.toString().trim();
    return derivedPagesUrl(source, domain && /^[a-z0-9.-]+$/i.test(domain) ? domain : undefined);
  }

  /** What is given now, over what the repository remembers, over the defaults. */
  async siteFor(stored: Stored): Promise<Site> {
    const { values } = this;
    const site: Site = {
      foreignFiles: [],
      ...stored.site,
      name: values["keyring-name"] ?? stored.site?.name ?? this.target.defaultName,
      url: await this.findUrl(stored),
      isUrlGiven: values.url !== undefined || (stored.site?.isUrlGiven ?? false),
      hasKeyring: values["keyring-package"] ?? stored.site?.hasKeyring ?? true,
      pool: values.pool ?? stored.site?.pool ?? "branch",
    };
    if (stored.site && publishesKeyring(stored.site) && site.hasKeyring && site.name !== stored.site.name) {
      throw new UserError(
        `keyring-name: clients know this repository as ${stored.site.name}, and apt stops working if they get it under a second name.`,
        'Leave "keyring-name" as it was.',
      );
    }
    if (values["keyring-package"] && !site.url)
      throw new UsageError('"keyring-package" needs the repository\'s public address.', 'Give "url".');
    if (site.pool === "releases" && (this.target.onGitHub?.api ?? !site.assetsUrl)) {
      const assets = await this.assets();
      if (!this.isKnownPublic) await assets.assertPublic();
      this.isKnownPublic = true;
      site.assetsUrl = assets.url;
    }
    return site;
  }
}
