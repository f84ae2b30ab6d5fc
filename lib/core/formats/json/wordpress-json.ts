import { z } from 'zod';
import type { Condition } from '@/lib/core/engine';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { readTime } from '../columns/dates';
import type { ReadItem, TextFormat } from '../common/reading';
import { listEntries } from './list-entries';
import { textCells } from './waypost-json';

const text = z.string().optional().catch(undefined);
const flag = z.boolean().optional().catch(undefined);

const actionData = z.object({
  url: text,
  url_from: text,
  url_notfrom: text,
  regex: flag,
  agent: text,
  referrer: text,
  name: text,
  value: text,
  server: text,
});

const entrySchema = z.object({
  url: z.string(),
  regex: flag,
  enabled: flag,
  title: text,
  hits: z.int().optional().catch(undefined),
  last_access: text,
  match_type: z.string().default('url'),
  action_type: z.string().default('url'),
  action_code: z.coerce.number().optional(),
  action_data: z
    .union([z.string().transform((url) => actionData.parse({ url })), actionData])
    .nullish()
    .catch(null),
  match_data: z
    .object({ source: z.object({ flag_query: text, flag_case: flag, flag_trailing: flag }) })
    .optional()
    .catch(undefined),
});
type Entry = z.infer<typeof entrySchema>;

export const wordpressJson: TextFormat = {
  id: 'wordpress-json',
  label: 'WordPress Redirection (JSON)',
  recognizes: (start) =>
    /^\s*[[{]/.test(start) && /"(action_data|action_code|module_id)"\s*:/.test(start),
  entryMark: /"action_type"\s*:/g,
  *read(json): Generator<ReadItem> {
    for (const { line, value } of listEntries(json)) {
      const entry = entrySchema.safeParse(value).data;
      if (!entry) {
        yield { kind: 'rejected', line, cells: [], message: 'This entry has no "url".' };
        continue;
      }
      const rule = plainRule(entry);
      const inputs = withConditions(rule, entry);
      if (typeof inputs === 'string') {
        yield { kind: 'rejected', line, cells: textCells(rule), message: inputs };
        continue;
      }
      const lastHitAt = readTime(entry.last_access ?? '', {}) ?? undefined;
      for (const input of inputs) {
        yield { kind: 'rule', line, input, cells: textCells(input), hits: entry.hits, lastHitAt };
      }
    }
  },
};

function plainRule(entry: Entry): RuleInput {
  const flags = entry.match_data?.source;
  const rule: RuleInput = {
    source: entry.url,
    match: entry.regex ? 'regex' : 'exact',
    target: entry.action_type === 'error' ? null : entry.action_data?.url,
    status: entry.action_code as RuleInput['status'],
    enabled: entry.enabled,
    description: entry.title,
  };
  // Its flags say what to ignore.
  if (flags?.flag_case !== undefined) rule.caseSensitive = !flags.flag_case;
  if (flags?.flag_trailing !== undefined) rule.strictSlash = !flags.flag_trailing;
  if (flags?.flag_query === 'ignore') rule.keepQuery = false;
  if (flags?.flag_query === 'pass') rule.keepQuery = true;
  if (entry.regex && entry.url.includes('\\?')) rule.matchQuery = true;
  return rule;
}

/** An entry with a condition has one target for when it holds, and one for when it does not. */
function withConditions(rule: RuleInput, entry: Entry): RuleInput[] | string {
  const { action_type: action, match_type: kind, action_data: data } = entry;
  if (action !== 'url' && action !== 'error') {
    return `The action "${action}" is no redirect, so it has no counterpart here.`;
  }
  if (kind === 'url') return [rule];
  if (kind === 'server' && data?.server && !data.url_notfrom) {
    return [{ ...rule, host: data.server, target: action === 'error' ? null : data.url_from }];
  }
  const conditions: Record<string, Condition> = {
    agent: { on: 'header', name: 'user-agent', value: data?.agent },
    referrer: { on: 'header', name: 'referer', value: data?.referrer },
    header: { on: 'header', name: data?.name, value: data?.value },
    cookie: { on: 'cookie', name: data?.name, value: data?.value },
  };
  const test = Object.hasOwn(conditions, kind) ? conditions[kind] : undefined;
  if (!test || !data) return `It depends on "${kind}", which only WordPress can judge.`;
  const condition = { ...test, regex: data.regex };
  if (action === 'error') return [{ ...rule, conditions: [condition] }];
  const branches = [
    { ...rule, target: data.url_from, conditions: [condition] },
    { ...rule, target: data.url_notfrom, conditions: [{ ...condition, negate: true }] },
  ].filter(({ target }) => target);
  return branches.length > 0 ? branches : 'This entry has no target.';
}
