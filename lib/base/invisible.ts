const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;

const JOINER = /[\p{Join_Control}\u180e]/u.source;
/** A letter or digit of a script that may need joiners, or a part of an emoji. */
const JOINABLE = /(?![\p{ASCII}\p{sc=Latin}])[\p{L}\p{M}\p{N}\p{Emoji}]/u.source;
const NEEDED = [
  `(?<=${JOINABLE})${JOINER}(?=${JOINABLE})`,
  // Malayalam and other Indic scripts end words with a vowel killer and a joiner.
  `(?<=(?!\\p{VS})\\p{Mn})${JOINER}`,
  // These choose a character's form, as in an emoji or a keycap.
  `(?<=${JOINABLE})\\p{VS}|\\ufe0f(?=\\u20e3)`,
  // The flags of regions are spelled in tag characters.
  `(?<=\\u{1f3f4})[\\u{e0020}-\\u{e007f}]+`,
].join('|');
const NEEDED_OR_STRAY = new RegExp(`(${NEEDED})|${INVISIBLE.source}`, 'gu');

/** Replaces what comes along unseen with copied text: zero-width spaces, direction marks and the like. */
export function replaceInvisible(text: string, replace: (character: string) => string): string {
  if (!INVISIBLE.test(text)) return text;
  return text.replace(NEEDED_OR_STRAY, (found, needed?: string) => needed ?? replace(found));
}

/** Also trims the white space that a removed character stood next to. */
export function withoutInvisible(text: string): string {
  const visible = replaceInvisible(text, () => '');
  return visible === text ? text : visible.trim();
}

export function hasInvisible(text: string): boolean {
  return withoutInvisible(text) !== text;
}

/** Trims white space and invisible characters off both ends. Those inside stay. */
export function trimInvisible(text: string): string {
  // A space of the same length marks each, so that the ends can be found.
  const spaced = replaceInvisible(text, (character) => ' '.repeat(character.length));
  if (spaced === text) return text.trim();
  return text.slice(spaced.length - spaced.trimStart().length, spaced.trimEnd().length);
}
