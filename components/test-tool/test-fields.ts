import { parseAsString } from 'nuqs';
import type { TestRequest, TestVisitor } from '@/lib/features/test-tool/schema';

const text = parseAsString.withDefault('');

/** A test as the form and the address bar hold it. `headers` has one "Name: value" a line. */
export const TEST_FIELDS = {
  url: text,
  method: text,
  headers: text,
  ip: text,
  at: text,
  host: text,
};
export type TestFields = Record<keyof typeof TEST_FIELDS, string>;

export function toVisitor({ method, headers, ip, at, host }: TestFields): TestVisitor {
  return {
    method: method || undefined,
    headers: readHeaders(headers),
    ip: ip.trim() || undefined,
    at: at || undefined,
    host: host.trim() || undefined,
  };
}

export function toFields(request: TestRequest): TestFields {
  const { url, method = '', headers = {}, ip = '', at = '', host = '' } = request;
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}`);
  return { url, method, headers: lines.join('\n'), ip, at, host };
}

/** A repeated header is joined as a server would join it. */
function readHeaders(lines: string): Record<string, string> {
  const headers = new Map<string, string>();
  for (const line of lines.split('\n').filter((each) => each.trim() !== '')) {
    const [written = '', ...rest] = line.split(':');
    const name = written.trim().toLowerCase();
    const values = [headers.get(name), rest.join(':').trim()].filter((each) => each !== undefined);
    headers.set(name, values.join(name === 'cookie' ? '; ' : ', '));
  }
  return Object.fromEntries(headers);
}
