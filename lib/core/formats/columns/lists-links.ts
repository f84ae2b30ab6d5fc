import type { Row } from '../table/table';
import { squash } from '../table/words';

const LINK_NAMES = [
  'anchor',
  'anchortext',
  'linktext',
  'alttext',
  'linkposition',
  'linkpath',
  'follow',
  'ankertext',
  'ancre',
  'textodeanclaje',
];

/** Whether a table is a crawler's list of links, whose Source is the page that holds a link. */
export function listsLinks(names: readonly string[], body: readonly Row[]): boolean {
  return (
    names.some((name) => LINK_NAMES.includes(squash(name))) ||
    body.some(({ cells }) => cells[0] === 'Hyperlink')
  );
}
