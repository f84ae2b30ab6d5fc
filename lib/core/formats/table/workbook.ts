import { SaxesParser } from 'saxes';
import { WaypostError } from '@/lib/base/errors';
import { damagedWorkbook, listZip, unpack, type ZipEntry } from '../file/zip';
import { tidyRow, type Row, type Table } from './table';

const MAX_COLUMNS = 256;

type Attributes = Record<string, string | undefined>;

interface XmlListener {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what the element holds after its last child. */
  close?(name: string, text: string): void;
}

/** A table for each visible sheet. Rows stream; only the workbook's shared texts are held. */
export async function openWorkbook(file: Blob): Promise<Table[]> {
  const entries = await listZip(file);
  if (!entries.has('xl/workbook.xml')) {
    throw new WaypostError(
      'unreadable',
      entries.has('word/document.xml')
        ? 'This is a Word document. Copy its table, and paste the cells instead.'
        : 'This is a zip file, but no .xlsx workbook. Unpack it, or save the list as .xlsx or CSV.',
    );
  }
  const read = (name: string, listener: XmlListener): AsyncIterable<void> =>
    parseXml(file, entries.get(name), listener);

  const paths = new Map<string | undefined, string>();
  const sheets: { name: string; path: string }[] = [];
  let usesDate1904 = false;
  let textsPath: string | undefined;
  await drain(
    read('xl/_rels/workbook.xml.rels', {
      open(_name, { Id, Target = '', Type = '' }) {
        const path = (Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`).toLowerCase();
        if (Type.endsWith('/worksheet')) paths.set(Id, path);
        if (Type.endsWith('/sharedStrings')) textsPath = path;
      },
    }),
  );
  await drain(
    read('xl/workbook.xml', {
      open(name, attributes) {
        if (name === 'workbookPr') usesDate1904 ||= /1|true/.test(attributes.date1904 ?? '');
        if (name !== 'sheet' || /hidden/i.test(attributes.state ?? '')) return;
        const path = paths.get(Object.entries(attributes).find(([key]) => /:id$/.test(key))?.[1]);
        if (path) sheets.push({ name: attributes.name ?? '', path });
      },
    }),
  );
  const texts: string[] = [];
  if (textsPath) await drain(read(textsPath, textListener(texts)));

  return sheets.map(({ name, path }) => ({
    kind: 'xlsx',
    sheet: name,
    sheets: sheets.map((sheet) => sheet.name),
    usesDate1904,
    async *rows() {
      const rows: Row[] = [];
      const steps = read(path, rowListener(rows, texts))[Symbol.asyncIterator]();
      while (!(await steps.next()).done) yield rows.splice(0);
    },
  }));
}

function textListener(texts: string[]): XmlListener {
  let text = '';
  let isPronunciation = false;
  return {
    open(name) {
      if (name === 'si') text = '';
      if (name === 'rPh') isPronunciation = true;
    },
    close(name, content) {
      if (name === 't' && !isPronunciation) text += content;
      if (name === 'rPh') isPronunciation = false;
      if (name === 'si') texts.push(text);
    },
  };
}

function rowListener(rows: Row[], texts: readonly string[]): XmlListener {
  let row: Row = { line: 0, cells: [] };
  let cell = { column: 0, type: '', value: '' };
  return {
    open(name, { r: reference, t: type = '' }) {
      if (name === 'row') {
        row = { line: Number(reference) || row.line + 1, cells: [] };
        cell.column = -1;
      }
      if (name === 'c')
        cell = { column: columnIndex(reference) ?? cell.column + 1, type, value: '' };
    },
    close(name, content) {
      if (name === 'v' || name === 't') cell.value += content;
      const finished = name === 'row' && tidyRow(row.line, row.cells);
      if (finished) rows.push(finished);
      if (name !== 'c' || cell.column >= MAX_COLUMNS) return;
      const text = cellText(cell.type, cell.value, texts);
      if (text === '') return;
      while (row.cells.length < cell.column) row.cells.push('');
      row.cells[cell.column] = text;
    },
  };
}

function cellText(type: string, value: string, texts: readonly string[]): string {
  if (value === '') return '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  const text = type === 's' ? (texts[Number(value)] ?? '') : value;
  // Excel writes the characters that XML cannot hold as _x000D_.
  return text.replace(/_x(00[01][\dA-F]|005F)_/g, (_escape, code) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

function columnIndex(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]+/.exec(reference ?? '')?.[0];
  if (letters === undefined) return undefined;
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** Pauses after each piece of the entry, so that the caller can take what the listener gathered. */
async function* parseXml(
  file: Blob,
  entry: ZipEntry | undefined,
  listener: XmlListener,
): AsyncGenerator<void> {
  if (!entry) throw damagedWorkbook();
  const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
  const parser = new SaxesParser();
  const decoder = new TextDecoder();
  let text = '';
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    listener.open?.(localName(name), attributes);
  });
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('closetag', ({ name }) => listener.close?.(localName(name), text));
  parser.on('error', () => {
    throw damagedWorkbook();
  });
  for await (const bytes of unpack(file, entry)) {
    parser.write(decoder.decode(bytes, { stream: true }));
    yield;
  }
  parser.close();
}

async function drain(steps: AsyncIterable<void>): Promise<void> {
  for await (const step of steps) void step;
}
