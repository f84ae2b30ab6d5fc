import { scatter } from './realistic-rules';

const FOLDERS = [
  'pdf/nprm',
  'law/notices',
  'press/releases',
  'agenda',
  'audits',
  'pages/brochures',
];
const NAMES = ['notice', 'minutes', 'report', 'guide', 'form', 'statement', 'index'];
const ENDINGS = ['shtml', 'pdf', 'html', 'htm'];

/** As people write them for nginx: the dots unescaped, and no anchor at the end. */
export function looseRewrites(count: number): string {
  const pick = (words: string[], salt: number): string => words[scatter(salt, words.length)] ?? '';
  const lines = Array.from({ length: count }, (_, row) => {
    const year = 1998 + scatter(row * 3, 20);
    const folder = row % 3 === 0 ? pick(FOLDERS, row) : `${pick(FOLDERS, row)}/${year}`;
    const name = `${pick(NAMES, row * 5)}_${year}-${row}`;
    const source = `^/${folder}/${name}.${pick(ENDINGS, row * 7)}`;
    return `rewrite ${source} /resources/documents/${name}/ redirect;\n`;
  });
  return lines.join('');
}
