import { line } from "./option";

export const CONFIG_OPTION = {
  config: line("A YAML or JSON file of options. Default: `debship.yml` if there is one."),
};
