import { trimSlashes } from '@/lib/base/url-text';
import { parseTarget } from '@/lib/core/engine';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { Unsupported } from '../common/unsupported';
import type { ExportFormat, ExportSource } from '../common/writing';
import { flatForms, isSlot, withoutExpression } from './flat-forms';
import { runsInOrder } from './ordered-rules';
import { servedHosts } from './static-rule';
import { CLOUDFLARE_SUPPORT } from './support-tables';
import { writeRules, type Differ } from './write-rules';

interface Row {
  source: string;
  target: string;
  takesSubpaths: boolean;
  keepsSuffix: boolean;
}

export const cloudflareExport: ExportFormat = {
  id: 'cloudflare',
  label: 'Cloudflare Bulk Redirects',
  fileName: 'bulk-redirects.csv',
  contentType: 'text/csv; charset=utf-8',
  caveats: [
    'Cloudflare tells upper from lower case: /Old does not match a redirect for /old.',
    'A target that is a path is written as an https address.',
  ],
  async *write(source) {
    const runs = await runsInOrder(source);
    // Cloudflare has no order: it refuses a source twice, and lets the longest one win.
    const written = new Map<string, boolean>();
    const isTaken = (address: string): boolean =>
      written.has(address) ||
      [...address.matchAll(/\//g)].some(
        ({ index }) =>
          written.get(address.slice(0, index)) || written.get(address.slice(0, index + 1)),
      );
    yield* writeRules(runs, source, {
      hasComments: false,
      support: CLOUDFLARE_SUPPORT,
      translate(original, differ) {
        const rule = withoutExpression(original);
        const all = rowsOf(rule, source, differ);
        const rows = all.filter((row) => !isTaken(row.source));
        if (rows.length === 0) throw new Unsupported('Another redirect already has its source.');
        if (rule.match !== 'exact' && rows.length < all.length) {
          differ('Another redirect has its source on one of its hosts.');
        }
        for (const row of rows) written.set(row.source, row.takesSubpaths);
        return rows.map((row) => lineOf(row, rule)).join('');
      },
    });
  },
};

function rowsOf(rule: Redirect, source: ExportSource, differ: Differ): Row[] {
  const host = rule.host === '*' ? source.defaultHost : rule.host;
  if (host === undefined) throw new Unsupported('Cloudflare needs a host, and it is for any host.');
  if (/^\*|:\d+$/.test(host)) throw new Unsupported('Cloudflare knows no * or port in a host.');
  if (rule.keepQuery && hasQuery(rule)) {
    differ("Cloudflare cannot add the visitor's query to the target's own.");
  }

  const { path, target, takesSubpaths, keepsSuffix } = shapeOf(rule);
  const bare = trimSlashes(path);
  const paths = takesSubpaths
    ? [bare || '/']
    : rule.strictSlash || !bare
      ? [path]
      : [bare, `${bare}/`];
  const rows = servedHosts(host, source).flatMap((each) => {
    const url = parseTarget(target).origin === '' ? `https://${each}${target}` : target;
    return paths.map((one) => ({ source: each + one, target: url, takesSubpaths, keepsSuffix }));
  });
  const leadsAway = rows.filter((row) => {
    const address = row.target.replace(/^https?:\/\/|[?#].*/gs, '');
    const isBelow = `${address}/`.startsWith(`${trimSlashes(row.source)}/`);
    return takesSubpaths ? !isBelow : address !== row.source;
  });
  if (leadsAway.length === 0) throw new Unsupported('Its target matches its own source.');
  if (takesSubpaths && leadsAway.length < rows.length && !keepsSuffix) {
    differ("It is left out for its target's own host, where it would loop.");
  }
  return leadsAway;
}

/** Cloudflare knows single addresses, and folders whose rest is dropped or put at the very end. */
function shapeOf(rule: Redirect): Omit<Row, 'source'> & { path: string } {
  const [own, below, ...more] = flatForms({ ...rule, forceHttps: false });
  const [path = '', target = ''] = [own?.path, own?.target].map((parts) =>
    parts?.map((part) => (isSlot(part) ? '\0' : part)).join(''),
  );
  const rest = below?.path.at(-1);
  const isFolder = isSlot(rest) && rest.takesSlashes && !rest.requirement && more.length === 0;
  if (path.includes('\0') || (below !== undefined && !isFolder)) {
    throw new Unsupported('Cloudflare has no placeholders.');
  }
  const belowTarget = below?.target.map((part) => (isSlot(part) ? '\0' : part)).join('') ?? target;
  const keepsSuffix = belowTarget !== target;
  if (keepsSuffix && (belowTarget !== `${trimSlashes(target)}/\0` || /[?#]/.test(target))) {
    throw new Unsupported('Cloudflare can put the rest of a path only at the end of the target.');
  }
  return { path, target, takesSubpaths: below !== undefined, keepsSuffix };
}

function hasQuery({ target }: Redirect): boolean {
  return /^[^#]*\?/.test(target ?? '');
}

function lineOf({ source, target, takesSubpaths, keepsSuffix }: Row, rule: Redirect): string {
  // Where Cloudflare keeps the visitor's query, it drops the target's.
  const flags = [rule.keepQuery && !hasQuery(rule), false, takesSubpaths, keepsSuffix];
  const addresses = [source.startsWith('-') ? `https://${source}` : source, target];
  const cells = addresses.map((text) => (text.includes(',') ? `"${text}"` : text));
  return `${[...cells, rule.status, ...flags.map((flag) => (flag ? 'TRUE' : 'FALSE'))].join(',')}\n`;
}
