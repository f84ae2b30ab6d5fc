import { WaypostError } from '@/lib/base/errors';

export interface ListEntry {
  line: number;
  value: unknown;
}

/**
 * The objects of the list that a JSON text is, or holds under `redirects` or `items`. They are
 * parsed one by one, so that each has its line and a long file does not hold up the server.
 */
export function* listEntries(text: string): Generator<ListEntry> {
  const tokens = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[[\]{}]|\r\n?|\n/g;
  let line = 1;
  let depth = 0;
  let listDepth: number | undefined;
  let hasList = false;
  let lastText = '';
  let entry = { line, start: 0 };
  for (const { 0: token, index } of text.matchAll(tokens)) {
    if (token.startsWith('"')) lastText = token;
    else if (token === '{' || token === '[') {
      if (depth === listDepth) entry = { line, start: index };
      const isList = depth === 0 || (depth === 1 && /^"(redirects|items)"$/.test(lastText));
      depth++;
      if (token === '[' && isList && listDepth === undefined) [listDepth, hasList] = [depth, true];
    } else if (token === '}' || token === ']') {
      if (depth === listDepth) listDepth = undefined;
      if (--depth === listDepth) yield parseEntry(text.slice(entry.start, index + 1), entry.line);
    } else line++;
  }
  if (depth !== 0) {
    throw new WaypostError('unreadable', `This JSON breaks off at line ${line}. Export it again.`);
  }
  if (!hasList) throw new WaypostError('unreadable', 'This JSON holds no list of "redirects".');
}

function parseEntry(json: string, line: number): ListEntry {
  try {
    return { line, value: JSON.parse(json) };
  } catch {
    const message = `The entry that starts on line ${line} is not valid JSON. Check its commas and quotation marks.`;
    throw new WaypostError('unreadable', message);
  }
}
