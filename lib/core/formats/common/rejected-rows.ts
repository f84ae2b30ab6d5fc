import { csvFile } from './csv-text';
import type { Separator } from './options';

/** The header of a server file's cells: each is a line's whole text. */
export const TEXT_COLUMN = 'Original text';

export interface RejectedRow {
  line: number;
  message: string;
  cells: readonly string[];
}

/** The rows as they were, behind two columns that an import passes over. */
export function rejectedRowsFile(
  header: readonly string[],
  rows: readonly RejectedRow[],
  separator?: Separator,
): string {
  // One line may have given several rules, and must not come back twice.
  const distinct = rows.filter(({ line, cells }, at) => {
    const previous = rows[at - 1];
    return line !== previous?.line || cells.join() !== previous.cells.join();
  });
  return csvFile(
    [
      ['Import line', 'Import problem', ...header],
      ...distinct.map(({ line, message, cells }) => [line, message, ...cells]),
    ],
    separator,
  );
}
