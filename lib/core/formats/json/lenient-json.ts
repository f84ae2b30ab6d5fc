const TEXT = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/.source;
const TEXT_OR_COMMENT = new RegExp(`${TEXT}|//.*|/\\*[^]*?(?:\\*/|$)`, 'g');
const TEXT_OR_LAST_COMMA = new RegExp(`${TEXT}|,(?=\\s*[\\]}])`, 'g');

/** Without the comments and last commas that people leave in JSON. Each line keeps its number. */
export function strictJson(text: string): string {
  const blank = (token: string): string => (token[0] === '"' ? token : token.replace(/.+/g, ' '));
  return text.replace(TEXT_OR_COMMENT, blank).replace(TEXT_OR_LAST_COMMA, blank);
}

export function looksLikeJson(start: string): boolean {
  return /^\s*(\{\s*["}]|\[\s*[{\]])/.test(strictJson(start));
}
