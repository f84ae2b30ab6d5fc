import { request, type IncomingHttpHeaders } from 'node:http';

export interface VisitOptions {
  method?: string;
  headers?: Record<string, string | string[]>;
}

export interface VisitAnswer {
  status: number;
  location: string | undefined;
  headers: IncomingHttpHeaders;
  body: string;
}

/** Asks as a visitor, sending the path byte for byte and following nothing. */
export function visit(
  origin: string,
  path: string,
  options: VisitOptions = {},
): Promise<VisitAnswer> {
  const { hostname, port } = new URL(origin);
  return new Promise((resolve, reject) => {
    request({ hostname, port, path, ...options }, (response) => {
      const { statusCode = 0, headers } = response;
      let body = '';
      response.on('data', (chunk: Buffer) => (body += chunk.toString()));
      response.on('end', () =>
        resolve({ status: statusCode, location: headers.location, headers, body }),
      );
    })
      .on('error', reject)
      .end();
  });
}
