import { pipeline } from 'node:stream/promises';
import { countOf } from '@/lib/base/count-of';
import type { Omissions } from '@/lib/features/export/schema';
import { writeWhole } from '@/lib/platform/fs/write-whole';
import { ApiClient, type ApiFlags } from './api-client';
import { EXIT } from './exit';
import { asText, countingBytes, printOutcome, withProgress } from './output';
import { userPath } from './user-files';

const MAX_OMISSIONS_SHOWN = 50;

interface ExportFlags extends ApiFlags {
  format?: string;
  output?: string;
  search?: string;
  allowOmissions?: boolean;
}

export async function exportFile(flags: ExportFlags): Promise<void> {
  const { server, timeout, json, output, search, allowOmissions, ...options } = flags;
  const api = new ApiClient({ server, timeout });
  const file = output === undefined || output === '-' ? null : userPath(output);
  const isJson = file ? file.endsWith('.json') : json;
  const query = { format: isJson ? 'json' : 'csv', ...options, q: search };

  const omissions = await withProgress('Checking what the format can hold', () =>
    api.get<Omissions>('/export/omissions', query),
  );
  const notes = describeOmissions(omissions);
  if (notes.length > 0) console.error(asText(notes));
  if (omissions.leftOut > 0 && !allowOmissions) process.exitCode = EXIT.findings;

  const bytes = api.stream('GET', '/export', { query });
  if (!file) return pipeline(bytes, process.stdout, { end: false });
  await withProgress('Exporting', (report) =>
    writeWhole(
      file,
      countingBytes(bytes, (amount) => report(`Exporting: ${amount}`)),
    ),
  );
  const written = countOf(omissions.total - omissions.leftOut, 'redirect');
  printOutcome(json, { result: { file, ...omissions }, lines: [`Wrote ${written} to ${file}.`] });
}

function describeOmissions({ items, leftOut, partial, caveats }: Omissions): string[] {
  const lines = items.slice(0, MAX_OMISSIONS_SHOWN).map(({ host, source, reason, isPartial }) => {
    const address = host === '*' ? source : `${host} ${source}`;
    return `${isPartial ? 'Differs' : 'Left out'}: ${address}: ${reason}`;
  });
  const more = leftOut + partial - lines.length;
  return [...caveats, ...lines, ...(more > 0 ? [`… and ${countOf(more, 'other redirect')}.`] : [])];
}
