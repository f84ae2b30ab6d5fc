import { readStatus, vocabulary } from '../table/words';

const noteWord = vocabulary([
  [true, 'tbd tbc tba todo open pending check unknown same keep unchanged skip ignore'],
  [true, 'delete deleted remove removed offen löschen entfällt bleibt'],
]);

/** A target such as `about`, which could be a path without its slash or a remark. */
export function isBareWord(target: string): boolean {
  return !/[/.:$_{-]/.test(target);
}

/** Why a target is plainly a remark from the planning of a relaunch, and no address. */
export function findRemark(target: string): string | undefined {
  if (!isBareWord(target)) return undefined;
  const ifPath = `If it is a path, write /${target}.`;
  const status = readStatus(target) ?? 0;
  if (status === 404 || status === 410) {
    return `"${target}" is a status, not a target. Put it in a Status column, and leave the target empty. ${ifPath}`;
  }
  return noteWord(target) || /\s|^[?*]+$/.test(target)
    ? `"${target}" looks like a remark, not a target. ${ifPath}`
    : undefined;
}
