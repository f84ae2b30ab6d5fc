import { COLUMN_ROLES, type ColumnRole } from '../common/options';
import { squash, vocabulary } from './words';

/** Words that say that a column holds addresses, but not which. */
const ADDRESS_WORDS = new RegExp(
  squashAll(
    'redirections? redirects? redirección weiterleitung umleitung urls? uri path page link ' +
      'address adresse dirección pfad seite chemin ruta página indirizzo adres адрес 301',
  ).join('|'),
  'g',
);

const side = vocabulary<'source' | 'target'>([
  ['source', 'source from old origin original src legacy previous request requested incoming'],
  ['source', 'oldsource quelle quell von alt alte alter ursprung ancien ancienne origine de'],
  ['source', 'dorigine origen desde antigua anterior antiga origem vecchio da bron van oud oude'],
  ['source', 'källa från gammal fra stary źródło откуда старый источник 旧 転送元 元 源 来源'],
  ['target', 'target to new destination dest dst location final newtarget ziel nach neu neue'],
  ['target', 'neuer cible vers nouveau nouvelle dedestination destino dedestino hacia nueva nova'],
  ['target', 'para nuovo destinazione doel naar nieuw nieuwe mål till til ny nowy cel куда'],
  ['target', 'новый цель 新 転送先 先 目标'],
]);

/** With several roles, the column's cells decide. */
const otherRoles = vocabulary<ColumnRole[]>([
  ...COLUMN_ROLES.map((role): [ColumnRole[], string] => [[role], role]),
  [['status'], 'code statuscode httpstatus httpcode httpstatuscode responsecode redirectcode'],
  [['status'], 'redirectstatus redirectstatuscode código codice код ステータス'],
  [['status', 'enabled', 'ignore'], 'state statut estado stato zustand статус'],
  [['status', 'enabled'], 'status'],
  [['status', 'match', 'action'], 'type redirecttype typ tipo art kind тип'],
  [['match'], 'matchtype matching matchkind'],
  [['regex'], 'regexp isregex isregexp sourceisregex regularexpression'],
  [['host'], 'domain hostname sourcehost domaine dominio'],
  [['description'], 'note notes comment comments title reason beschreibung kommentar notiz'],
  [['description'], 'bemerkung commentaire descripción comentario'],
  [['tags'], 'tag labels category group'],
  [['enabled'], 'active isactive isenabled published aktiv actif activo'],
  [['startsAt'], 'start starts startdate starttime fromdate validfrom beginn gültigab'],
  [['endsAt'], 'end ends enddate endtime expires expiresat expiry ende'],
  [['lastDay'], 'todate'],
  [['permanent'], 'ispermanent'],
  [['keepQuery'], 'preservequery preservequerystring preservequeryparams keepqueryparameters'],
  [['caseSensitive'], 'sourceiscasesensitive'],
  [['hits'], 'hitcount'],
  [['lastHitAt'], 'lasthit lastaccess'],
  [['action', 'ignore'], 'action'],
  [['ignore'], 'integrity creationtype updatedat createdby updatedby version'],
  [['ignore'], 'importline importproblem'],
]);

/** What a column of this name can hold; undefined for a name that says nothing. */
export function rolesByName(name: string): ColumnRole[] | undefined {
  const word = squash(name.replace(/\([^()]*\)/g, ''));
  const addressSide = side(word.replace(ADDRESS_WORDS, ''));
  return otherRoles(word) ?? (addressSide && [addressSide]);
}

/** `URL` beside `Redirect`: names that count only where no plainer one claims the role. */
export function roleByVagueName(name: string): 'source' | 'target' | undefined {
  const word = squash(name);
  if (word === '' || word === '301' || word.replace(ADDRESS_WORDS, '') !== '') return undefined;
  return /redirec|leitung/.test(word) ? 'target' : 'source';
}

function squashAll(words: string): string[] {
  return words.split(' ').map((word) => squash(word) + (word.endsWith('?') ? '?' : ''));
}
