import { useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { ApiError } from '@/components/api/api-error';
import { api } from '@/components/api/client';
import type { Instead, PageChange, PageDetails, PagePatch } from '@/lib/features/pages/schema';
import type { PageValues } from './page-fields';
import { useReportToast } from './review/use-report-toast';

export interface PageEdits {
  values: PageValues;
  hasChanges: boolean;
  moves: boolean;
  unpublishes: boolean;
  edit: (edits: Partial<PageValues>) => void;
  tryOut: (instead?: Instead) => Promise<PageChange>;
  save: (instead?: Instead) => Promise<unknown>;
}

/** Edits lie over the stored page, so they survive when it is loaded anew. Only they are sent. */
export function usePageEdits(page: PageDetails): PageEdits {
  const queryClient = useQueryClient();
  const reportToast = useReportToast();
  const [edits, setEdits] = useState<Partial<PageValues>>({});
  const { title, slug, body, published } = page;
  const values = { title, slug, body, published, parent: page.ancestors.at(-1) ?? null, ...edits };
  const patch = patchOf(page, values);
  const moves = 'slug' in patch || 'parentId' in patch;
  const reload = (): Promise<void> =>
    queryClient.invalidateQueries({ queryKey: ['pages', 'details', page.id] });

  async function send(instead: Instead | undefined, dryRun: boolean): Promise<PageChange> {
    try {
      const body = { ...patch, instead, version: page.version };
      return await api.patch('/pages/{id}', { id: page.id, body, query: { dryRun } });
    } catch (error) {
      if (!(error instanceof ApiError) || error.code !== 'stale_version') throw error;
      await reload();
      const advice = 'Your edits are kept. Saving again puts the fields you changed over theirs.';
      throw new Error(`${error.message} ${advice}`, { cause: error });
    }
  }

  async function save(instead?: Instead): Promise<void> {
    const saved = await send(instead, false);
    await reload();
    // What was typed while the save was under way is still unsaved.
    setEdits((latest) =>
      Object.fromEntries(
        Object.entries(latest).filter(([name, value]) => value !== edits[name as keyof PageValues]),
      ),
    );
    const isMove = saved.page.path !== page.path;
    const message = isMove ? `Moved ${page.path} to ${saved.page.path}` : `Saved ${page.path}`;
    reportToast(message, saved, { isMove });
  }

  return {
    values,
    hasChanges: Object.keys(patch).length > 0,
    moves,
    unpublishes: patch.published === false,
    edit: (more) => setEdits({ ...edits, ...more }),
    tryOut: (instead) => send(instead, true),
    save,
  };
}

function patchOf(page: PageDetails, { parent, ...fields }: PageValues): PagePatch {
  return Object.fromEntries(
    Object.entries({ ...fields, parentId: parent?.id ?? null }).filter(
      ([name, value]) => value !== page[name as keyof PageDetails],
    ),
  );
}
