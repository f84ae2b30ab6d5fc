import {
  escapeLonePercent,
  escapePath,
  escapeQuery,
  splitAt,
  trimSlashes,
} from '@/lib/base/url-text';
import { RuleIndex, parseAddress, targetOf } from '@/lib/core/engine';
import {
  exampleRequests,
  fillCaptures,
  isAcceptable,
  judge,
  omissiblePlaceholder,
  parsePattern,
  type Capture,
  type PatternToken,
} from '@/lib/core/engine/analysis';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { Unsupported } from '../common/unsupported';
import type { ExportSource } from '../common/writing';
import { plainest } from '../servers/plain-rule';
import { mayReachItself } from './guards';
import { locationTemplate } from './location-template';
import type { Differ } from './write-rules';

/** A placeholder that is always there. */
export interface Slot {
  name: string;
  takesSlashes: boolean;
  requirement?: string;
}

/** Encoded text, or a placeholder. */
export type Part = string | Slot;

/** One shape of a rule, for the formats that know placeholders, but no optional ones. */
export interface FlatForm {
  path: Part[];
  query: { name: string; value: Part[] }[];
  /** Empty for a 4xx. */
  target: Part[];
}

const MAX_FORMS = 8;
/** Marks a placeholder in a target. No rule can hold a control character. */
const MARK = '\0';

/** A rule of the kinds exact, pattern and prefix that answers as this one does. */
export function withoutExpression(rule: Redirect): Redirect {
  if (rule.match !== 'regex') return rule;
  const canBePlain = !rule.matchQuery && !rule.source.includes('%');
  const plain = { ...rule, ...(canBePlain && plainest(rule)) };
  if (plain.match === 'regex' || plain.match === 'contains') {
    throw new Unsupported('The format has no such regular expressions.');
  }
  return { ...plain, strictSlash: rule.strictSlash && plain.strictSlash };
}

/** The shapes of a rule, those with fewer placeholders first. */
export function flatForms(rule: Redirect): FlatForm[] {
  if (rule.forceHttps && targetOf(rule).kind === 'path') {
    throw new Unsupported('The format cannot switch to https on whatever host was asked for.');
  }
  if (rule.match === 'pattern') return patternForms(rule);
  const [written, queryText] = splitAt(rule.source, '?');
  const path = encode(rule.match === 'prefix' ? trimSlashes(written) : written);
  const query = (rule.matchQuery ? queryText.split('&') : [])
    .filter((each) => each !== '')
    .map((each) => splitAt(escapeQuery(each), '='))
    .map(([name, value]) => ({ name, value: [value] }));
  if (rule.match === 'exact') return [{ path: [path], query, target: targetParts(rule, [], []) }];

  const rest = { name: 'rest', takesSlashes: true };
  return [
    { path: [path || '/'], query, target: targetParts(rule, [['1', '']], []) },
    {
      path: [`${path}/`, rest],
      query,
      target: targetParts(rule, [['1', `/${mark(rest)}`]], [rest]),
    },
  ];
}

/** A format without conditions would redirect for ever where Waypost skips a rule. */
export function refuseSelfRedirect(rule: Redirect, source: ExportSource, differ: Differ): void {
  if (rule.target === null || !mayReachItself(rule, locationTemplate(rule))) return;
  const context = { rules: new RuleIndex(), settings: source.settings };
  const unconditional = { ...rule, conditions: [] };
  const reachesItself = exampleRequests(unconditional).some(({ url }) => {
    const visit = { address: parseAddress(url), visitor: {}, now: Date.now() };
    if (visit.address === null) return false;
    const first = judge(context, unconditional, { ...visit, address: visit.address });
    if (typeof first === 'string' || first.location === null) return first === 'self';
    return judge(context, unconditional, { ...visit, address: first.location.address }) === 'self';
  });
  const { origin } = targetOf(rule);
  if (!reachesItself) return;
  if (rule.host === '*' && origin !== '') differ(`It loops if the file also serves ${origin}.`);
  else if (origin === '' || origin.endsWith(`//${rule.host}`) || rule.host.startsWith('*')) {
    throw new Unsupported('Its target matches its own source, and the format would loop.');
  }
}

/** The hosts to write a rule for, less a `www.` twin that is the target's own host. */
export function withoutTargetHost(hosts: readonly string[], rule: Redirect): string[] {
  const { origin } = targetOf(rule);
  return hosts.filter((host, at) => at === 0 || !origin.endsWith(`//${host}`));
}

function patternForms(rule: Redirect): FlatForm[] {
  const { segments, query, placeholders } = parsePattern(rule.source);
  const omissible = segments
    .flatMap((tokens) => omissiblePlaceholder(tokens) ?? [])
    .filter((placeholder) => isAcceptable(rule, placeholder, null, 'path'));
  const inQuery = query.flatMap(({ value }) => omissiblePlaceholder(value) ?? []);
  const isLoose = placeholders.some(
    (each) => each.type === 'optional' && !omissible.some(({ name }) => name === each.name),
  );
  if (isLoose || inQuery.length > 0 || 2 ** omissible.length > MAX_FORMS) {
    throw new Unsupported('The format has no such optional placeholders.');
  }
  const requirementOf = (name: string): Redirect['requirements'][number] | undefined =>
    rule.requirements.find((requirement) => requirement.name === name);
  const partOf = (token: PatternToken): Part =>
    token.type === 'text'
      ? encode(token.text)
      : {
          name: token.name,
          takesSlashes: token.type === 'rest',
          requirement: requirementOf(token.name)?.pattern,
        };

  return Array.from({ length: 2 ** omissible.length }, (_, bits) => {
    const missing = omissible.filter((_, at) => (bits & (1 << at)) === 0).map(({ name }) => name);
    const path = segments
      .filter((tokens) => !missing.includes(omissiblePlaceholder(tokens)?.name ?? ''))
      .flatMap((tokens) => ['/', ...tokens.map(partOf)]);
    const parameters = (rule.matchQuery ? query : []).map(({ name, value }) => ({
      name: escapeQuery(name),
      value: value.map(partOf),
    }));
    const slots = [...path, ...parameters.flatMap(({ value }) => value)].filter(isSlot);
    const captures = slots.map((slot): [string, string] => [
      slot.name,
      encode(requirementOf(slot.name)?.replacement ?? '') || mark(slot),
    ]);
    return {
      path: path.length > 0 ? path : ['/'],
      query: parameters,
      target: targetParts(rule, captures, slots),
    };
  });
}

export function isSlot(part: Part | undefined): part is Slot {
  return typeof part === 'object';
}

function mark({ name }: Slot): string {
  return MARK + name + MARK;
}

function encode(text: string): string {
  return escapePath(escapeLonePercent(text));
}

function targetParts(rule: Redirect, values: [string, string][], slots: readonly Slot[]): Part[] {
  if (rule.target === null) return [];
  const captures = new Map(
    values.map(([name, raw]): [string, Capture] => [name, { raw, from: 'path' }]),
  );
  const { origin, parts: written } = targetOf(rule);
  const filled = fillCaptures(written, captures, rule.match);
  if (origin !== '' && filled.startsWith(MARK)) {
    throw new Unsupported('A capture right after the host could lead to another host.');
  }
  let isInPath = true;
  const parts = (origin === '' ? filled.replace(/^\/*/, '/') : filled)
    .split(MARK)
    .map((text, at) => {
      if (at % 2 === 1) return slots.find(({ name }) => name === text) ?? '';
      const [path = '', after = ''] = isInPath ? text.split(/([?#].*)/s) : ['', text];
      isInPath &&= after === '';
      return encode(path) + after.split('#').map(escapeQuery).join('#');
    });
  return [origin, ...parts];
}
