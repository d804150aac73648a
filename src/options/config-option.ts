import { line } from "./option";

export const CONFIG_OPTION = {
  config: line(
    "The path of a config file: a YAML or JSON file with debship's options, an `nfpm.yaml`, or a `Cargo.toml` with `[package.metadata.deb]`. A file with debship's options can use `config` to name one of the other two. Default: `debship.yml`, if it exists.",
  ),
};
