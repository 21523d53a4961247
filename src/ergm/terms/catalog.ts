// Every term, by the name that its file exports it under.
import * as covariates from "./covariates.js";
import * as custom from "./custom.js";
import * as degrees from "./degrees.js";
import * as dyads from "./dyads.js";
import type { TermEntry } from "./entry.js";
import * as nodeAttributes from "./node-attributes.js";
import * as sharedPartners from "./shared-partners.js";
import * as subgraphs from "./subgraphs.js";

export type TermCatalog = typeof covariates &
  typeof custom &
  typeof degrees &
  typeof dyads &
  typeof nodeAttributes &
  typeof sharedPartners &
  typeof subgraphs;

export type TermName = keyof TermCatalog;

export const TERMS: Readonly<Record<TermName, TermEntry<unknown[]>>> = {
  ...dyads,
  ...degrees,
  ...sharedPartners,
  ...subgraphs,
  ...nodeAttributes,
  ...covariates,
  ...custom,
};
