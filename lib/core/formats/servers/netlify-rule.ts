import { asLiteralTarget, isRedirectStatus } from '@/lib/core/engine';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { escapeExpression } from '../common/expression-tokens';
import { Unsupported } from '../common/unsupported';
import { statusOf } from './literal-text';

/** What `_redirects` and `netlify.toml` both say. */
export interface NetlifyRedirect {
  from: string;
  to: string;
  status: number;
  force: boolean;
  query: [name: string, value: string][];
  /** Their names, such as Country. */
  conditions: string[];
}

/** Netlify's name of each placeholder, and ours. */
type Names = Map<string, string>;

export function netlifyRule(redirect: NetlifyRedirect, warn: (message: string) => void): RuleInput {
  if (redirect.status === 200) {
    throw new Unsupported('Status 200 is a rewrite or proxy: it shows a page without redirecting.');
  }
  const status = statusOf(redirect.status);
  const [condition] = redirect.conditions;
  if (condition !== undefined) {
    throw new Unsupported(`Waypost has no counterpart of Netlify's "${condition}" condition.`);
  }
  const { scheme, host, path } = splitSource(redirect.from);

  const names: Names = new Map();
  const source = readPath(path, names) + readQuery(redirect.query, names);
  const hidesPages = !redirect.force && (path === '/*' || (status === 404 && path.endsWith('*')));
  if (hidesPages) {
    warn(
      'Netlify applies this line only where no page exists. Here it would hide live pages, so it is imported disabled.',
    );
  }
  return {
    ...(host !== undefined && { host }),
    ...shapeOf(source, isRedirectStatus(status) ? readTarget(redirect.to, names) : null),
    status,
    matchQuery: redirect.query.length > 0,
    keepQuery: !redirect.to.includes('?'),
    caseSensitive: true,
    strictSlash: false,
    // Netlify sends http on to https first, so a line for https is in effect for both.
    ...(scheme === 'http' && { conditions: [{ on: 'scheme', value: 'http' }] }),
    ...(hidesPages && { enabled: false }),
  };
}

/**
 * Netlify sends `/old` to `/new/` by `/old/* /new/:splat`, where a pattern would drop the slash
 * along with the missing placeholder. A prefix keeps it, and so does an expression.
 */
function shapeOf(
  source: string,
  target: string | null,
): Pick<RuleInput, 'match' | 'source' | 'target'> {
  const folder = /^([^?]+)\/\{splat\*\}$/.exec(source)?.[1];
  const splats = target?.split('{splat}').length ?? 1;
  const isAfterSlash = splats === 2 && /^[^?#]*\/\{splat\}/.test(target ?? '');
  if (folder !== undefined && !folder.includes('{') && (splats === 1 || isAfterSlash)) {
    return { match: 'prefix', source: folder, target: target?.replace('{splat}', '$$1') ?? null };
  }
  const asExpression = (start: string, end: string): string =>
    `^${escapeExpression(start).replace(/\\\{(\w+)\\\}/g, '(?<$1>[^/]+)')}${end}$`;
  if (folder !== undefined && /\/\{splat\}(?:[/?#]|$)/.test(target ?? '')) {
    return { match: 'regex', source: asExpression(folder, '(?:/(?<splat>.*))?'), target };
  }
  // After part of a segment, as in `/v-*`, Netlify leaves a first slash out of the splat.
  const stem = /^([^?]*[^/])\{splat\*\}$/.exec(source)?.[1];
  if (stem !== undefined && splats > 1) {
    return { match: 'regex', source: asExpression(stem, '/?(?<splat>.*)'), target };
  }
  return { match: source.includes('{') ? 'pattern' : 'exact', source, target };
}

function splitSource(from: string): { scheme?: string; host?: string; path: string } {
  const [, scheme, host, path = from] = /^(https?):\/\/([^/]*)(.*)$/is.exec(from) ?? [];
  if (path.includes('#')) {
    throw new Unsupported('This line never matches: browsers do not send the part after "#".');
  }
  if (path.includes('?')) {
    throw new Unsupported('This line never matches on Netlify. Write a query as: /old id=5 /new');
  }
  if (!path.startsWith('/')) {
    throw new Unsupported('This line never matches on Netlify: its path must start with "/".');
  }
  if (path.includes('/*/')) throw new Unsupported('A "*" can only stand at the end of the path.');
  return { scheme: scheme?.toLowerCase(), host, path };
}

function readPath(path: string, names: Names): string {
  const fixed = path
    .replace(/[{}]/g, encodeURIComponent)
    .replace(/\*$/, '')
    .replace(/(?<=\/):([^/]+)/g, (_, name: string) => `{${addName(name, names)}}`);
  return path.endsWith('*') ? `${fixed}{${addName('splat', names)}*}` : fixed;
}

function readQuery(query: NetlifyRedirect['query'], names: Names): string {
  const encode = (text: string): string => text.replace(/[{}&#]/g, encodeURIComponent);
  const pairs = query.map(([name, value]) => {
    const isPlaceholder = /^:./.test(value);
    return `${encode(name)}=${isPlaceholder ? `{${addName(value.slice(1), names)}}` : encode(value)}`;
  });
  return pairs.length > 0 ? `?${pairs.join('&')}` : '';
}

function addName(name: string, names: Names): string {
  const ours = name.replace(/\W/g, '_').replace(/^(?=\d)/, '_');
  names.set(name, ours);
  return ours;
}

function readTarget(to: string, names: Names): string {
  if (!/^(?:\/|https?:\/\/)/i.test(to)) {
    throw new Unsupported(`The target "${to}" must start with "/", http:// or https://.`);
  }
  if (names.size === 0) return asLiteralTarget(to);
  const longestFirst = [...names.keys()].sort((a, b) => b.length - a.length);
  const placeholder = new RegExp(`:(${longestFirst.map(escapeExpression).join('|')})`, 'g');
  return asLiteralTarget(to).replace(placeholder, (_, name: string) => `{${names.get(name)}}`);
}
