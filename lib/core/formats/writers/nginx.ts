import { STATUSES, isRedirectStatus } from '@/lib/core/engine';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { Unsupported, attempt } from '../common/unsupported';
import type { ExportFormat, ExportSource, Omission } from '../common/writing';
import { conditionTest, type OutsideTest } from './condition-tests';
import { runsInOrder, type Run } from './ordered-rules';
import { PATH_AND_BARE_PATH, field, requestLine } from './request-line';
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

/** nginx follows a hundred variables at most, and each table adds two to the chain. */
const MAX_TABLES = 30;
const MAX_TESTS = 200;
const MAX_WORD_BYTES = 4000;
const MAX_KEY_LENGTH = 250;

const DIALECT: Dialect = {
  text: (literal) => literal.replaceAll('$', '${waypost_dollar}'),
  capture: (number) => `$${number}`,
  host: '${http_host}',
  query: '${args}',
};

/** The lines that go in the `server` block. `return` takes no variable for its status. */
const NGINX_SERVER_LINES = STATUSES.map((status) => {
  const location = isRedirectStatus(status) ? ' $waypost_location' : '';
  return `if ($waypost_status = ${status}) { return ${status}${location}; }`;
});

export const nginxExport: ExportFormat = {
  id: 'nginx',
  label: 'nginx',
  fileName: 'redirects.conf',
  contentType: 'text/plain; charset=utf-8',
  caveats: SERVER_CAVEATS,
  write,
};

/** A chain of maps, each of which falls back on the next. It gives "301 /location", or nothing. */
async function* write(source: ExportSource): AsyncIterable<string | Omission> {
  const runs = await runsInOrder(source, tableKeyOf);
  const tables = runs.filter(({ lane }) => lane !== '').sort((a, b) => b.size - a.size);
  const tests = outsideTestsOf(runs);
  yield preamble(tables[0]?.size ?? 0, tests);

  const sections = sectionsOf(runs, new Set(tables.slice(0, MAX_TABLES)));
  for (const [at, section] of sections.entries()) {
    const subject = section.key ?? '$waypost_request';
    yield `\nmap ${subject} $waypost_${at} {\n  default $waypost_${at + 1};\n`;
    yield* writeRules(section.runs, source, {
      hasComments: true,
      support: SERVER_SUPPORT,
      translate: (rule, differ) =>
        section.key ? tableEntries(rule, source) : listEntry(rule, source, tests, differ),
    });
    yield '}\n';
  }
  yield `\nmap "" $waypost_${sections.length} { default ""; }\n`;
}

/** What a hash table of such rules is looked up by, or '' for a rule that needs an expression. */
function tableKeyOf(rule: Redirect): string {
  const path = lookupPath(rule);
  if (path === null || rule.host.length + path.length > MAX_KEY_LENGTH) return '';
  return rule.host === '*' ? '$waypost_key' : '$host$waypost_key';
}

function sectionsOf(runs: readonly Run[], tables: Set<Run>): { key?: string; runs: Run[] }[] {
  const sections: { key?: string; runs: Run[] }[] = [];
  for (const run of runs) {
    const last = sections.at(-1);
    if (tables.has(run)) sections.push({ key: run.lane, runs: [run] });
    else if (last !== undefined && last.key === undefined) last.runs.push(run);
    else sections.push({ runs: [run] });
  }
  return sections;
}

/** Each different test, as the block that sets `$variable` to 1 where it holds. */
function outsideTestsOf(runs: readonly Run[]): string[] {
  const blocks = runs
    .flatMap(({ held }) => held.flatMap(({ enabled, conditions }) => (enabled ? conditions : [])))
    .map((condition) =>
      attempt(() => {
        const test = conditionTest(condition);
        return typeof test === 'string' ? null : testBlock(test);
      }),
    );
  return [...new Set(blocks.filter((block) => typeof block === 'string'))].slice(0, MAX_TESTS);
}

function testBlock(test: OutsideTest): string {
  if (test.on === 'ip') return `geo $variable { default 0; ${test.range} 1; }`;
  const header = `$http_${test.name.replaceAll('-', '_')}`;
  return `map ${header} $variable { default 0; ${quote(`~${test.expression}`)} 1; }`;
}

function preamble(largestTable: number, tests: readonly string[]): string {
  const line = requestLine({
    path: '$1',
    barePath: '$2',
    uri: '$request_uri',
    query: '$args',
    method: '$request_method',
    scheme: '$scheme',
    host: '$http_host',
  });
  const variables = tests.map((_, at) => `$waypost_if${at}`);
  return `${heading([
    ...SERVER_CAVEATS,
    '',
    'Include this file in the http block, above any other map. Put these lines in each server block:',
    '',
    ...NGINX_SERVER_LINES.map((each) => `  ${each}`),
  ])}
map_hash_bucket_size 1024;
map_hash_max_size ${Math.max(2048, largestTable * 8)};

geo $waypost_dollar { default "$"; }
${tests.map((block, at) => `${block.replace('$variable', () => variables[at] ?? '')}\n`).join('')}
# The decoded path with one trailing slash, unless nginx has merged or decoded a slash in it.
map $uri $waypost_folder { "~^(.*?)/*\\z" "$1/"; }
map $request_uri $waypost_key { default $waypost_folder; "~*^[^?]*(?://[^/?]|%2f)" ""; }
map $request_uri $waypost_line { "~^${PATH_AND_BARE_PATH}(?:\\?|$)" "${line}"; }
map "" $waypost_request { default "\${waypost_line}tests=${variables.join('')}"; }

map $waypost_0 $waypost_status { "~^(\\d+)" $1; }
map $waypost_0 $waypost_location { "~^\\d+ ${ORIGIN_AND_SPARE_SLASHES}([^?#]*)(?:\\?&*|(\\?.*?)&*)?(#.*)?$" $1$2$3$4; }
`;
}

function tableEntries(rule: Redirect, source: ExportSource): string {
  const path = lookupPath(rule);
  if (path === null) throw new Unsupported('Its target is its own source in another spelling.');
  const answer = answerOf(rule, plainLocation(rule, DIALECT));
  return servedHosts(rule.host, source)
    .map((host) => `  ${quote(`${host === '*' ? '' : host}${path}/`)} ${answer};\n`)
    .join('');
}

function listEntry(
  rule: Redirect,
  source: ExportSource,
  tests: readonly string[],
  differ: Differ,
): string {
  const { expression, outsideTests, location } = serverRule(rule, source, DIALECT, differ);
  const results = outsideTests.map((test) => {
    const at = tests.indexOf(testBlock(test));
    if (at === -1)
      throw new Unsupported(`The file has room for ${MAX_TESTS} different conditions.`);
    return field('tests', `\\d{${at}}${test.negate ? 0 : 1}`);
  });
  return `  ${quote(`~${expression}${results.join('')}`)} ${answerOf(rule, location)};\n`;
}

function answerOf({ status }: Redirect, location: ServerLocation | null): string {
  if (location === null) return String(status);
  const { origin, path, query, fragment } = location;
  // A path that starts with a capture may lack its slash. Spare ones are taken off again.
  const start = origin === '' && !path.startsWith('/') ? '/' : origin;
  return quote(`${status} ${start}${path}${query && `?${query}`}${fragment && `#${fragment}`}`);
}

function quote(text: string): string {
  const quoted = `"${text.replace(/\\(?=["'\\trn]|$)|"/g, '\\$&')}"`;
  if (
    quoted.length * 3 > MAX_WORD_BYTES &&
    new TextEncoder().encode(quoted).length > MAX_WORD_BYTES
  ) {
    throw new Unsupported('It is longer than nginx allows.');
  }
  return quoted;
}
