import { WaypostError } from '@/lib/base/errors';
import type { TextFormat } from '../common/reading';
import { inFirstMatchOrder, refusal, type Statement } from './first-match';
import { meaningfulLines } from './literal-text';
import { answerRules, outcomeOf, withPath, type Outcome, type Place } from './nginx-answer';
import { placeInside, testWords } from './nginx-if';
import { rankedLocations } from './nginx-locations';
import { areMapEntries, isPathMap, joinMaps, mapAround, mapStatements } from './nginx-map';
import { directiveText, openingText, parseNginx, type NginxDirective } from './nginx-syntax';
import { EVERYWHERE } from './scope';

const DIRECTIVE =
  /^(?:rewrite\s+\S+\s.*;|return\s+\d{3}\b.*;|(?:server|http)\s*\{|server_name\s.*;|location\s[^,\t]*\{|map\s+\$\w+\s+\$\w+|if\s*\(\s*\$)/;

export const nginxFormat: TextFormat = {
  id: 'nginx',
  label: 'nginx',
  recognizes: (start) =>
    meaningfulLines(start).some((line) => DIRECTIVE.test(line)) || areMapEntries(start),
  read: (text) => inFirstMatchOrder(statementsOf(text)),
};

/** The file's maps of paths by their variable, and those of them that a redirect has used. */
interface Maps {
  byVariable: Map<string | undefined, NginxDirective>;
  used: Set<NginxDirective>;
}

function* statementsOf(file: string): Iterable<Statement> {
  if (file.includes('\ngeo $waypost_dollar ')) {
    const message =
      "This is Waypost's own export for nginx, which only nginx can read. Import a CSV or JSON export instead: those keep every field.";
    throw new WaypostError('unreadable', message);
  }
  const directives = parseNginx(file);
  const top = areMapEntries(file.slice(0, 10_000))
    ? [mapAround(directives)]
    : directives.flatMap((each) => (each.name === 'http' ? (each.block ?? []) : each));
  const pathMaps = joinMaps(top.filter(isPathMap));
  const maps: Maps = {
    byVariable: new Map(pathMaps.map((map) => [map.args[1], map])),
    used: new Set(),
  };

  const servers = top.filter(({ name }) => name === 'server').map(serverOf);
  const secureHosts = new Set(servers.flatMap(({ isSecure, names }) => (isSecure ? names : [])));
  const rank = ({ names, isSecure }: Server): number =>
    (names.includes('*') ? 4 : names.some((name) => name.startsWith('*')) ? 2 : 0) +
    Number(isSecure);
  for (const { block, names, isSecure } of servers.sort((a, b) => rank(a) - rank(b))) {
    const hasSecureTwin = !isSecure && names.some((name) => secureHosts.has(name));
    const place: Place = {
      hosts: names.includes('*') ? undefined : names,
      serverName: names.find((name) => !name.startsWith('*')),
      conditions: hasSecureTwin ? [{ on: 'scheme', value: 'http' }] : [],
    };
    const address = block.filter(({ name }) => name === 'listen' || name === 'server_name');
    const opening = ['server {', ...address.map(directiveText)].join(' ');
    yield* within(
      opening,
      walk(block, () => place, maps),
    );
  }
  yield* walk(top, () => EVERYWHERE, maps);

  for (const map of pathMaps) if (!maps.used.has(map)) yield* loneMap(map);
}

interface Server {
  block: NginxDirective[];
  names: string[];
  isSecure: boolean;
}

function serverOf({ block = [] }: NginxDirective): Server {
  const argsOf = (wanted: string): string[] =>
    block.flatMap(({ name, args }) => (name === wanted ? args : []));
  const names = argsOf('server_name')
    .filter((name) => name !== '_' && name !== '')
    .flatMap((name) => (name.startsWith('.') ? [name.slice(1), `*${name}`] : name.toLowerCase()));
  const listens = argsOf('listen');
  const isDefault = names.length === 0 || listens.includes('default_server');
  const isSecure = listens.some((word) => /^ssl$|\b443$/.test(word));
  return { block, names: isDefault ? ['*'] : [...new Set(names)], isSecure };
}

/** `place` is lazy, so that a condition that cannot be read refuses each redirect inside it. */
function* walk(block: NginxDirective[], place: () => Place, maps: Maps): Iterable<Statement> {
  for (const directive of block) {
    const { line, name, args } = directive;
    const text = directiveText(directive);
    if (name === 'if') yield* walkIf(directive, place, maps);
    else if (name === 'include' && /redirect|rewrite/i.test(text)) {
      yield refusal(line, text, `${args[0]} is another file. Import it on its own.`);
    } else if (name === 'return' || name === 'rewrite') {
      const path = { expression: args[0] ?? '', caseSensitive: true };
      const own = (): Place => (name === 'rewrite' ? withPath(place(), path) : place());
      yield { line, text, translate: () => answerRules(outcomeOf(directive), own()) };
    }
  }
  for (const { directive, block: inner, path, exceptions } of rankedLocations(block)) {
    const inside = (): Place => {
      const outer = withPath(place(), path);
      return { ...outer, conditions: [...outer.conditions, ...exceptions()] };
    };
    const statements = path.expression.startsWith('^@')
      ? refuseAll(inner, 'Only nginx knows which requests reach a named location.')
      : walk(inner, inside, maps);
    yield* within(openingText(directive), statements);
  }
}

/** Puts each statement's excerpt in a block, but for a map, which stands outside of all blocks. */
function* within(opening: string, statements: Iterable<Statement>): Iterable<Statement> {
  for (const statement of statements) {
    const excerpt = statement.excerpt ?? statement.text;
    const [, map = '', rest = excerpt] = /^(map .*\n)(.*)$/.exec(excerpt) ?? [];
    yield { ...statement, excerpt: `${map}${opening} ${rest} }` };
  }
}

function* walkIf(directive: NginxDirective, place: () => Place, maps: Maps): Iterable<Statement> {
  const block = directive.block ?? [];
  const [variable = '', operator, value = ''] = testWords(directive);
  const isSet = operator === undefined || (operator === '!=' && value === '');
  const map = isSet ? maps.byVariable.get(variable) : undefined;
  const answer = block.find(({ name }) => name === 'return' || name === 'rewrite');
  if (map === undefined || answer === undefined) {
    yield* within(
      openingText(directive),
      walk(block, () => placeInside(directive, place()), maps),
    );
    return;
  }
  maps.used.add(map);
  const use = `${openingText(directive)} ${directiveText(answer)} }`;
  for (const entry of mapStatements(map, () => outcomeOf(answer), place)) {
    yield { ...entry, excerpt: `${entry.excerpt}\n${use}` };
  }
}

function* refuseAll(block: NginxDirective[], reason: string): Iterable<Statement> {
  for (const directive of block) {
    if (directive.name !== 'return' && directive.name !== 'rewrite') continue;
    yield refusal(directive.line, directiveText(directive), reason);
  }
}

/** A file of maps alone, whose `return` stands in another file. */
function* loneMap(map: NginxDirective): Iterable<Statement> {
  const [, variable = ''] = map.args;
  const isAddress = ({ args }: NginxDirective): boolean => /^(?:\/|https?:)/.test(args[0] ?? '');
  const text = directiveText(map);
  if (!map.block?.some(isAddress)) return;
  yield {
    line: map.line,
    text,
    translate(warn) {
      warn(`No "return" in this file uses this map, so its entries are imported as 301.`);
      return [];
    },
  };
  const outcome: Outcome = { status: 301, url: variable, keepQuery: false };
  yield* mapStatements(
    map,
    () => outcome,
    () => EVERYWHERE,
  );
}
