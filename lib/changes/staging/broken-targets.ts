import type { ChangeDraft } from './change-draft';

/** Makes these the addresses that are known to be gone. */
export function stageBrokenTargets(change: ChangeDraft, urls: ReadonlySet<string>): void {
  const known = change.graph.content.brokenTargets;
  for (const url of new Set([...known, ...urls])) {
    const before = known.has(url) ? { url } : null;
    const after = urls.has(url) ? { url } : null;
    if (before && after) continue;
    change.otherEntries.push({ subject: 'target', subjectId: '0', host: null, before, after });
  }
  change.graph.content.brokenTargets = urls;
}
