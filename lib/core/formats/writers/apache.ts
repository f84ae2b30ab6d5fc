import type { Redirect } from '@/lib/core/model/rule-fields';
import { escapeExpression } from '../common/expression-tokens';
import { Unsupported } from '../common/unsupported';
import type { ExportFormat, ExportSource } from '../common/writing';
import type { OutsideTest } from './condition-tests';
import { runsInOrder } from './ordered-rules';
import { PATH_AND_BARE_PATH, requestLine } from './request-line';
import {
  ORIGIN_AND_SPARE_SLASHES,
  SERVER_CAVEATS,
  lookupPath,
  plainLocation,
  serverRule,
  type Dialect,
  type ServerLocation,
} from './server-rule';
import { servedHosts } from './static-rule';
import { SERVER_SUPPORT } from './support-tables';
import { heading, writeRules, type Differ } from './write-rules';

const MAX_LINE_LENGTH = 8000;

const DIALECT: Dialect = {
  text: (literal) => literal.replace(/[\\$%{]/g, '\\$&'),
  capture: (number) => `%${number}`,
  host: '%{HTTP_HOST}',
  query: '%{QUERY_STRING}',
};

const REQUEST_LINE = requestLine({
  path: '%2',
  barePath: '%3',
  uri: '%1',
  query: '%{QUERY_STRING}',
  method: '%{REQUEST_METHOD}',
  scheme: '%{REQUEST_SCHEME}',
  host: '%{HTTP_HOST}',
});

const PREAMBLE = String.raw`${heading([
  ...SERVER_CAVEATS,
  'Include this file in a virtual host, or use it as the .htaccess file of the document root.',
])}
RewriteEngine On

# Describes the request in one line, for the rules that need more than its path.
RewriteCond %{ENV:REDIRECT_STATUS} ^$
RewriteCond %{THE_REQUEST} "^\S+ (${PATH_AND_BARE_PATH}(?:\?\S*)?) "
RewriteRule ^ - "[E=WAYPOST:${REQUEST_LINE}.]"

`;

export const apacheExport: ExportFormat = {
  id: 'apache',
  label: 'Apache',
  fileName: 'redirects.htaccess',
  contentType: 'text/plain; charset=utf-8',
  caveats: SERVER_CAVEATS,
  async *write(source) {
    const runs = await runsInOrder(source);
    yield PREAMBLE;
    yield* writeRules(runs, source, {
      hasComments: true,
      support: SERVER_SUPPORT,
      translate(rule, differ) {
        const lines = plainLines(rule, source) ?? expressionLines(rule, source, differ);
        if (lines.some((line) => line.length > MAX_LINE_LENGTH)) {
          throw new Unsupported('It is longer than Apache allows.');
        }
        return `${lines.join('\n')}\n`;
      },
    });
  },
};

/** Most rules are one line that anyone can read. */
function plainLines(rule: Redirect, source: ExportSource): string[] | null {
  const path = lookupPath(rule);
  if (path === null || /[^\w/.~-]/.test(path)) return null;
  const location = plainLocation(rule, DIALECT);
  if (location?.fragment && rule.keepQuery) return null;

  const hosts = servedHosts(rule.host, source).map(escapeExpression).join('|');
  const conditions =
    rule.host === '*' ? [] : [`RewriteCond %{HTTP_HOST} ^(?:${hosts})(?::\\d+)?$ [NC]`];
  // Apache hands the query on by itself.
  const target = location && urlOf(rule.keepQuery ? { ...location, query: '' } : location);
  const flags = `NC,${rule.keepQuery ? '' : 'QSD,'}${flagsOf(rule)}`;
  const pattern = `^/?${escapeExpression(path.slice(1))}/*$`;
  return [...conditions, `RewriteRule ${pattern} ${target ? `"${target}"` : '-'} [${flags}]`];
}

function expressionLines(rule: Redirect, source: ExportSource, differ: Differ): string[] {
  const { expression, outsideTests, location } = serverRule(rule, source, DIALECT, differ);
  const conditions = [
    ...outsideTests.map(conditionLine),
    `RewriteCond %{ENV:WAYPOST} "${expression}"`,
  ];
  const ruleLine = (target: string): string => `RewriteRule ^ "${target}" [QSD,${flagsOf(rule)}]`;
  if (location === null) return [...conditions, ruleLine('-')];

  const { origin, path, query, fragment } = location;
  const startsWithCapture = /^\/?%\d/.test(path);
  if (!startsWithCapture && !(fragment && query)) return [...conditions, ruleLine(urlOf(location))];

  // A further condition takes off spare slashes and ampersands, and tells whether a query is left.
  const parts = `"${origin || '/'}${path} ${query} ${fragment && `#${fragment}`}"`;
  const start = String.raw`^${ORIGIN_AND_SPARE_SLASHES}(\S*)`;
  return [
    ...conditions,
    String.raw`RewriteCond ${parts} "${start} (\S*[^& ])&* (\S*)$"`,
    ruleLine('%1%2?%3%4'),
    ...conditions,
    String.raw`RewriteCond ${parts} "${start} &* (\S*)$"`,
    ruleLine('%1%2%3'),
  ];
}

function conditionLine(test: OutsideTest): string {
  const sign = test.negate ? '!' : '';
  return test.on === 'ip'
    ? `RewriteCond expr "${sign}-R '${test.range}'"`
    : `RewriteCond %{HTTP:${test.name}} "${sign}${test.expression}"`;
}

function urlOf({ origin, path, query, fragment }: ServerLocation): string {
  return `${origin}${path}${query && `?${query}`}${fragment && `#${fragment}`}`;
}

function flagsOf({ status }: Redirect): string {
  return `NE,R=${status},L`;
}
