import { WaypostError } from '@/lib/base/errors';
import { MAX_FILE_BYTES, fileTooLarge } from '../common/limits';
import type { ReadOptions } from '../common/options';
import { detectEncoding } from '../file/encoding';
import { detectFileKind } from '../file/file-kind';
import { openDelimited } from './delimited';
import type { Table } from './table';
import { openWorkbook } from './workbook';

/** Any file as rows of cells: one table for text, and one for each sheet of a workbook. */
export async function openTables(
  file: Blob,
  options: Pick<ReadOptions, 'encoding' | 'separator' | 'sheet'> = {},
): Promise<[Table, ...Table[]]> {
  if (file.size > MAX_FILE_BYTES) throw fileTooLarge();
  if ((await detectFileKind(file)) === 'text') {
    const encoding = options.encoding ?? (await detectEncoding(file));
    return [await openDelimited(file, encoding, options.separator)];
  }
  const sheets = await openWorkbook(file);
  const [first, ...others] = sheets.filter(({ sheet }) => sheet === (options.sheet ?? sheet));
  if (first) return [first, ...others];
  const names = sheets.map(({ sheet }) => `"${sheet}"`).join(', ') || 'none';
  throw new WaypostError('unreadable', `This workbook has no such sheet. Its sheets: ${names}.`);
}
