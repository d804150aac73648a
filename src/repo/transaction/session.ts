// Everything that a transaction needs and that does not change from one attempt to the next.
import { UsageError, UserError } from "../../base/errors";
import type { GateMode } from "../../base/gate";
import { KiB } from "../../base/limits";
import type { Reporter } from "../../base/reporter";
import type { AssetPool } from "../../github/asset-pool";
import { derivedPagesUrl, lookUpSite, type PagesSite } from "../../github/pages";
import type { Signing } from "../change/pool";
import { CheckCommand } from "../intake/check-command";
import { type Profile, publishesKeyring } from "../model/profile";
import type { Stored } from "../model/repository";
import { type KeySettings, loadSigning } from "./signing";
import { findTarget, type Location, type Target } from "./target";

/** What is left out stays as the repository remembers it. */
export interface WriteSettings {
  location: Location;
  keys: KeySettings;
  squash: boolean;
  pool?: Profile["pool"];
  hasKeyring?: boolean;
  keyringName?: string;
  adopt: boolean;
  dryRun: boolean;
  wait: boolean;
  /** The file of the workflow that deploys the Pages site. */
  pagesWorkflow?: string;
  checkCommand?: string;
  gate: GateMode;
  /** Empty to take every file back. */
  ownFiles?: string[];
}

export class Session {
  readonly check?: CheckCommand;
  private assetPool?: AssetPool;
  private isKnownPublic = false;

  private constructor(
    readonly settings: WriteSettings,
    readonly signing: Signing,
    readonly target: Target,
    readonly pages: PagesSite,
    readonly reporter: Reporter,
  ) {
    if (settings.checkCommand) this.check = new CheckCommand(settings.checkCommand, reporter);
  }

  /** Checks the keys before anything is read or written. */
  static async start(settings: WriteSettings, reporter: Reporter): Promise<Session> {
    const signing = await loadSigning(settings.keys);
    for (const { warning } of signing.signers) if (warning) reporter.warn(warning);
    const target = await findTarget(settings.location, settings.squash);
    const { api, source } = target.onGitHub ?? {};
    if (settings.pagesWorkflow && !api)
      throw new UsageError(
        '"pages-workflow" needs a repository on GitHub, and a token that may start its workflows.',
        'Set "repository" to owner/name, and give a "token".',
      );
    return new Session(
      settings,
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
        'Set "repository" to owner/name, and give a "token".',
      );
    }
    return (this.assetPool ??= new (await import("../../github/asset-pool")).AssetPool(
      api,
      store,
      `${source.branch}:${source.directory}`,
    ));
  }

  private async findUrl({ profile, view }: Stored): Promise<string | undefined> {
    // Clients that were set up with a plain address would break if the domain has no certificate.
    const isKeptPlain = this.pages.url !== undefined && this.pages.plainUrl === profile?.url;
    const known =
      this.settings.location.url ??
      (profile && (profile.isUrlGiven || isKeptPlain) ? profile.url : undefined) ??
      this.pages.url ??
      this.target.url ??
      profile?.url;
    const source = this.target.onGitHub?.source;
    if (known || !source) return known;
    const domain = (await view.readAtTop?.("CNAME", KiB))?.toString().trim();
    return derivedPagesUrl(source, domain && /^[a-z0-9.-]+$/i.test(domain) ? domain : undefined);
  }

  /** What is given now, over what the repository remembers, over the defaults. */
  async profileFor(stored: Stored): Promise<Profile> {
    const { settings } = this;
    const profile: Profile = {
      foreignFiles: [],
      ...stored.profile,
      name: settings.keyringName ?? stored.profile?.name ?? this.target.defaultName,
      url: await this.findUrl(stored),
      isUrlGiven: settings.location.url !== undefined || (stored.profile?.isUrlGiven ?? false),
      hasKeyring: settings.hasKeyring ?? stored.profile?.hasKeyring ?? true,
      pool: settings.pool ?? stored.profile?.pool ?? "branch",
    };
    if (
      stored.profile &&
      publishesKeyring(stored.profile) &&
      profile.hasKeyring &&
      profile.name !== stored.profile.name
    ) {
      throw new UserError(
        `keyring-name: users' machines know this repository as ${stored.profile.name}, and apt stops working if they get it under a second name.`,
        'Keep the previous value of "keyring-name".',
      );
    }
    if (settings.hasKeyring && !profile.url)
      throw new UsageError('"keyring-package" needs the repository\'s public URL.', 'Set "url".');
    if (profile.pool === "releases" && (this.target.onGitHub?.api ?? !profile.assetsUrl)) {
      const assets = await this.assets();
      if (!this.isKnownPublic) await assets.assertPublic();
      this.isKnownPublic = true;
      profile.assetsUrl = assets.url;
    }
    return profile;
  }
}
