export interface Probe {
  /** Absolute. Its path and query are sent as they are written. */
  url: string;
  method?: string;
  headers?: Record<string, string>;
}

/** `301 http://host/path`, `410`, or `pass`. */
export type Answer = string;
export type Ask = (probe: Probe) => Promise<Answer>;

export const PASS: Answer = 'pass';

/** Evens out what browsers do not tell apart: a relative location, and needless escapes. */
export function answerOf(status: number, location: string | null | undefined, url: string): Answer {
  if (!location) return String(status);
  const href = new URL(location, url).href.replace(/%[\da-f]{2}/gi, (escape) => {
    const character = String.fromCharCode(parseInt(escape.slice(1), 16));
    return /[\w.~!$'()*,:;@[\]^|{}`-]/.test(character) ? character : escape.toUpperCase();
  });
  return `${status} ${href}`;
}

/** Each request that two parties answer differently, and how many the first one answered at all. */
export async function compareAnswers(
  probes: readonly Probe[],
  expected: Ask,
  actual: Ask,
): Promise<{ differences: string[]; answered: number }> {
  const differences: string[] = [];
  let answered = 0;
  for (const probe of probes) {
    const [wanted, got] = await Promise.all([expected(probe), actual(probe)]);
    if (wanted !== PASS) answered++;
    if (wanted !== got) differences.push(`${JSON.stringify(probe)}: ${got}, not ${wanted}`);
  }
  return { differences, answered };
}

/** A URL, and those that a visitor might type instead. */
export function nearMisses(url: string): Probe[] {
  const [, origin = '', path = '', query = ''] = /^(\w+:\/\/[^/]+)([^?]*)(.*)$/.exec(url) ?? [];
  const folder = path.replace(/\/$/, '');
  const paths = [
    path,
    path === folder ? `${path}/` : folder || '/',
    `${folder || '/'}x`,
    `${folder}/more/page.html`,
    `${folder}/caf%C3%A9%20au%20lait`,
    `/before${path}`,
    path.slice(0, -1).replace(/%.?$/, '') || '/',
    path.toUpperCase(),
    path.replace('.', '_'),
  ];
  const urls = paths.map((each) => origin + each + query);
  urls.push(`${origin}${path}${query ? `${query}&` : '?'}utm_source=news`);
  urls.push(`${origin}${path}?zz=1&yy=a%20b${query.replace('?', '&')}`);
  return [...new Set(urls)].map((each) => ({ url: each }));
}
