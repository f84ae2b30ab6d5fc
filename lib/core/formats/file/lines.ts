import { createPace } from '@/lib/base/pace';

/** The rest of a longer line is cut off, so that a file without line ends cannot fill the memory. */
export const MAX_LINE_LENGTH = 64 * 1024;

export interface Line {
  line: number;
  /** Trimmed, and not empty. */
  text: string;
}

/** A slice of lines at a time. Waiting requests are let through between two slices. */
export async function* readLines(chunks: AsyncIterable<string> | string[]): AsyncGenerator<Line[]> {
  const pace = createPace();
  let count = 0;
  let unfinished = '';
  let endedInReturn = false;
  // Joined files have a byte order mark inside, which trim() takes off. DOS ends a file with Ctrl-Z.
  const numbered = (texts: string[]): Line[] =>
    texts
      .map((text) => ({ line: ++count, text: text.trim() }))
      .filter(({ text }) => text !== '' && text !== '\x1a');

  for await (const chunk of chunks) {
    if (chunk === '') continue;
    const added = endedInReturn ? chunk.replace(/^\n/, '') : chunk;
    endedInReturn = chunk.endsWith('\r');
    const texts = (unfinished + added).split(/\r\n?|\n/);
    unfinished = (texts.pop() ?? '').slice(0, MAX_LINE_LENGTH);
    yield numbered(texts);
    await pace();
  }
  yield numbered([unfinished]);
}

export async function linesOf(text: string): Promise<Line[]> {
  const slices: Line[][] = [];
  for await (const lines of readLines([text])) slices.push(lines);
  return slices.flat();
}
