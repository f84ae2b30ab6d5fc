import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '@/lib/core/model/settings';
import type { ChangeWithEntries, HistoryEntry } from '@/lib/features/history/schema';
import { visit } from '@/lib/testing/test-instance';
import { api, callApi } from './call-api';
import { openRelease } from './open-release';
import { RELEASES, readJsonFixture } from './releases';

/** An undo is an edit too, so these move on. Hits have entries of their own. */
const NOT_RESTORED = ['version', 'updatedAt', 'updatedBy', 'integrity', 'hits', 'lastHitAt'];
const ROUTES = { rule: '/redirects', page: '/pages', site: '/sites' };

async function expectUndone(entry: HistoryEntry, summary: string) {
  if (entry.subject === 'settings') {
    // The tracking parameters that were the default then come back as today's default.
    const isDefault = entry.before!.trackingParameters.includes('msclkid');
    const { trackingParameters } = isDefault ? DEFAULT_SETTINGS : entry.before!;
    const expected = { ...entry.before, trackingParameters };
    expect(await api('GET', '/settings'), summary).toMatchObject(expected);
  } else if (entry.subject === 'hits') {
    const { hits } = await api('GET', `/redirects/${entry.subjectId}`);
    expect(hits, summary).toBe(entry.before!.hits);
  } else if (entry.subject === 'ignored') {
    const { items } = await api('GET', '/not-found?state=open&suggest=false');
    expect(items, summary).toContainEqual(expect.objectContaining(entry.after));
  } else {
    const { status, body } = await callApi('GET', `${ROUTES[entry.subject]}/${entry.subjectId}`);
    expect(status, summary).toBe(entry.before ? 200 : 404);
    const fields = Object.entries(entry.before ?? {}).filter(
      ([key]) => !NOT_RESTORED.includes(key),
    );
    expect(body, summary).toMatchObject(Object.fromEntries(fields));
  }
}

test.each(RELEASES)('every change of release $version can be undone', async (release) => {
  // One undo switches the target check on. It requests nothing, since no background job runs.
  const context = await openRelease(release);
  const reads = readJsonFixture<Record<string, ChangeWithEntries>>(release, 'reads');
  const newestFirst = Object.entries(reads)
    .flatMap(([route, change]) => (/^\/changes\/\d/.test(route) ? change : []))
    .sort((a, b) => Number(b.id) - Number(a.id));

  const kinds = new Set<string>();
  // A check only notes findings, and has no entries to undo.
  for (const { id, kind, summary, entries } of newestFirst.filter(({ count }) => count > 0)) {
    await api('POST', `/changes/${id}/revert`);
    for (const entry of entries) await expectUndone(entry, summary);
    kinds.add(kind);
  }

  const facets = reads['/changes/facets'] as unknown as { kinds: string[] };
  expect(kinds).toEqual(new Set(facets.kinds.filter((kind) => kind !== 'check')));
  for (const route of Object.values(ROUTES)) expect((await api('GET', route)).items).toEqual([]);
  expect(release.visits.filter(({ url }) => visit(context, url) !== null)).toEqual([]);
});
