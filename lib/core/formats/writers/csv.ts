import { EDITABLE_FIELDS, type Redirect } from '@/lib/core/model/rule-fields';
import { BYTE_ORDER_MARK, csvRow, type CsvCell } from '../common/csv-text';
import { ruleCells, withInvisibleEncoded } from '../common/rule-cells';
import type { ExportFormat } from '../common/writing';

const REPORTED_FIELDS = [
  'hits',
  'lastHitAt',
  'integrity',
  'creationType',
  'createdAt',
  'updatedAt',
  'id',
] as const;

export const csvExport: ExportFormat = {
  id: 'csv',
  label: 'CSV',
  fileName: 'redirects.csv',
  contentType: 'text/csv; charset=utf-8',
  async *write(source) {
    const line = (cells: CsvCell[]): string => csvRow(cells, source.separator);
    yield BYTE_ORDER_MARK + line([...EDITABLE_FIELDS, ...REPORTED_FIELDS]);
    for await (const rules of source.rules()) yield rules.map(redirectCells).map(line).join('');
  },
};

function redirectCells(rule: Redirect): CsvCell[] {
  return [...ruleCells(withInvisibleEncoded(rule)), ...REPORTED_FIELDS.map((field) => rule[field])];
}
