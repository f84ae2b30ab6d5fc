import type { Answer, Visitor } from './recording';

export const DEFAULT_IP = '203.0.113.1';

/** What a trusted proxy would add to the visitor's request. */
export function forwardedHeaders({ url, ip = DEFAULT_IP }: Visitor): Record<string, string> {
  const { host, protocol } = new URL(url);
  return {
    'x-forwarded-host': host,
    'x-forwarded-proto': protocol.slice(0, -1),
    'x-forwarded-for': ip,
  };
}

/** Asks a server or gateway that runs with `WAYPOST_TRUST_PROXY`. */
export async function askServer(origin: string, visitor: Visitor): Promise<Answer> {
  const { pathname, search } = new URL(visitor.url);
  const response = await fetch(origin + pathname + search, {
    method: visitor.method,
    headers: { ...forwardedHeaders(visitor), ...visitor.headers },
    redirect: 'manual',
  });
  return readAnswer(response, visitor);
}

export async function readAnswer(response: Response, { url }: Visitor): Promise<Answer> {
  const { status, headers } = response;
  const location = headers.get('location');
  const body = Buffer.from(await response.arrayBuffer());
  const content = headers.get('content-type')?.startsWith('text/html')
    ? /<h1[^>]*>(.*?)<\/h1>/.exec(body.toString())?.[1]
    : body.toString('base64');
  return {
    status,
    location: location?.replace(/^\//, `${new URL(url).origin}/`),
    by: headers.get('x-redirect-by') ?? undefined,
    content: status === 200 ? content : undefined,
  };
}
