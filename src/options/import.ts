import { line } from "./option";

/** What chooses releases and their assets. */
export const CHOICE_OPTIONS = {};

/** The keys of an entry of `upstreams`. */
export const UPSTREAM_OPTIONS = { github: line("A GitHub repository, as `owner/name`, whose releases are imported.") };
