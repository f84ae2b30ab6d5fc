import { isTracking, joinQuery, type Parameter } from '@/lib/base/query-string';
import type { Address, MatchSettings } from '@/lib/core/engine';
import { isPrivateParameter } from './private-parameter';

export type QuerySettings = Pick<MatchSettings, 'trackingParameters'>;

/** A longer query is a form's data rather than the name of a page. */
const MAX_QUERY_LENGTH = 300;
const MAX_PARAMETERS = 20;

const CHANGES_VIEW = /^(?:sort(?:_?by)?|order(?:_?by)?|replytocom|print|ref)$/i;
const FOLLOWS_VISITOR = /^(?:_ga|_gl|mc_[ce]id|sid|phpsessid|jsessionid)$/i;
/** What a page loads, with at most a version or a size as its query. PDFs are linked to instead. */
const STATIC_FILE =
  /\.(?:css|m?js|map|png|jpe?g|gif|webp|avif|svg|ico|woff2?|[ot]tf|eot|webmanifest)$/i;

/** It changes the view of a page, or follows a visitor, but names no other page. */
export function isViewParameter({ name }: Parameter): boolean {
  return CHANGES_VIEW.test(name) || FOLLOWS_VISITOR.test(name);
}

export function mayNamePage(parameter: Parameter, { trackingParameters }: QuerySettings): boolean {
  return !isViewParameter(parameter) && !isTracking(parameter.name, trackingParameters);
}

export function isStaticFile(path: string): boolean {
  return STATIC_FILE.test(path);
}

/**
 * What may be stored or sent of a visitor's query: no tracking, and nothing that looks like a secret
 * or an e-mail address. It is sorted by name, and empty unless what is left may name a page.
 */
export function keptQuery(
  { path, parameters }: Pick<Address, 'path' | 'parameters'>,
  settings: QuerySettings,
): string {
  if (parameters.length === 0 || parameters.length > MAX_PARAMETERS || isStaticFile(path))
    return '';
  const kept = parameters.filter(
    (parameter) =>
      parameter.raw.length <= MAX_QUERY_LENGTH &&
      !FOLLOWS_VISITOR.test(parameter.name) &&
      !isTracking(parameter.name, settings.trackingParameters) &&
      !isPrivateParameter(parameter),
  );
  // Beside a name, a view parameter stays: a rule that matches a query needs all of it.
  if (kept.every(isViewParameter)) return '';
  const query = joinQuery(kept.sort(byName));
  return query.length > MAX_QUERY_LENGTH ? '' : inUpperCaseEscapes(query);
}

export function inUpperCaseEscapes(raw: string): string {
  return raw.replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase());
}

function byName(one: Parameter, other: Parameter): number {
  return Number(one.name > other.name) - Number(one.name < other.name);
}
