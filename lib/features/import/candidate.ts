import type { ReadRule } from '@/lib/core/formats/common/reading';
import type { Redirect, RuleDraft } from '@/lib/core/model/rule-fields';

/** A row that is a valid rule taken alone. Up to a million are held, so it keeps only what it must. */
export interface Candidate extends Omit<ReadRule, 'kind' | 'input' | 'id' | 'createdAt'> {
  draft: RuleDraft;
  /** The fields that the file really gave. Rows that give the same ones share the list. */
  given: readonly string[];
  origin?: OriginLink;
}

/** The stored redirect that a row of an export names by its id. */
export interface OriginLink {
  id: string;
  /** Otherwise the row only resembles that redirect, and leaves it alone. */
  isSame: boolean;
}

export interface Duplicates {
  /** Rows that repeat an earlier row. As on a server, the first one counts. */
  earlier: Map<Candidate, Candidate>;
  /** Rows that stand for a stored redirect; no two for the same one. */
  stored: Map<Candidate, Redirect>;
  /** Rows that fit several stored redirects equally well, with their number. */
  ambiguous: Map<Candidate, number>;
}
