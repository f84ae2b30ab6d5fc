import type { Redirect } from '@/lib/core/model/rule-fields';

/**
 * A recorded rule leaves out the fields that have these values, which halves an import's record.
 * They are part of the stored format: never change one, even if its default changes.
 */
const USUAL = {
  host: '*',
  match: 'exact',
  status: 301,
  matchQuery: false,
  keepQuery: true,
  forceHttps: false,
  caseSensitive: false,
  strictSlash: false,
  requirements: [],
  conditions: [],
  priority: 0,
  enabled: true,
  startsAt: null,
  endsAt: null,
  protected: false,
  countHits: true,
  description: '',
  tags: [],
  version: 1,
  integrity: 'ok',
  hits: 0,
  lastHitAt: null,
} satisfies Partial<Redirect>;

export function packRedirect(redirect: Redirect): Partial<Redirect> {
  const packed: Record<string, unknown> = {};
  for (const field in redirect) {
    const value = redirect[field as keyof Redirect];
    const isUsual = Array.isArray(value)
      ? value.length === 0
      : value === USUAL[field as keyof typeof USUAL];
    if (!isUsual) packed[field] = value;
  }
  return packed;
}

export function unpackRedirect(packed: Partial<Redirect>): Redirect {
  return { ...USUAL, ...packed } as Redirect;
}
