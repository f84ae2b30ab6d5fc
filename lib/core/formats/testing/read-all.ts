import { strToU8, zipSync } from 'fflate';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import type { Detected, ReadOptions } from '../common/options';
import type { ReadItem, ReadRejection, ReadWarning } from '../common/reading';
import { readFile } from '../read-file';

export interface ReadResult {
  detected: Detected;
  header: readonly string[];
  items: ReadItem[];
  rules: RuleInput[];
  rejected: ReadRejection[];
  warnings: ReadWarning[];
}

export async function readAll(
  content: string | Uint8Array,
  options?: ReadOptions,
): Promise<ReadResult> {
  const reading = await readFile(new Blob([content as BlobPart]), options);
  const items: ReadItem[] = [];
  for await (const slice of reading.items()) items.push(...slice);
  return {
    ...reading,
    items,
    rules: items.flatMap((item) => (item.kind === 'rule' ? [item.input] : [])),
    rejected: items.filter((item) => item.kind === 'rejected'),
    warnings: items.filter((item) => item.kind === 'warning'),
  };
}

/** As Excel saves one: texts are shared, and an empty cell is left out. */
export function workbookFile(sheets: Record<string, (string | number | boolean)[][]>): Uint8Array {
  const texts: string[] = [];
  const cellXml = (value: string | number | boolean, reference: string): string => {
    if (value === '') return '';
    const type = { string: 's', boolean: 'b' }[typeof value as string] ?? 'n';
    const stored = typeof value === 'string' ? texts.push(value) - 1 : Number(value);
    return `<c r="${reference}" t="${type}"><v>${stored}</v></c>`;
  };
  const parts: Record<string, string> = {};
  let list = '';
  let relations = '<Relationship Id="texts" Type="r/sharedStrings" Target="sharedStrings.xml"/>';
  for (const [id, [name, rows]] of Object.entries(sheets).entries()) {
    const xml = rows.map((cells, at) => {
      const row = cells.map((cell, column) => cellXml(cell, `${'ABCDEFGH'[column]}${at + 1}`));
      return `<row r="${at + 1}">${row.join('')}</row>`;
    });
    parts[`xl/worksheets/${id}.xml`] =
      `<worksheet><sheetData>${xml.join('')}</sheetData></worksheet>`;
    list += `<sheet name="${name}" r:id="r${id}"/>`;
    relations += `<Relationship Id="r${id}" Type="r/worksheet" Target="worksheets/${id}.xml"/>`;
  }
  const shared = texts.map((text) => `<si><t>${text.replaceAll('&', '&amp;')}</t></si>`);
  parts['xl/sharedStrings.xml'] = `<sst>${shared.join('')}</sst>`;
  parts['xl/workbook.xml'] = `<workbook><sheets>${list}</sheets></workbook>`;
  parts['xl/_rels/workbook.xml.rels'] = `<Relationships>${relations}</Relationships>`;
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
  );
}
