import { z } from 'zod';
import { WaypostError } from '@/lib/base/errors';
import { isRedirectStatus, type Condition } from '@/lib/core/engine';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import type { ReadItem, TextFormat } from '../common/reading';
import { Unsupported } from '../common/unsupported';
import { hostsOf } from './expression-rule';
import { inFirstMatchOrder, refusal, type Statement } from './first-match';
import { statusOf } from './literal-text';
import { nextRule } from './next-source';
import { parseEntry } from './parse-entry';

const testSchema = z.object({
  type: z.enum(['header', 'cookie', 'query', 'host']),
  key: z.string().optional(),
  value: z.string().optional(),
});
type Test = z.infer<typeof testSchema>;

const entrySchema = z.object({
  source: z.string(),
  destination: z.string().min(1),
  permanent: z.boolean().default(true),
  statusCode: z.number().optional(),
  type: z.unknown().optional(),
  has: z.array(testSchema).default([]),
  missing: z.array(testSchema).default([]),
});

const SITE_WIDE_KEYS = ['trailingSlash', 'cleanUrls', 'routes', 'bulkRedirectsPath'];

export const vercelFormat: TextFormat = {
  id: 'vercel',
  label: 'vercel.json',
  recognizes: (start) =>
    /^\s*\{/.test(start) &&
    (start.includes('openapi.vercel.sh') ||
      (/"(?:redirects|rewrites)"\s*:\s*\[/.test(start) && hasEntry(start))),
  read,
};

export const nextjsFormat: TextFormat = {
  id: 'nextjs',
  label: 'Next.js redirects (JSON)',
  recognizes: (start) =>
    /^\s*\[/.test(start) && hasEntry(start) && /"(?:permanent|statusCode)"\s*:/.test(start),
  read,
};

function hasEntry(start: string): boolean {
  return /"source"\s*:/.test(start) && /"destination"\s*:/.test(start);
}

function* read(text: string): Iterable<ReadItem> {
  const file = text.replace(/\r\n?/g, '\n');
  const json = parseJson(file);
  const config: Record<string, unknown> = Array.isArray(json) ? { redirects: json } : { ...json };
  if (!Array.isArray(config.redirects)) {
    throw new WaypostError('unreadable', 'This JSON file has no list of "redirects".');
  }
  for (const key of SITE_WIDE_KEYS.filter((name) => name in config)) {
    const message = `"${key}" is not imported: only the list of redirects is.`;
    yield { kind: 'warning', line: lineFinder(file, key)(key), message };
  }
  yield* inFirstMatchOrder(statementsOf(file, config.redirects, config.rewrites));
}

function* statementsOf(file: string, redirects: unknown[], rewrites: unknown): Iterable<Statement> {
  const nextRedirect = lineFinder(file, 'redirects');
  for (const entry of redirects) {
    const text = JSON.stringify(entry);
    yield { line: nextRedirect('source'), text, translate: () => translate(entry) };
  }
  const nextRewrite = lineFinder(file, 'rewrites');
  for (const entry of Array.isArray(rewrites) ? rewrites : []) {
    const reason = 'This is a rewrite: it shows a page without redirecting.';
    yield refusal(nextRewrite('source'), JSON.stringify({ rewrite: entry }), reason);
  }
}

function parseJson(file: string): object {
  try {
    return Object(JSON.parse(file)) as object;
  } catch (error) {
    const cause = error instanceof Error ? error.message : '';
    throw new WaypostError('unreadable', `This file is not valid JSON. ${cause}`);
  }
}

/** Gives the line of each next use of a key, starting from a section's own key. */
function lineFinder(file: string, section: string): (key: string) => number {
  let from = Math.max(0, file.search(new RegExp(`"${section}"\\s*:`)));
  let counted = 0;
  let line = 1;
  return (key) => {
    const found = file.indexOf(`"${key}"`, from);
    from = found === -1 ? file.length : found + 1;
    for (; counted < found; counted++) if (file[counted] === '\n') line++;
    return line;
  };
}

function translate(entry: unknown): RuleInput[] {
  const { source, destination, permanent, statusCode, type, has, missing } = parseEntry(
    entrySchema,
    entry,
  );
  if (type !== undefined) {
    throw new Unsupported(
      'With "type", this is a Firebase redirect, whose sources match otherwise.',
    );
  }
  const status = statusOf(statusCode ?? (permanent ? 308 : 307));
  if (!isRedirectStatus(status)) throw new Unsupported(`${status} is not a redirect status.`);
  const hostTest = has.find((test) => test.type === 'host' && hostsOf(`^${test.value}`));
  const conditions = [
    ...has.filter((test) => test !== hostTest).map((test) => conditionOf(test, false)),
    ...missing.map((test) => conditionOf(test, true)),
  ];
  const rule = nextRule(source, destination, { status, keepQuery: true, conditions });
  return hostsOf(`^${hostTest?.value}`)?.map((host) => ({ ...rule, host })) ?? [rule];
}

function conditionOf({ type, key, value }: Test, negate: boolean): Condition {
  if (type === 'host') {
    return { on: 'header', name: 'host', value: `^(?:${value})(?::\\d+)?$`, regex: true, negate };
  }
  const subject = { on: type, name: key, negate };
  if (!value) return subject;
  return /^[\w-]+$/.test(value)
    ? { ...subject, value, caseSensitive: true }
    : { ...subject, value: `^${value}$`, regex: true, caseSensitive: true };
}
