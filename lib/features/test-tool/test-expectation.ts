import { decode, splitAt } from '@/lib/base/url-text';
import { isSameAddress, parseAddress, splitOrigin } from '@/lib/core/engine';
import { tidyTarget } from '@/lib/core/model/tidy';
import type { BatchItem, TestOutcome } from './schema';

const NOT_REDIRECTED = 200;

/** Why an address fails its test, or null. With nothing expected, some rule must answer it. */
export function whyItFails(expected: BatchItem, outcome: TestOutcome): string | null {
  const { status, location, finalUrl, end, hops, isDeadEnd } = outcome;
  if (end === 'loop') return 'It runs into a loop, so it is not redirected.';
  if (status === null) {
    if (expected.status !== NOT_REDIRECTED || expected.target) return 'No redirect matches.';
    return isDeadEnd ? 'It is not redirected, but the site has no such page.' : null;
  }
  if (expected.status !== undefined && expected.status !== status) {
    return `The status is ${status}, not ${expected.status}.`;
  }
  if (location !== null && end === 'status') return `Its target answers ${hops.at(-1)?.status}.`;

  if (isDeadEnd) return 'It leads to a page that does not exist.';

  const typed = expected.target?.trim();
  if (!typed) return null;
  if (location === null) return `It answers ${status}, and does not redirect.`;
  const target = tidyTarget(typed);
  if (target.problem !== undefined) return `The expected target cannot be read. ${target.problem}`;
  const wanted = target.value.startsWith('/')
    ? splitOrigin(outcome.url)[0] + target.value
    : target.value;
  const namesScheme = /^https?:/i.test(typed);
  const arrives = [location, finalUrl ?? location].some((url) =>
    isSamePlace(url, namesScheme ? wanted : withSchemeOf(url, wanted)),
  );
  return arrives ? null : 'It leads somewhere else.';
}

/** A fragment counts only where one is expected. */
function isSamePlace(url: string, wanted: string): boolean {
  const [address, wantedAddress] = [parseAddress(url), parseAddress(wanted)];
  if (!address || !wantedAddress || !isSameAddress(address, wantedAddress)) return false;
  const fragmentOf = (text: string): string => decode(splitAt(text, '#')[1]);
  return fragmentOf(wanted) === '' || fragmentOf(wanted) === fragmentOf(url);
}

function withSchemeOf(model: string, url: string): string {
  return url.replace(/^https?/, model.startsWith('https') ? 'https' : 'http');
}
