import { WaypostError } from '@/lib/base/errors';
import { parseInput } from '@/lib/base/parse-input';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import {
  parseAddress,
  placeUrl,
  readableUrl,
  servesHost,
  trace,
  type Address,
  type MatchContext,
  type Place,
} from '@/lib/core/engine';
import { matchSource, outrankedAt } from '@/lib/core/engine/analysis';
import type { Site } from '@/lib/core/model/content-schema';
import { isReservedPath } from '@/lib/core/model/page-paths';
import { mayUseHost } from '@/lib/core/model/permissions';
import type { RuleDraft } from '@/lib/core/model/rule-fields';
import { ruleSchema } from '@/lib/core/model/rule-schema';
import { isScriptPath } from '@/lib/core/ranking/query-names';
import { pathWithQuery, type Sighting } from '@/lib/core/runtime/dead-url';
import { findCover, pagesLike, urlOf } from './coverage';
import { INBOX_TAG } from './inbox-schema';
import { owningSite } from './owning-site';

const RESERVED =
  'Waypost never redirects its own paths. If another server answers this one, add the redirect under Redirects.';
const ONLY_WITH_QUERY =
  'It was only missed with a query that is not kept, and a rule for the path would also catch the queries that work. Add a redirect for the whole URL under Redirects.';

interface Occasion {
  sites: readonly Site[];
  /** As in `example.com/index.php`, where the inbox has queries of that path. */
  pathsWithQueries: ReadonlySet<string>;
  /** The editor named this one entry, and so has looked at it. */
  isAlone: boolean;
}

/**
 * Gives a function that stages the rule for one dead URL, and returns its id. A null target
 * answers 410. It throws, and stages nothing, unless the rule would answer that URL and hide no page.
 */
export function answerStager(
  change: ChangeDraft,
  { sites, pathsWithQueries, isAlone }: Occasion,
): (place: Sighting, target: string | null) => string {
  const { graph } = change;
  const schema = ruleSchema(graph.settings);
  const now = Date.parse(change.at);

  return (place, target) => {
    const address = parseAddress(urlOf(place));
    // As a rule's host, a star would mean many hosts.
    if (!address || place.host.includes('*')) throw refusal('No redirect can name this host.');
    if (isReservedPath(address.path)) throw refusal(RESERVED);

    const cover = findCover(graph, place, now);
    if (cover?.by === 'page') throw refusal('A published page has this address by now.');
    if (cover) {
      // Spellings of one URL, such as /Old and /old/, share a rule.
      const staged = cover.id === null ? null : change.edits.get(cover.id)?.after;
      if (staged && staged.target === draftFor(place, address, target).target) return staged.id;
      throw refusal('Another redirect answers this address by now.');
    }

    const draft = draftFor(place, address, target);
    if (place.onlyWithQuery && !place.query) {
      if (draft.matchQuery || !owningSite(sites, place)) throw refusal(ONLY_WITH_QUERY);
      // The site has no page there, but its pages leave out such URLs as /item.php?id=1.
      if (!isAlone) throw refusal(`${ONLY_WITH_QUERY} If none works, answer this one on its own.`);
    }
    requireNoSleepingTwin(graph, address, draft, now);
    const { host, tags, caseSensitive, strictSlash, matchQuery } = draft;
    const preset = { host, tags, caseSensitive, strictSlash, matchQuery };
    const { id } = change.create(draft, { creationType: 'manual', preset });
    const problem = findProblem(change, id, place, address);
    if (problem === null) return id;
    change.withdraw(id);
    throw refusal(problem);
  };

  /** The site's host, so that the rule answers wherever the site's pages do. */
  function ruleHostFor(place: Place): string {
    const { host } = owningSite(sites, place) ?? place;
    const fits = servesHost(host, place.host, graph.settings) && mayUseHost(change.actor, host);
    return fits ? host : place.host;
  }

  function draftFor(place: Sighting, address: Address, target: string | null): RuleDraft {
    const host = ruleHostFor(place);
    const raw = pathWithQuery(place);
    const readable = readableUrl(raw);
    // As a whole URL, so that a path such as //example.org/x is not taken for a host.
    const source = urlOf({ host, path: readable === readable.trim() ? readable : raw });
    const outranked = outrankedAt(graph, address, { host, priority: 0 });
    // On a host without a site, /about may well work though /About or /about/ does not.
    const mayHaveLookalike =
      !owningSite(sites, place) ||
      pagesLike(graph, address).length > 0 ||
      outranked.some((rule) => rule.caseSensitive || rule.strictSlash);
    const hasOtherPages = isScriptPath(place.path) && pathsWithQueries.has(place.host + place.path);
    return parseInput(schema, {
      source,
      tags: [INBOX_TAG],
      ...(target === null ? { status: 410 } : { target }),
      matchQuery: place.query !== '' || hasOtherPages || outranked.some((rule) => rule.matchQuery),
      ...(mayHaveLookalike && { caseSensitive: true, strictSlash: true }),
    });
  }
}

/** Such a rule leaves the 404 for now, or for some visitors. A second would overrule it in silence. */
function requireNoSleepingTwin(
  graph: MatchContext,
  address: Address,
  draft: RuleDraft,
  now: number,
): void {
  const outranked = outrankedAt(graph, address, draft);
  for (const rule of graph.rules.candidates(address, graph.settings)) {
    if (rule.match !== 'exact' || !matchSource(rule, address, graph.settings)) continue;
    if (rule.endsAt !== null && Date.parse(rule.endsAt) <= now) continue;
    const refuse = (message: string): never => {
      throw new WaypostError('duplicate', message, { ruleId: rule.id });
    };
    if (!rule.enabled)
      refuse('A disabled redirect has this source. Enable, change or delete that one.');
    if (rule.startsAt !== null && Date.parse(rule.startsAt) > now) {
      refuse('A redirect with this source has yet to start. Change its start, or wait for it.');
    }
    if (rule.conditions.length > 0 && outranked.includes(rule)) {
      refuse('It would overrule a redirect with conditions that is for more hosts than this one.');
    }
  }
}

function findProblem(
  { graph, at }: ChangeDraft,
  ruleId: string,
  place: Place,
  address: Address,
): string | null {
  const answers = (url: string): boolean =>
    trace(graph, { url }, Date.parse(at)).hops[0]?.rule.id === ruleId;
  if (!answers(urlOf(place))) return 'A redirect to this target would not answer this address.';
  const hidden = graph.content.pagesAt(address.key).find((page) => answers(placeUrl(page)));
  return hidden ? `It would also hide the page ${hidden.host}${hidden.path}.` : null;
}

function refusal(message: string): WaypostError {
  return new WaypostError('invalid', message);
}
