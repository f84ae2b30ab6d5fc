import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
  RULE_DEFAULTS,
  completeRule,
  type RedirectRequest,
  type Rule,
  type RuleFields,
} from '@/lib/core/engine';
import { sharedDataIsMissing, sharedFile } from './shared-data';

export type PartialRule = Partial<Rule> & Pick<Rule, 'source'>;

/** One line of a case file: some rules, a request, and the right answer. */
export interface MatchCase {
  name: string;
  /** In the order of their creation. */
  rules: PartialRule[];
  request: { url: string; method?: string; headers?: Record<string, string> };
  now?: string;
  /** Null where the request passes through. */
  expect: { status: number; location: string | null } | null;
}

const OWN_FOLDER = path.resolve(import.meta.dirname, '../core/engine/testing');

function readCases(file: string): MatchCase[] {
  const lines = readFileSync(file, 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line) as MatchCase);
}

/** The project's own cases. */
export function ownCases(): MatchCase[] {
  return ['documented', 'reported'].flatMap((name) => readCases(`${OWN_FOLDER}/${name}.jsonl`));
}

/** The cases kept beside the checkout, among them other products'. None if they are absent. */
export function sharedCases(): MatchCase[] {
  if (sharedDataIsMissing()) return [];
  return ['documented', 'reported', 'peers'].flatMap((name) =>
    readCases(sharedFile(`cases/${name}.jsonl`)),
  );
}

/** Fills in the defaults and checks nothing, so it can make rules that a save would refuse. */
export function makeRule(partial: PartialRule): Rule {
  return {
    id: '1',
    ...completeRule<RuleFields>(partial, { ...RULE_DEFAULTS, source: '' }),
    creationType: 'manual',
    integrity: 'ok',
    updatedAt: '2020-01-01T00:00:00.000Z',
    ...partial,
  };
}

/** Full rules, with ids from 1 in the order given. */
export function makeRules(partials: readonly PartialRule[]): Rule[] {
  return partials.map((partial, at) => makeRule({ id: String(at + 1), ...partial }));
}

export function caseRequest({ request }: MatchCase): RedirectRequest {
  return { ...request, headers: new Headers(request.headers) };
}

export function caseTime({ now }: MatchCase): number {
  return now === undefined ? Date.now() : Date.parse(now);
}
