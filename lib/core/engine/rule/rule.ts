/** In order of precedence. */
export const MATCH_KINDS = ['exact', 'pattern', 'prefix', 'regex', 'contains'] as const;
export type MatchKind = (typeof MATCH_KINDS)[number];

export const STATUSES = [301, 302, 303, 307, 308, 404, 410, 451] as const;
export type Status = (typeof STATUSES)[number];

export const CONDITION_SUBJECTS = [
  'header',
  'cookie',
  'query',
  'method',
  'scheme',
  'path',
  'ip',
] as const;
export type ConditionSubject = (typeof CONDITION_SUBJECTS)[number];

export const CREATION_TYPES = ['manual', 'automatic', 'imported'] as const;
export type CreationType = (typeof CREATION_TYPES)[number];

/** Worst first. */
export const INTEGRITY_STATUSES = [
  'self_reference',
  'loop',
  'broken_target',
  'may_loop',
  'hides_page',
  'shadowed',
  'chain',
  'ok',
] as const;
export type Integrity = (typeof INTEGRITY_STATUSES)[number];

export interface Requirement {
  name: string;
  pattern?: string;
  replacement?: string;
}

export interface Condition {
  on: ConditionSubject;
  name?: string;
  value?: string;
  regex?: boolean;
  caseSensitive?: boolean;
  negate?: boolean;
}

/** What an editor decides about how a rule answers. docs/matching.md explains each field. */
export interface RuleFields {
  host: string;
  source: string;
  match: MatchKind;
  target: string | null;
  status: Status;
  matchQuery: boolean;
  keepQuery: boolean;
  forceHttps: boolean;
  caseSensitive: boolean;
  strictSlash: boolean;
  requirements: readonly Requirement[];
  conditions: readonly Condition[];
  priority: number;
  enabled: boolean;
  /** ISO 8601, as are all times of a rule. */
  startsAt: string | null;
  endsAt: string | null;
  countHits: boolean;
}

/** A rule as the engine holds it: all that serving needs, and nothing else. */
export interface Rule extends RuleFields {
  /** Decimal digits that grow with creation, so the smaller id is the older rule. */
  id: string;
  creationType: CreationType;
  integrity: Integrity;
  updatedAt: string;
}

export function isRedirectStatus(status: number): boolean {
  return status < 400;
}

export function isPermanentStatus(status: number): boolean {
  return status === 301 || status === 308;
}

/** Whether a rule of this integrity may answer visitors. */
export function isServable(integrity: Integrity): boolean {
  return integrity !== 'self_reference' && integrity !== 'loop';
}
