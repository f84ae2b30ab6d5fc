import { isRedirectStatus } from '@/lib/core/engine';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { Unsupported } from '../common/unsupported';
import type { ExportFormat, ExportSource } from '../common/writing';
import {
  flatForms,
  isSlot,
  refuseSelfRedirect,
  withoutExpression,
  withoutTargetHost,
  type FlatForm,
  type Part,
} from './flat-forms';
import { runsInOrder } from './ordered-rules';
import { servedHosts } from './static-rule';
import { NETLIFY_SUPPORT } from './support-tables';
import { heading, writeRules, type Differ } from './write-rules';

const CAVEATS = [
  'Netlify tells upper from lower case: /Old does not match a redirect for /old.',
  'Netlify sends a folder to the same place with and without its trailing slash.',
];

export const netlifyExport: ExportFormat = {
  id: 'netlify',
  label: 'Netlify',
  fileName: '_redirects',
  contentType: 'text/plain; charset=utf-8',
  caveats: CAVEATS,
  async *write(source) {
    const runs = await runsInOrder(source);
    yield `${heading(CAVEATS)}\n`;
    yield* writeRules(runs, source, {
      hasComments: true,
      support: NETLIFY_SUPPORT,
      translate: (rule, differ) => linesOf(withoutExpression(rule), source, differ),
    });
  },
};

function linesOf(rule: Redirect, source: ExportSource, differ: Differ): string {
  if (/^\*.|:\d+$/.test(rule.host)) throw new Unsupported('Netlify knows no * or port in a host.');
  refuseSelfRedirect({ ...rule, caseSensitive: true, strictSlash: false }, source, differ);
  if (rule.strictSlash) differ('Netlify also matches it with or without a trailing slash.');
  if (rule.matchQuery) differ('Netlify compares and forwards the query in its own way.');
  else if (rule.target !== null && rule.keepQuery === /^[^#]*\?/.test(rule.target)) {
    differ("Netlify forwards the visitor's query when, and only when, the target has none.");
  }

  const origins = withoutTargetHost(servedHosts(rule.host, source), rule).map((host) =>
    host === '*' ? '' : `https://${host}`,
  );
  const lines = flatForms(rule).map((form) => lineOf(rule, form));
  return origins.flatMap((origin) => lines.map((line) => origin + line)).join('');
}

function lineOf({ status }: Redirect, { path, query, target }: FlatForm): string {
  const slots = [...path, ...query.flatMap(({ value }) => value)].filter(isSlot);
  if (slots.some(({ requirement }) => requirement)) {
    throw new Unsupported('Netlify has no requirements for placeholders.');
  }
  const names = slots.map((slot) => (slot.takesSlashes ? 'splat' : slot.name));
  const write = (parts: readonly Part[]): string =>
    parts.map((part) => (isSlot(part) ? `:${names[slots.indexOf(part)]}` : part)).join('');

  // Netlify replaces a name wherever it finds it, even as the start of a longer one.
  const literals = target.filter((part) => typeof part === 'string').join('\n');
  const clashes = (name: string, at: number): boolean =>
    literals.includes(`:${name}`) || names.some((other, to) => to !== at && other.startsWith(name));
  if (names.some(clashes)) throw new Unsupported('Netlify would mix up its placeholders.');

  const parameters = query.map(({ name, value }) => {
    const [first] = value;
    if (value.length > 1 || (!isSlot(first) && first?.startsWith(':')) || name.startsWith('/')) {
      throw new Unsupported('Netlify cannot match this query.');
    }
    return `${name}=${write(value)}`;
  });
  // The `!` applies the rule even where a file exists, as Waypost does.
  const to = isRedirectStatus(status) ? write(target) : '/404.html';
  return `${[sourceOf(path), ...parameters, to, `${status}!`].join(' ')}\n`;
}

function sourceOf(path: readonly Part[]): string {
  const texts = path.map((part, at) => {
    if (!isSlot(part)) return part;
    const [before, after = '/'] = [path[at - 1], path[at + 1]];
    if (part.takesSlashes && at === path.length - 1) return '*';
    if (!part.takesSlashes && before === '/' && after === '/') return `:${part.name}`;
    throw new Unsupported('Netlify has placeholders only for whole segments, and for the end.');
  });
  const literal = path.map((part) => (isSlot(part) ? 'x' : part)).join('');
  if (/\/:|\*\/?$|\/\*\//.test(literal)) {
    throw new Unsupported('Netlify would read the : or * in its source as a placeholder.');
  }
  return texts.join('');
}
