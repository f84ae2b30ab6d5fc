import { DAY_MS } from '@/lib/base/durations';
import type { RuleInput } from '@/lib/core/model/rule-schema';

/**
 * The redirects of an imagined bicycle shop: one of each kind, and of each state worth seeing.
 * Those for any host use paths that no real site has, as they answer real visitors too.
 */
export function exampleRules(now: Date): RuleInput[] {
  const inDays = (days: number): string => new Date(now.getTime() + days * DAY_MS).toISOString();
  const rules: RuleInput[] = [
    {
      host: 'example.com',
      source: '/about-us.html',
      target: '/about',
      description: 'The usual redirect: one old address, one new one.',
    },
    {
      host: 'example.com',
      source: '/imprint',
      target: '/legal',
      protected: true,
      description: 'Printed on invoices, so it is protected from clean-ups.',
    },
    {
      host: 'example.com',
      source: '/news/{year}/{slug}',
      match: 'pattern',
      target: '/journal/{slug}',
      requirements: [{ name: 'year', pattern: '\\d{4}' }],
      description:
        'Placeholders carry parts of the old address over. Test /news/2024/winter-tyres.',
    },
    {
      host: 'example.com',
      source: '/help',
      match: 'prefix',
      target: 'https://docs.example.com$1',
      description: 'A whole section moves to another host. Test /help/brakes.',
    },
    {
      host: 'example.com',
      source: '/index.php?page=contact',
      target: '/contact',
      description: 'The query is part of this source.',
    },
    {
      host: 'example.com',
      source: '/workshop',
      target: '/de/werkstatt',
      status: 302,
      conditions: [{ on: 'header', name: 'Accept-Language', value: '^de', regex: true }],
      description: 'Only for visitors whose browser asks for German.',
    },
    {
      host: 'example.com',
      source: '/forum/',
      match: 'contains',
      status: 410,
      description: 'The forum has closed. This tells search engines to drop its pages.',
    },
    {
      host: 'example.com',
      source: '/jobs',
      target: 'https://careers.example.org/',
      status: 302,
      enabled: false,
      description: 'Switched off until there are openings again.',
    },
    {
      host: 'shop.example.com',
      source: '^/item-(\\d+)\\.html$',
      match: 'regex',
      target: '/products/$1',
      description: 'A regular expression. Test /item-42.html.',
    },
    {
      host: 'shop.example.com',
      source: '/sale',
      target: '/offers/next-season',
      status: 302,
      startsAt: inDays(14),
      endsAt: inDays(28),
      tags: ['campaign'],
      description: 'A campaign that starts and ends by itself.',
    },
    {
      host: 'shop.example.com',
      source: '/clearance',
      target: '/offers/last-season',
      status: 302,
      endsAt: inDays(-7),
      tags: ['campaign'],
      description: 'A campaign that is over.',
    },
    {
      source: '/hello-waypost',
      target: '/admin/redirects',
      status: 302,
      description: 'Works on any host, this one too: open /hello-waypost to count a hit.',
    },
  ];
  return rules.map((rule) => ({ ...rule, tags: ['example', ...(rule.tags ?? [])] }));
}
