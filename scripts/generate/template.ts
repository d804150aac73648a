// YAML with the names of options in it, which the compiler checks.
import { BUILD_OPTIONS } from "../../src/options/build";
import { PUBLISH_OPTIONS } from "../../src/options/repository";
import { BUILD_JOB_OPTIONS, PUBLISH_JOB_OPTIONS, RELEASE_OPTIONS, STORED_SECRETS } from "../../src/options/workflow";

type OptionName = keyof (typeof BUILD_OPTIONS &
  typeof PUBLISH_OPTIONS &
  typeof BUILD_JOB_OPTIONS &
  typeof PUBLISH_JOB_OPTIONS &
  typeof RELEASE_OPTIONS);

export const option = (name: OptionName): string => name;
export const input = (name: OptionName): string => `inputs.${name}`;
export const secret = (name: keyof typeof STORED_SECRETS): string =>
  `secrets.${name} || secrets.${STORED_SECRETS[name]}`;

/** Writes `@{ x }` for GitHub's `${{ x }}` and `@(X)` for the shell's `${X}`, which would both be JavaScript's here. */
export const yaml = (parts: TemplateStringsArray, ...values: string[]): string =>
  String.raw(parts, ...values)
    .slice(1)
    .replace(/@\{ (.*?) \}/g, "$${{ $1 }}")
    .replace(/@\((.*?)\)/g, "$${$1}");
