import type { Context } from '@/lib/changes/context/instance';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { scanRedirects } from '@/lib/platform/db/redirect-table';
import { importFile } from '../import-file';
import type { ImportOptions } from '../import-options';

export const UPDATE = { onDuplicate: 'update' } as const;

export function importLines(context: Context, lines: string[], options?: ImportOptions) {
  return importFile(context, new Blob([lines.join('\n')]), options);
}

export async function storedRedirects({ db }: Context): Promise<Redirect[]> {
  const redirects: Redirect[] = [];
  for await (const slice of scanRedirects(db)) redirects.push(...slice);
  return redirects;
}
