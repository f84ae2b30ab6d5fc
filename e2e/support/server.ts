import { WaypostProcess } from './process';

export const API_TOKEN = 'a-token-for-the-tests-0123456789abcdef';
export const ADMIN = { email: 'admin@example.com', password: 'a password for the tests' };

interface ApiOptions {
  /** Sent as JSON, unless it is text or bytes. */
  body?: unknown;
  token?: string | null;
}

/** The production build, with an empty database. */
export class TestServer extends WaypostProcess {
  /** An empty value unsets a variable. */
  constructor(environment: Record<string, string> = {}) {
    super(['start'], {
      WAYPOST_API_TOKEN: API_TOKEN,
      WAYPOST_ADMIN_EMAIL: ADMIN.email,
      WAYPOST_ADMIN_PASSWORD: ADMIN.password,
      ...environment,
    });
  }

  async revision(): Promise<number> {
    return JSON.parse((await this.visit('/api/health')).body).revision;
  }

  /** Calls a route below /api/v1, as the administrator's token unless told otherwise. */
  async call(method: string, route: string, { body, token = API_TOKEN }: ApiOptions = {}) {
    const isRaw = typeof body === 'string' || body instanceof Uint8Array;
    const response = await fetch(`${this.url}/api/v1${route}`, {
      method,
      headers: token === null ? {} : { authorization: `Bearer ${token}` },
      body: isRaw ? (body as BodyInit) : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = response.headers.get('content-type')?.includes('application/json');
    return {
      status: response.status,
      headers: response.headers,
      body: isJson ? JSON.parse(text) : text,
    };
  }

  /** The body of a call that must succeed. */
  async api(method: string, route: string, body?: unknown) {
    const answer = await this.call(method, route, { body });
    if (answer.status < 400) return answer.body;
    throw new Error(`${method} ${route} gave ${answer.status}: ${JSON.stringify(answer.body)}`);
  }
}
