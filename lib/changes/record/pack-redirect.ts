import { isDefault } from '@/lib/core/engine';
import { DRAFT_DEFAULTS } from '@/lib/core/model/defaults';
import type { Redirect } from '@/lib/core/model/rule-fields';

type AlwaysRecorded = 'id' | 'source' | 'creationType' | `${'created' | 'updated'}${'At' | 'By'}`;

/**
 * A recorded rule leaves out the fields that have these values, which halves an import's record.
 * So an entry from before a field existed reads, and is undone, with that field's default.
 */
const UNRECORDED: Omit<Redirect, AlwaysRecorded> = {
  ...DRAFT_DEFAULTS,
  version: 1,
  integrity: 'ok',
  hits: 0,
  lastHitAt: null,
};

export function packRedirect(redirect: Redirect): Partial<Redirect> {
  const packed: Record<string, unknown> = {};
  for (const field in redirect) {
    const value = redirect[field as keyof Redirect];
    if (!isDefault(value, UNRECORDED[field as keyof typeof UNRECORDED])) packed[field] = value;
  }
  return packed;
}

export function unpackRedirect(packed: Partial<Redirect>): Redirect {
  return { ...UNRECORDED, ...packed } as Redirect;
}
