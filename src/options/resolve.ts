// A flag or input beats a variable, which beats the config file, which beats the default.
import type { Folder } from "../base/folder";
import { conceal } from "../base/secrets";
import { type Config, readConfig } from "./config";
import { type Given, isSecret, type Options, readValues, type Values } from "./option";

export function variableOf(name: string): string {
  return `DEBSHIP_${name.toUpperCase().replaceAll("-", "_")}`;
}

export interface Layers {
  /** Flags or inputs, and variables. */
  direct: Given;
  config: Config;
}

/** `folder` is where the config file is looked for, if not in the working directory. */
export async function gatherLayers(options: Options, given: Given, folder?: Folder): Promise<Layers> {
  const direct = new Map([...given].filter(([, pieces]) => pieces.some((piece) => piece.trim())));
  for (const [name, option] of Object.entries(options)) {
    const variable = process.env[variableOf(name)];
    if (variable?.trim() && !direct.has(name) && !option.explicit) direct.set(name, [variable]);
    if (isSecret(option)) for (const piece of direct.get(name) ?? []) conceal(piece.trim());
  }
  if (!options.config) return { direct, config: { shared: new Map(), packages: [] } };
  const config = await readConfig(direct.get("config")?.at(-1)?.trim(), folder);
  for (const name of config.shared.keys()) if (options[name]?.explicit) config.shared.delete(name);
  return { direct, config };
}

export const givenOf = ({ direct, config }: Layers): Given => new Map([...config.shared, ...direct]);

export function valuesOf<O extends Options>(options: O, layers: Layers): Values<O> {
  return readValues(options, givenOf(layers));
}

export async function resolve<O extends Options>(options: O, given: Given): Promise<Values<O>> {
  return valuesOf(options, await gatherLayers(options, given));
}
