import type { Condition } from '@/lib/core/engine';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import type { TextFormat } from '../common/reading';
import { Unsupported } from '../common/unsupported';
import { aliasRules } from './apache-alias';
import { exemptionOf, rewriteRules } from './apache-rewrite';
import { apacheDirectives, type ApacheDirective } from './apache-syntax';
import { inFirstMatchOrder, type Statement } from './first-match';
import { meaningfulLines } from './literal-text';
import type { Scope } from './scope';

const ALIASES = new Set(['redirect', 'redirectmatch', 'redirectpermanent', 'redirecttemp']);
const DIRECTIVE =
  /^(?:redirect(?:permanent|temp)?\s+(?:\w+\s+)?["']?\/|redirectmatch\s+\S+\s|rewrite(?:rule|cond|engine)\s+\S|<virtualhost\s)/i;
/** Sections that do not change which requests reach the directives inside. */
const OPEN_SECTIONS = new Set(['<ifmodule', '<ifversion', '<virtualhost', '<directory']);
const MAX_EXEMPTIONS = 40;
const MAX_SECTION_DEPTH = 20;

export const apacheFormat: TextFormat = {
  id: 'apache',
  label: 'Apache (.htaccess)',
  recognizes: (start) => meaningfulLines(start).some((line) => DIRECTIVE.test(line)),
  read: (text) => inFirstMatchOrder(statementsOf(text)),
};

/** A virtual host, or all that stands outside of them. */
class Site {
  readonly hosts: string[] = [];
  readonly rewrites: Statement[] = [];
  readonly aliases: Statement[] = [];
  conditions: ApacheDirective[] = [];
  exemptions: readonly Condition[] = [];
  base = '/';
  isRewriteOff = false;

  constructor(readonly port?: string) {}
}

function statementsOf(file: string): Statement[] {
  const main = new Site();
  const virtualHosts: Site[] = [];
  const sections: string[] = [];
  const openings: ApacheDirective[] = [];
  let site = main;

  const scopeOf = (own: Site, exemptions: readonly Condition[]): Scope => {
    const hasSecureTwin =
      own.port === '80' &&
      virtualHosts.some((other) => other.port === '443' && other.hosts[0] === own.hosts[0]);
    return {
      hosts: own !== main && own.hosts.length > 0 ? own.hosts : undefined,
      conditions: hasSecureTwin ? [{ on: 'scheme', value: 'http' }, ...exemptions] : exemptions,
    };
  };

  for (const directive of apacheDirectives(file)) {
    const { name, args } = directive;
    const own = site;
    if (name.startsWith('</')) {
      openings.pop();
      if (sections.pop() === '<virtualhost') site = main;
    } else if (name.startsWith('<')) {
      openings.push(directive);
      sections.push(name === '<ifmodule' && args[0]?.startsWith('!') ? '<ifmodule !' : name);
      if (name === '<virtualhost') virtualHosts.push((site = new Site(args[0]?.split(':').at(-1))));
    } else if (ALIASES.has(name)) {
      own.aliases.push({
        ...statement(directive, sections, () => aliasRules(directive, scopeOf(own, []))),
        excerpt: excerptOf([directive], openings, own),
      });
    } else if (name === 'rewriterule') {
      const seesWholePath = own !== main && sections.lastIndexOf('<directory') === -1;
      const { conditions, exemptions } = own;
      const rewrite = { rule: directive, conditions, folder: seesWholePath ? null : own.base };
      const exemption = exemptions.length < MAX_EXEMPTIONS ? exemptionOf(rewrite) : null;
      own.conditions = [];
      if (exemption !== null) own.exemptions = [...exemptions, exemption];
      own.rewrites.push({
        excerpt: excerptOf([...conditions, directive], openings, own),
        ...statement(directive, sections, (warn) => {
          if (own.isRewriteOff) throw new Unsupported('This never applies: RewriteEngine is off.');
          if (exemption === null) return rewriteRules(rewrite, scopeOf(own, exemptions));
          warn('This line redirects nothing. The RewriteRules after it leave its paths alone.');
          return [];
        }),
      });
    } else applySetting(own, directive);
  }

  // mod_rewrite runs before mod_alias, whichever of them comes first in the file.
  const httpFirst = virtualHosts.toSorted(
    (a, b) => Number(b.port === '80') - Number(a.port === '80'),
  );
  return [...httpFirst, main].flatMap(({ rewrites, aliases }) => [...rewrites, ...aliases]);
}

function applySetting(site: Site, directive: ApacheDirective): void {
  const { name, args } = directive;
  if (name === 'rewritecond') site.conditions.push(directive);
  if (name === 'rewriteengine') site.isRewriteOff = args[0]?.toLowerCase() === 'off';
  if (name === 'rewritebase') site.base = (args[0] ?? '').replace(/\/?$/, '/');
  if (name === 'servername' || name === 'serveralias') {
    site.hosts.push(...args.map((host) => host.toLowerCase().replace(/^\w+:\/\/|:\d+$/g, '')));
  }
}

function excerptOf(lines: ApacheDirective[], openings: ApacheDirective[], site: Site): string {
  const sections = openings.slice(0, MAX_SECTION_DEPTH);
  return [
    ...sections.map(({ text }) => text),
    ...(site.hosts.length > 0 ? [`ServerAlias ${site.hosts.join(' ')}`] : []),
    ...(site.base === '/' ? [] : [`RewriteBase ${site.base}`]),
    ...lines.map(({ text }) => text),
    ...sections.map(({ name }) => `</${name.slice(1)}>`).reverse(),
  ].join('\n');
}

function statement(
  { line, text }: ApacheDirective,
  sections: readonly string[],
  translate: (warn: (message: string) => void) => RuleInput[],
): Statement {
  const section = sections.find((name) => !OPEN_SECTIONS.has(name));
  return {
    line,
    text,
    translate(warn) {
      const variable = /(?<!\\)\$\{[^{}]*\}/.exec(text)?.[0];
      if (variable !== undefined) {
        throw new Unsupported(`${variable} is filled in elsewhere. Write its value in its place.`);
      }
      if (section !== undefined) {
        throw new Unsupported(`Waypost cannot tell which requests reach a ${section}> section.`);
      }
      return translate(warn);
    },
  };
}
