import { TomlError, parse, stringify } from 'smol-toml';
import { z } from 'zod';
import { WaypostError } from '@/lib/base/errors';
import type { TextFormat } from '../common/reading';
import { inFirstMatchOrder, type Statement } from './first-match';
import { netlifyRule } from './netlify-rule';
import { parseEntry } from './parse-entry';

const HEADING = /^[ \t]*\[\[[ \t]*redirects[ \t]*\]\]/m;

const entrySchema = z.object({
  from: z.string(),
  to: z.string().default(''),
  status: z.coerce.number().default(301),
  force: z.boolean().default(false),
  query: z.record(z.string(), z.coerce.string()).default({}),
  conditions: z.record(z.string(), z.unknown()).default({}),
});

export const netlifyTomlFormat: TextFormat = {
  id: 'netlify-toml',
  label: 'netlify.toml',
  recognizes: (start) => HEADING.test(start) || /^\[(?:build|\[headers\])\]\s*$/m.test(start),
  read: (text) => inFirstMatchOrder(statementsOf(text.replace(/\r\n?/g, '\n'))),
};

function* statementsOf(file: string): Iterable<Statement> {
  const { redirects } = parseToml(file);
  if (!Array.isArray(redirects)) {
    throw new WaypostError('unreadable', 'This netlify.toml has no [[redirects]] section.');
  }
  const lines = file.split('\n').flatMap((text, index) => (HEADING.test(text) ? [index + 1] : []));
  for (const [index, entry] of redirects.entries()) {
    yield {
      line: lines[index] ?? 1,
      text: stringify({ redirects: [entry] }).trim(),
      translate(warn) {
        const { query, conditions, ...redirect } = parseEntry(entrySchema, entry);
        return [
          netlifyRule(
            {
              ...redirect,
              query: Object.entries(query),
              conditions: Object.keys(conditions),
            },
            warn,
          ),
        ];
      },
    };
  }
}

function parseToml(file: string): Record<string, unknown> {
  try {
    return parse(file);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [cause] = error.message.split('\n');
    throw new WaypostError('unreadable', `Line ${error.line} of this file is not TOML. ${cause}.`);
  }
}
