import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decode } from '@/lib/base/url-text';
import { makeRule } from '@/lib/testing/cases';
import { exampleRequests } from '../examples/examples';
import { pathKey, readableUrl, requiredLiteral } from '../lookup/keys';
import { compilePath, compilePlaceholders } from '../match/match-placeholders';
import { parsePattern } from '../rule/pattern';
import { MATCH_KINDS } from '../rule/rule';
import { anyRequest, anyRule, oddText } from '../testing/arbitraries';
import { contextOf, NOW, SITE } from '../testing/context';
import { parseAddress } from '../url/address';
import { findRuleProblems } from '../validate/problems';
import { contenders, explain } from './explain';
import { resolve } from './resolve';

const RUNS = { seed: 308, numRuns: 2000 };

it('never throws, whatever the URL and the rule, and answers in ASCII', () => {
  const kind = fc.constantFrom(...MATCH_KINDS);
  let answers = 0;
  const property = fc.property(kind, oddText, oddText, oddText, (match, source, target, path) => {
    const rule = makeRule({ match, source: `/${source}`, target: `https://example.org/${target}` });
    const context = contextOf([rule]);
    findRuleProblems(rule);
    requiredLiteral(rule);
    const urls = [path, `https://${path}`, `${SITE}/${path}`, `${SITE}/${source}`];
    for (const url of [...urls, ...exampleRequests(rule).map((example) => example.url)]) {
      const { answer } = explain(context, { url }, NOW);
      expect(resolve(context, { url }, NOW)).toEqual(answer);
      if (answer === null) continue;
      answers += 1;
      expect(answer.location).toMatch(/^https:\/\/example\.org\/[!-~]*$/);
    }
  });
  fc.assert(property, RUNS);
  expect(answers).toBeGreaterThan(1000);
});

it.each([
  ['/$1', SITE],
  ['/$2$1', SITE],
  [`${SITE}/$1`, SITE],
  ['https://example.org$1', 'https://example.org'],
  ['https://example.org:8443$1$2', 'https://example.org:8443'],
])('never lets a capture change the host of %s', (target, origin) => {
  const source = '^/go([^?]*)\\??(.*)';
  const context = contextOf([{ match: 'regex', source, target, matchQuery: true }]);
  let answers = 0;
  const property = fc.property(oddText, (text) => {
    const location = resolve(context, { url: `${SITE}/go${text}` }, NOW)?.location;
    if (!location) return;
    answers += 1;
    expect(location).toMatch(/^[!-~]+$/);
    expect(new URL(location).origin).toBe(origin);
    // A location on the request's own host may be sent as relative.
    if (origin === SITE) expect(new URL(location.slice(SITE.length), SITE).origin).toBe(SITE);
  });
  fc.assert(property, RUNS);
  expect(answers).toBeGreaterThan(100);
});

it('gives examples that match their rule, and finds some for nearly every rule', () => {
  const rules = fc.sample(anyRule, RUNS).filter((rule) => rule.enabled && !rule.conditions.length);
  const found = rules.filter((rule) => {
    const examples = exampleRequests(rule);
    for (const example of examples) expect(contenders(contextOf([rule]), example)).toEqual([rule]);
    return examples.length > 0;
  });
  expect(found.length / rules.length).toBeGreaterThan(0.98);
});

it('reads simple patterns just as their expressions would', () => {
  const paths = fc
    .sample(anyRequest, { ...RUNS, numRuns: 200 })
    .map(({ url }) => parseAddress(url)!.path);
  let matches = 0;
  for (const rule of fc.sample(anyRule, RUNS).filter(({ match }) => match === 'pattern')) {
    const { segments } = parsePattern(rule.source);
    const [quick, general] = [
      compilePath(rule, segments),
      compilePlaceholders(rule, segments, 'path'),
    ];
    const expected = paths.map(general);
    expect(paths.map(quick), rule.source).toEqual(expected);
    matches += expected.filter(Boolean).length;
  }
  expect(matches).toBeGreaterThan(100);
});

it('finds the required literal in the key of every matching request', () => {
  const requests = fc.sample(anyRequest, { ...RUNS, numRuns: 60 });
  for (const rule of fc.sample(anyRule, { ...RUNS, numRuns: 1000 })) {
    const { text, at } = requiredLiteral(rule);
    const context = contextOf([rule]);
    for (const request of [...requests, ...exampleRequests(rule)]) {
      if (contenders(context, request).length === 0) continue;
      const key = pathKey(request.url);
      const holds = {
        whole: key === text,
        start: key.startsWith(text),
        anywhere: key.includes(text),
      };
      expect(holds[at], `${rule.source} on ${request.url}`).toBe(true);
    }
  }
});

it('makes keys that a database can hold, and readable URLs that mean the same', () => {
  const property = fc.property(oddText, (text) => {
    expect(pathKey(`/${text}`)).not.toMatch(/[\0\p{Cs}]/u);
    expect(decode(readableUrl(text))).toBe(decode(text));
  });
  fc.assert(property, RUNS);
});
