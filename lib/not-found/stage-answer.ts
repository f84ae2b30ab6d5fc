import type { ChangeDraft } from '@/lib/changes/change-draft';
import { isReservedPath } from '@/lib/content/paths';
import { parseAddress, type Address } from '@/lib/engine/address';
import { duplicateKey, readableUrl } from '@/lib/engine/keys';
import { placeUrl, type Place } from '@/lib/engine/place';
import { trace } from '@/lib/engine/resolve';
import { WaypostError } from '@/lib/errors';
import { parseInput } from '@/lib/parse-input';
import { ruleSchema, type RuleDraft } from '@/lib/rules/schema';
import { findCover, pagesLike, urlOf } from './coverage';
import { INBOX_TAG } from './inbox-schema';

const RESERVED =
  'Waypost never redirects its own paths. If another server answers this one, add the redirect under Redirects.';

/**
 * Gives a function that stages the rule for one dead URL, and returns its id. A null target
 * answers 410. It throws, and stages nothing, unless the rule would answer that URL and hide no page.
 */
export function answerStager(change: ChangeDraft): (place: Place, target: string | null) => string {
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
    requireNoDisabledTwin(change, address, draft);
    const { host, tags, caseSensitive, strictSlash } = draft;
    const preset = { host, tags, caseSensitive, strictSlash };
    const { id } = change.create(draft, { creationType: 'manual', preset });
    const problem = findProblem(change, id, place, address);
    if (problem === null) return id;
    change.withdraw(id);
    throw refusal(problem);
  };

  function draftFor(place: Place, address: Address, target: string | null): RuleDraft {
    const readable = readableUrl(place.path);
    // As a whole URL, so that a path such as //example.org/x is not taken for a host.
    const source = urlOf({ ...place, path: readable === readable.trim() ? readable : place.path });
    const isBesidePage = pagesLike(graph, address).length > 0;
    return parseInput(schema, {
      source,
      tags: [INBOX_TAG],
      ...(target === null ? { status: 410 } : { target }),
      ...(isBesidePage && { caseSensitive: true, strictSlash: true }),
    });
  }
}

/** Someone switched it off, or it waits for review. A second rule would overrule that in silence. */
function requireNoDisabledTwin({ graph }: ChangeDraft, address: Address, draft: RuleDraft): void {
  const twin = [...graph.rules.candidates(address, graph.settings)].find(
    (rule) => !rule.enabled && duplicateKey(rule) === duplicateKey(draft),
  );
  if (!twin) return;
  const message = 'A disabled redirect has this source. Enable, change or delete that one.';
  throw new WaypostError('duplicate', message, { ruleId: twin.id });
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
