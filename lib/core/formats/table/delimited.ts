import { SEPARATORS, type Encoding, type Separator } from '../common/options';
import { readText, textChunks } from '../file/encoding';
import { rolesByName } from './header-names';
import { RowParser } from './row-parser';
import { isComment, looksLikeAddress, type Row, type Table } from './table';

const SAMPLE_BYTES = 64 * 1024;
/** Excel's hint, on the first line. */
const SEPARATOR_HINT = /^"?sep=(.)"?[,;|\t ]*(?=[\r\n])/i;

export async function openDelimited(
  file: Blob,
  encoding: Encoding,
  chosenSeparator?: Separator,
): Promise<Table> {
  const start = await readText(file.slice(0, SAMPLE_BYTES), encoding);
  const hint = SEPARATOR_HINT.exec(start)?.[1];
  const separator =
    chosenSeparator ?? SEPARATORS.find((one) => one === hint) ?? detectSeparator(start);
  return {
    kind: separator === '\t' ? 'tsv' : 'csv',
    encoding,
    separator,
    async *rows() {
      const parser = new RowParser(separator);
      const isData = (row: Row): boolean => hint === undefined || row.line > 1;
      for await (const text of textChunks(file, encoding)) yield parser.push(text).filter(isData);
      yield parser.end().filter(isData);
    },
  };
}

/** Cells may hold any of the separators, so the one that sets names or whole addresses apart wins. */
function detectSeparator(start: string): Separator {
  let best: { separator: Separator; score: number } = { separator: ',', score: 0 };
  for (const separator of SEPARATORS) {
    const parser = new RowParser(separator);
    const rows = [...parser.push(start), ...parser.end()].slice(0, 200);
    if (rows[0] && isHeader(rows[0])) return separator;
    const score = rows.reduce((sum, row) => sum + splitScore(row), 0);
    if (score > best.score) best = { separator, score };
  }
  return best.separator;
}

function isHeader(row: Row): boolean {
  const names = row.cells.filter((cell) => !looksLikeAddress(cell) && rolesByName(cell));
  return names.length > 1 && !isComment(row);
}

function splitScore(row: Row): number {
  if (row.cells.length < 2 || isComment(row)) return 0;
  if (row.cells.some((cell) => /\t|"[,;|]|[,;|]"/.test(cell))) return 0.5;
  return row.cells.filter((cell) => /^(\/|https?:)/.test(cell)).length > 1
    ? 3
    : 1 + Math.min(2, row.cells.filter(looksLikeAddress).length) / 2;
}
