import { MAX_ROWS, tooManyRows } from './common/limits';
import type { ReadOptions } from './common/options';
import type { ReadItem, ReadRule, Reading, ReadWarning } from './common/reading';
import { hasDamagedBytes } from './file/encoding';

const DAMAGED = 'A character here is damaged (\uFFFD). Type it again, or choose another encoding.';

/** What holds for every format: the limit on rows, and no character changed in silence. */
export async function* checkedItems(
  reading: Reading,
  file: Blob,
  options: ReadOptions,
): AsyncGenerator<ReadItem[]> {
  const { encoding } = reading.detected;
  let count = 0;
  let isDamaged: boolean | undefined;
  let owesWarning = encoding === 'windows-1252' && !options.encoding;
  for await (const items of reading.items()) {
    count += items.filter(({ kind }) => kind !== 'warning').length;
    if (count > MAX_ROWS) throw tooManyRows();

    const warning: ReadWarning | undefined = owesWarning ? codePageWarning(items) : undefined;
    if (warning) yield [warning];
    owesWarning &&= !warning;

    if (encoding && items.some(looksDamaged)) isDamaged ??= await hasDamagedBytes(file, encoding);
    yield isDamaged ? items.map(rejectIfDamaged) : items;
  }
}

function looksDamaged(item: ReadItem): item is ReadRule {
  return item.kind === 'rule' && item.cells.some((cell) => cell.includes('\uFFFD'));
}

function rejectIfDamaged(item: ReadItem): ReadItem {
  if (!looksDamaged(item)) return item;
  return { kind: 'rejected', line: item.line, cells: item.cells, message: DAMAGED };
}

function codePageWarning(items: readonly ReadItem[]): ReadWarning | undefined {
  for (const item of items) {
    const example = item.kind !== 'warning' && item.cells.find((cell) => /\P{ASCII}/u.test(cell));
    if (!example) continue;
    const message = `This file is not UTF-8, so it is read as Windows-1252. If "${example.slice(0, 120)}" looks wrong, choose another encoding.`;
    return { kind: 'warning', line: item.line, message };
  }
  return undefined;
}
