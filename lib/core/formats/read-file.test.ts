import { gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { MAX_FILE_BYTES, MAX_ROWS } from './common/limits';
import { rejectedRowsFile } from './common/rejected-rows';
import { readFile } from './read-file';
import { readAll, workbookFile } from './testing/read-all';

const PLAIN = 'source,target,status\n/köp,/buy€,301\n/b,/c,302\n';
const RULES = [
  { source: '/köp', target: '/buy€', status: 301 },
  { source: '/b', target: '/c', status: 302 },
];
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

describe('any table', () => {
  it.each<[string, string | Uint8Array]>([
    ['UTF-8 with a mark', `\uFEFF${PLAIN}`],
    ['UTF-16', utf16(`\uFEFF${PLAIN}`)],
    ['UTF-16, big end first and without a mark', utf16(PLAIN).swap16()],
    ['Windows-1252', Buffer.from(PLAIN.replace('€', '\x80'), 'latin1')],
    ['semicolons', PLAIN.replaceAll(',', ';')],
    ['tabs', PLAIN.replaceAll(',', '\t')],
    ['pipes', PLAIN.replaceAll(',', '|')],
    ['a sep= line', `sep=;\n${PLAIN.replaceAll(',', ';')}`],
    ['CR', PLAIN.replaceAll('\n', '\r')],
    ['mixed line endings', PLAIN.replace('\n', '\r\n').replace('301\n', '301\r')],
    ['titles, comments and empty rows', `Relaunch\nMade on,1 May\n\n${PLAIN}# end, really\n,,\n`],
    ['no header', PLAIN.replace(/.*\n/, '')],
    ['a commented header', `# DO NOT EDIT\n# TO\tFROM\tCODE\n/buy€\t/köp\t301\n/c\t/b\t302`],
    ['a German header, target first', 'Neue URL;Alte URL;Typ\n/buy€;/köp;301\n/c;/b;302'],
    ['vague names', PLAIN.replace('source,target,status', 'URL,Redirect,Antwort')],
    ['stray spaces', ' Source , Target , Status\n /köp , "/buy€" , 301\n/b,/c,302 '],
    ['statuses in words', 'from,to,type\n/köp,/buy€,301 Moved Permanently\n/b,/c,Temporary'],
    ['statuses as decimals', PLAIN.replace(/30\d/g, '$&.0')],
    ['Markdown', '| Old | New | Code |\n|---|:---|---|\n| /köp | /buy€ | 301 |\n| /b | /c | 302 |'],
    ['a Status column about the work', 'from,to,status,code\n/köp,/buy€,done,301\n/b,/c,to do,302'],
    ['a repeated header', PLAIN.replace('/b,', 'source,target,status\n/b,')],
    [
      'a workbook with a cover sheet',
      workbookFile({
        Cover: [['Relaunch']],
        List: [[], ['', 'Old', 'New', 'Status'], ['', '/köp', '/buy€', 301], ['', '/b', '/c', 302]],
      }),
    ],
  ])('reads %s', async (_name, content) => {
    const { rules, rejected } = await readAll(content);
    expect(rules).toEqual(RULES);
    expect(rejected).toEqual([]);
  });

  it('says what it detected, and owns up to a guessed code page', async () => {
    const { detected, warnings } = await readAll(Buffer.from('List\nvon;nach\n/ö;/b', 'latin1'));
    expect(detected).toMatchObject({
      format: 'csv',
      encoding: 'windows-1252',
      separator: ';',
      headerLine: 2,
      columns: [{ name: 'von', role: 'source', examples: ['/ö'] }, { role: 'target' }],
    });
    expect(warnings).toMatchObject([{ line: 3, message: expect.stringContaining('"/ö"') }]);
  });

  it('counts the lines inside a quoted cell, across chunks', async () => {
    const rows = Array.from({ length: 9000 }, (_, at) => `/a${at},/b,"one\r\ntwo, ""é"""\r\n`);
    const { items, rules } = await readAll(`source,target,note\r\n${rows.join('')}`);
    expect(items.map(({ line }) => line)).toEqual(rows.map((_, at) => 2 + at * 2));
    expect(new Set(rules.map((rule) => rule.description))).toEqual(new Set(['one\r\ntwo, "é"']));
  });

  it.each([
    ['"/x,/y', 'not closed'],
    ['"/x"y,/y', 'not closed'],
    ['/x,y,/z', 'more cells'],
    ['/x,#N/A', 'failed formula'],
    [',/y', 'source is empty'],
  ])('rejects only the row %s', async (row, message) => {
    const { rules, rejected } = await readAll(`source,target\n/a,/b\n${row}\n/c,/d\n"/e",/f`);
    expect(rules.map(({ source }) => source)).toEqual(['/a', '/c', '/e']);
    expect(rejected).toMatchObject([{ line: 3, message: expect.stringContaining(message) }]);
  });

  it('keeps UTF-8 around a damaged byte, and rejects that row', async () => {
    const bytes = Buffer.concat([Buffer.from('/ä,/ö\n/x'), Buffer.of(0xe9), Buffer.from(',/y')]);
    expect(await readAll(bytes)).toMatchObject({
      rules: [{ source: '/ä' }],
      rejected: [{ line: 2 }],
    });
  });

  it('names a row that it trims an invisible character off', async () => {
    expect(await readAll('/a\uFEFF,/b\n/c,/d\u200B')).toMatchObject({
      rules: [{ source: '/a' }, { target: '/d' }],
      warnings: [{ line: 1 }, { line: 2 }],
    });
  });

  it('reads a Status column of words as "enabled"', async () => {
    const { rules } = await readAll('from,to,status\n/a,/b,active\n/c,/d,disabled');
    expect(rules.map(({ enabled }) => enabled)).toEqual([true, false]);
  });

  it('gives rejected rows back as a file that reads once mended', async () => {
    const { header, rejected } = await readAll('a;b;c\n/new;/old;3O2', {
      columns: ['target', 'source', 'status'],
    });
    const mended = rejectedRowsFile(header, rejected).replace(/3O2\r/, '302\r');
    expect(await readAll(mended)).toMatchObject({
      rules: [{ source: '/old', target: '/new', status: 302 }],
      warnings: [],
    });
  });
});

describe('files that are no list of redirects', () => {
  it.each<[string | Uint8Array, string]>([
    ['', 'empty'],
    ['%PDF-1.7\n', 'a PDF'],
    [Buffer.from('89504e470d0a1a0a', 'hex'), 'a picture'],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old Excel file'],
    [gzipSync(strToU8(PLAIN)), 'packed'],
    [zipSync({ 'word/document.xml': strToU8('<a/>') }), 'Word document'],
    [workbookFile({ List: [['/a', '/b']] }).slice(0, -40), 'damaged'],
    ['<!DOCTYPE html><html>', 'web page'],
    ['name,age\nfirst,1', 'No addresses'],
    ['URL,Last crawled\nhttps://example.com/a,2030-01-31', 'dead URLs'],
    ['Address,Content Type,Status Code\nhttps://example.com/a,text/html,404', 'dead URLs'],
    ['/a\n/b\n', 'dead URLs'],
    ['Type,Source,Destination,Alt Text,Anchor,Status Code\nHyperlink,/a,/b,,x,404', 'live pages'],
    ['Source,Destination,Anchor Text\n/a,/b,x', 'live pages'],
    ['Type,From,To\nHyperlink,/a,/b', 'live pages'],
    ['/a -> /b\n/c -> /d', 'in one cell'],
    [
      'module.exports = {\n  redirects: () => [{ source: "/a", destination: "/b" }],\n};',
      'a script',
    ],
    ['server {\n  listen 80;\n}', 'No redirects'],
    ['{"redirects":[{"source":"/a","target":"/b"},', 'breaks off'],
  ])('says what file %# is', async (content, message) => {
    await expect(readAll(content)).rejects.toMatchObject({
      code: 'unreadable',
      message: expect.stringContaining(message),
    });
  });

  it.each(['Eski,Yeni\n/a,/b', '/a,/b,/c', 'source,from,to\n/a,/b,/c'])(
    'asks which column is the source of %j',
    async (content) => {
      await expect(readAll(content)).rejects.toMatchObject({
        details: { context: { ask: 'columns' } },
      });
      const { rules } = await readAll(content, { columns: ['target', 'source'] });
      expect(rules).toEqual([{ source: '/b', target: '/a' }]);
    },
  );
});

describe('limits', () => {
  it('refuses a file that is too large', async () => {
    const megabyte = new Blob([new Uint8Array(1024 * 1024)]);
    const file = new Blob(Array(MAX_FILE_BYTES / megabyte.size + 1).fill(megabyte));
    await expect(readFile(file)).rejects.toThrow('200 MB');
  });

  it.each([
    ['csv', '/aa,/b\n', '1,000,000'],
    ['json', '[{"source":"/a"},', '1,000,000'],
    ['apache', 'Redirect /a /b\n', '5 MB'],
  ])('refuses too long a %s file before it reads any rule', async (format, row, limit) => {
    const file = new Blob([row.repeat(MAX_ROWS + 5000)]);
    await expect(readFile(file, { format })).rejects.toThrow(limit);
  });

  it.each([
    [600 * 1024 * 1024, '500 MB'],
    [10, 'damaged'],
  ])('refuses a workbook whose sheet claims %d bytes', async (size, message) => {
    const file = Buffer.from(workbookFile({ List: [['/a', '/b']] }));
    file.writeUInt32LE(size, file.indexOf('PK\x01\x02') + 24);
    await expect(readAll(file)).rejects.toThrow(message);
  });
});
