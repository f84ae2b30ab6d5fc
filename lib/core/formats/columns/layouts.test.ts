import { describe, expect, it } from 'vitest';
import { ruleSchema } from '@/lib/core/model/rule-schema';
import { DEFAULT_SETTINGS } from '@/lib/core/model/settings';
import { rejectedRowsFile } from '../common/rejected-rows';
import { readAll } from '../testing/read-all';

const TYPO3_HEADER =
  'source_host,source_path,is_regexp,target,target_statuscode,keep_query_parameters,disabled,deleted,starttime,endtime,hitcount';

const CASES: [format: string, lines: string[], rules: object[]][] = [
  [
    'wordpress',
    [
      'source,target,regex,code,type,hits,title,status',
      '^/a/(.*),/b/$1,1,302,url,7,Moved,disabled',
      '/gone,/unknown,0,410,error,0,,active',
    ],
    [
      { match: 'regex', status: 302, enabled: false, description: 'Moved' },
      { match: 'exact', status: 410, target: null, enabled: true },
    ],
  ],
  ['wordpress', ['source,target,regex,code,type', '/a,/b,0,url,307'], [{ status: 307 }]],
  [
    'yoast',
    ['Origine,Cible,Type,Format', 'old,new,302,plain', '^/x/(.*),/y/$1,301,regex'],
    [{ source: '/old', target: '/new', status: 302 }, { match: 'regex' }],
  ],
  ['wordpress', ['^/a/(.*),/b/$1,1,302'], [{ match: 'regex', status: 302 }]],
  ['yoast', ['Origin,Target,Type,Format', '^a/(.*),/b,301,regex'], [{ source: '^/a/(.*)' }]],
  ['yoast', ['Kaynak,Hedef,Tür,Biçim', '/a,/b,301,plain'], [{ source: '/a', target: '/b' }]],
  [
    'rank-math',
    [
      'id,source,matching,destination,type,category,status,ignore',
      '1,"[{""pattern"":""a"",""comparison"":""exact""},{""pattern"":""^b/(.*)"",""comparison"":""regex""}]",,/c,301,News,inactive,case',
      '2,v1.0,start,/d,302,,active,',
      '3,amp,end,/e,410,,active,',
    ],
    [
      { source: '/a', enabled: false, tags: ['News'] },
      { source: '^/b/(.*)', match: 'regex' },
      { source: '^/v1\\.0', match: 'regex' },
      { source: 'amp/?$', target: null },
    ],
  ],
  ['shopify', ['Redirect from,Redirect to', '/a,/b'], [{ source: '/a', target: '/b' }]],
  [
    'cloudflare',
    [
      'example.com/a,https://example.org/b,302',
      'example.com/docs/,https://example.org/help/?x=1,301,TRUE,TRUE,TRUE,TRUE',
    ],
    [
      { host: 'example.com', source: '/a', status: 302, keepQuery: false },
      { host: 'example.com', match: 'prefix', target: 'https://example.org/help$1?x=1' },
      { host: '*.example.com', keepQuery: true },
    ],
  ],
  [
    'vercel-bulk',
    ['source,destination,permanent,statusCode', '/a,/b,t,', '/c,/d,,', '/e,/f,true,302'],
    [{ status: 308, keepQuery: false }, { status: 307 }, { status: 302 }],
  ],
  [
    'wagtail',
    ['From,To,Type,Site', '/a,/b,temporary,example.com [default]'],
    [{ host: 'example.com', status: 302 }],
  ],
  [
    'drupal',
    ['source,destination,language,status_code', 'node/1,<front>,und,301'],
    [{ source: '/node/1', target: '/' }],
  ],
  [
    'retour',
    ['Legacy URL Pattern,Redirect To,Match Type,HTTP Status', '/a/(.*),/b/$1,regexmatch,302'],
    [{ match: 'regex', status: 302 }],
  ],
  [
    'typo3',
    [
      TYPO3_HEADER,
      '*,#^/a/(.*)#,1,/b/$1,307,0,1,0,0,1896100200,3',
      '*,/deleted,0,/b,307,0,0,1,0,0,0',
      'example.com,/c,0,t3://page?uid=12#top,301,1,0,0,0,0,0',
    ],
    [
      { match: 'regex', caseSensitive: true, enabled: false, endsAt: '2030-01-31T14:30:00.000Z' },
      { host: 'example.com', target: 'page:5#top', keepQuery: true, startsAt: null },
    ],
  ],
  [
    'october',
    [
      'match_type,from_url,to_url,requirements,status_code,to_date,sort_order,ignore_case',
      'placeholders,/a/{id},/b/{id},"[{""placeholder"":""{id}"",""requirement"":""[0-9]+"",""replacement"":null}]",301,2030-01-31,2,0',
      'regex,#^/c/(.*)#,/d/{1},,302,,3,1',
    ],
    [
      {
        match: 'pattern',
        requirements: [{ name: 'id', pattern: '[0-9]+' }],
        endsAt: '2030-02-01T00:00:00.000Z',
        caseSensitive: true,
        priority: -2,
      },
      { target: '/d/$1', priority: -3 },
    ],
  ],
  ['laravel', ['origin,destination,status_code', 'a/{id},b/{id},302'], [{ match: 'pattern' }]],
  [
    'redirector',
    ['source,source_is_regex,source_is_case_sensitive,destination,active', '^/a,t,t,/b,f'],
    [{ match: 'regex', caseSensitive: true, enabled: false }],
  ],
];

const options = { findByOutsideId: (_kind: string, id: string) => (id === '12' ? '5' : undefined) };

describe.each(CASES)('%s', (format, lines, expected) => {
  it('is detected and read', async () => {
    const { detected, rules, rejected } = await readAll(lines.join('\n'), options);
    expect(rejected).toEqual([]);
    expect(detected.format).toBe(format);
    expect(rules.map((rule) => ruleSchema(DEFAULT_SETTINGS).parse(rule))).toMatchObject(expected);
  });

  it('reads the same from a file of rejected rows', async () => {
    const { header, items, rules } = await readAll(lines.join('\n'), options);
    const rows = items.flatMap((item) =>
      item.kind === 'rule' ? [{ ...item, message: 'No.' }] : [],
    );
    expect((await readAll(rejectedRowsFile(header, rows), options)).rules).toEqual(rules);
  });
});

it('rejects a TYPO3 link to a page that was not synced', async () => {
  const { rejected } = await readAll(`${TYPO3_HEADER}\n*,/c,0,t3://page?uid=13,301`, options);
  expect(rejected[0]?.message).toContain('No synced page has the outside id 13');
});

it("reads WordPress Redirection's JSON, naming each entry by its line", async () => {
  const entry = { url: '/a', action_code: 302, action_type: 'url', match_type: 'url' };
  const redirects = [
    { ...entry, action_data: { url: '/b' }, match_data: { source: { flag_case: false } }, hits: 4 },
    { ...entry, action_code: 410, action_type: 'error', action_data: null },
    { ...entry, match_type: 'login', action_data: { logged_in: '/x' } },
    { ...entry, match_type: 'agent', action_data: { agent: 'Bot', url_notfrom: '/c' } },
  ].map((one) => JSON.stringify(one));
  const { items } = await readAll(`{"groups":[{"id":1}],"redirects":[\n${redirects.join(',\n')}]}`);
  expect(items).toMatchObject([
    { line: 2, hits: 4, input: { target: '/b', status: 302, caseSensitive: true } },
    { line: 3, input: { target: null, status: 410 } },
    { line: 4, kind: 'rejected' },
    { line: 5, input: { target: '/c', conditions: [{ name: 'user-agent', negate: true }] } },
  ]);
});
