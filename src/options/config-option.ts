import { line } from "./option";

export const CONFIG_OPTION = {
  config: line(
    "A YAML or JSON file of options, an `nfpm.yaml`, or a `Cargo.toml` with `[package.metadata.deb]`. A file of options may itself name one of the other two. Default: `debship.yml` if there is one.",
  ),
};
