import { slices } from '@/lib/base/slices';
import { exampleTarget } from '@/lib/changes/judging/alone';
import { writeBrokenTargets } from '@/lib/changes/record/broken-targets-table';
import { writeEntries } from '@/lib/changes/record/entries-table';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { writeIgnored } from '@/lib/changes/staging/ignored-urls';
import { isAbout, type Entry } from '@/lib/core/model/change-entry';
import type { Queries } from '@/lib/platform/db/database';
import { addHits, clearHits } from '@/lib/platform/db/hits-table';
import { deleteRedirects, writeRedirects } from '@/lib/platform/db/redirect-table';
import { STATE_ROW } from '@/lib/platform/db/state';
import { writeContents, writeSitesAndPages } from './write-content';

interface ChangeRecord {
  id: number;
  kind: string;
  summary: string;
  revertsId?: number;
  requestId?: string;
  onWritten?(done: number, total: number): void;
}

/** Turns a checked draft into rows. Only `commitChange` calls this, inside its transaction. */
export async function writeChange(change: ChangeDraft, record: ChangeRecord): Promise<void> {
  const { actor, queries, graph, content, lastRuleId } = change;
  const { id, kind, summary, revertsId, requestId } = record;
  const entries = [
    ...content.sites.values(),
    ...content.pages.values(),
    ...change.edits.values(),
    ...change.otherEntries,
  ];
  const count = entries.length - change.otherEntries.filter(isAbout('integrity', 'target')).length;

  await queries.state.update({
    where: STATE_ROW,
    data: {
      revision: id,
      lastRuleId,
      lastContentId: content.lastId,
      settings: JSON.stringify(graph.settings),
    },
  });
  const author = { actorId: actor.id, actorName: actor.name, createdAt: change.at };
  await queries.change.create({
    data: { id, kind, summary, count, revertsId, requestId, ...author },
  });
  if (revertsId !== undefined) await markReverted(queries, revertsId, id);

  await writeContents(change);
  let position = 0;
  for (const slice of slices(entries)) {
    await writeRules(change, slice);
    await writeEntries(queries, id, position, slice);
    await writeHits(queries, slice);
    await writeBrokenTargets(queries, slice.filter(isAbout('target')));
    await writeIgnored(change, slice.filter(isAbout('ignored')));
    await writeSitesAndPages(queries, slice);
    position += slice.length;
    record.onWritten?.(position, entries.length);
  }
}

async function writeRules({ queries, graph }: ChangeDraft, entries: Entry[]): Promise<void> {
  const rules = entries.filter(isAbout('rule', 'integrity'));
  const kept = rules.flatMap(({ after }) => after ?? []);
  const deletedIds = rules.flatMap(({ after, subjectId }) => (after ? [] : subjectId));
  await writeRedirects(queries, kept, (redirect) => exampleTarget(graph, redirect));
  await deleteRedirects(queries, deletedIds);
}

async function writeHits(queries: Queries, entries: Entry[]): Promise<void> {
  const hits = entries.filter(isAbout('hits'));
  const restored = hits.flatMap(({ after }) => after ?? []);
  const resetIds = hits.flatMap(({ after, subjectId }) => (after ? [] : subjectId));
  if (restored.length > 0) await addHits(queries, restored);
  if (resetIds.length > 0) await clearHits(queries, resetIds);
}

/** Undoing an undo puts the first change back in force, and so on down the line. */
async function markReverted(queries: Queries, changeId: number, revertId: number): Promise<void> {
  let id: number | null = changeId;
  for (let isUndone = true; id !== null; isUndone = !isUndone) {
    const where: { id: number } = { id };
    await queries.change.updateMany({ where, data: { revertedById: isUndone ? revertId : null } });
    id = (await queries.change.findUnique({ where }))?.revertsId ?? null;
  }
}
