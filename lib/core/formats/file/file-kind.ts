import { WaypostError } from '@/lib/base/errors';
import { readBytes } from './bytes';
import { wideEncoding } from './encoding';

const BRING_A_LIST = 'Bring a CSV or Excel file, or the redirect file of a server.';
const SAVE_AS_TABLE = 'Save it as .xlsx or CSV, and bring that.';

/** Each pattern sees the file's first bytes as Latin-1, with a dot for each control character. */
const FOREIGN_FILES: readonly [pattern: RegExp, message: string][] = [
  [/^%PDF-/, `This is a PDF, not a list of redirects. ${BRING_A_LIST}`],
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP|II\*\.|MM\.\*|....ftyp(avif|hei))/s,
    `This is a picture, not a list of redirects. ${BRING_A_LIST}`,
  ],
  [
    /^\xd0\xcf\.\xe0/,
    `This is an old Excel file (.xls), or one locked by a password. ${SAVE_AS_TABLE}`,
  ],
  [/^PK.{28}mimetype/s, `This is an OpenDocument file. ${SAVE_AS_TABLE}`],
  [
    /^(\.\x8b|7z\xbc\xaf|Rar!|BZh\d)/,
    'This is a packed file. Unpack it, and bring the list in it.',
  ],
  [/^SQLite format/, 'This is a database. Export its redirects as CSV, and bring that.'],
  [/^\{\\rtf/, 'This is a formatted document (.rtf). Save it as plain text, and bring that.'],
  [/^(\xff\xfe\.\.|\.\.\xfe\xff)/, 'This text is in UTF-32. Save it as UTF-8, and bring that.'],
  [
    /^(\xef\xbb\xbf)?[\s.]*<(!doctype|html|\?xml|svg|table|urlset)/i,
    `This is a web page or an XML file, not a list of redirects. ${BRING_A_LIST}`,
  ],
];

/** Refuses a file that can hold no list, saying what it is. */
export async function detectFileKind(file: Blob): Promise<'workbook' | 'text'> {
  const start = await readBytes(file, 0, 1024);
  if (start.length === 0) throw new WaypostError('unreadable', 'This file is empty.');
  const signature = String.fromCharCode(...start.map((byte) => (byte < 32 ? 46 : byte)));
  const message = FOREIGN_FILES.find(([pattern]) => pattern.test(signature))?.[1];
  if (message !== undefined) throw new WaypostError('unreadable', message);
  if (signature.startsWith('PK..')) return 'workbook';
  const controls = start.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (controls > Math.max(2, start.length / 50) && !wideEncoding(start)) {
    throw new WaypostError('unreadable', `This file is not text. ${BRING_A_LIST}`);
  }
  return 'text';
}
