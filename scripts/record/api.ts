import { setTimeout as sleep } from 'node:timers/promises';
import { ADMIN_ORIGIN } from '@/lib/testing/releases/recording';
import { forwardedHeaders } from '@/lib/testing/releases/visitors';

/** The fields of answers that the recording uses. Each answer has some of them. */
export interface Saved {
  id: string;
  changeId: string;
  version: number;
  token: string;
  secret: string;
  state: string;
  attempts: number;
  status: number | null;
  items: Saved[];
}

const FORWARDED = forwardedHeaders({ url: ADMIN_ORIGIN });

/** A release's API, as one caller. Any refusal ends the recording. */
export class Api {
  constructor(
    readonly origin: string,
    private readonly headers: Record<string, string>,
  ) {}

  static withToken(origin: string, token: string): Api {
    return new Api(origin, { authorization: `Bearer ${token}` });
  }

  static withCookie(origin: string, cookie: string): Api {
    return new Api(origin, { cookie, origin: ADMIN_ORIGIN });
  }

  get = (route: string): Promise<Saved> => this.call('GET', route);
  post = (route: string, body?: object | string): Promise<Saved> => this.call('POST', route, body);
  put = (route: string, body: object | string): Promise<Saved> => this.call('PUT', route, body);
  patch = (route: string, body: object): Promise<Saved> => this.call('PATCH', route, body);
  delete = (route: string, body?: object): Promise<Saved> => this.call('DELETE', route, body);

  /** For the work that the server does in the background. */
  async waitFor(route: string, isDone: (answer: Saved) => boolean): Promise<void> {
    for (let tries = 0; !isDone(await this.get(route)); tries++) {
      if (tries === 300) throw new Error(`Gave up waiting for ${route}.`);
      await sleep(100);
    }
  }

  private async call(method: string, route: string, body?: object | string): Promise<Saved> {
    const isRaw = typeof body === 'string' || body instanceof Blob || body instanceof FormData;
    const response = await fetch(`${this.origin}/api/v1${route}`, {
      method,
      headers: { ...FORWARDED, ...this.headers },
      body: isRaw ? body : JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${route} gave ${response.status}: ${text}`);
    return JSON.parse(text || '{}') as Saved;
  }
}

/** Gives the session's cookie, or null if the password is refused. */
export async function signIn(
  origin: string,
  account: { email: string; password: string },
): Promise<string | null> {
  const cookiesOf = ({ headers }: Response): string[] =>
    headers.getSetCookie().map((line) => line.replace(/;.*/, ''));
  const opening = await fetch(`${origin}/api/auth/csrf`, { headers: FORWARDED });
  const { csrfToken } = (await opening.json()) as { csrfToken: string };
  const answer = await fetch(`${origin}/api/auth/callback/credentials`, {
    method: 'POST',
    headers: { ...FORWARDED, cookie: cookiesOf(opening).join('; ') },
    body: new URLSearchParams({ csrfToken, ...account }),
    redirect: 'manual',
  });
  return cookiesOf(answer).find((cookie) => cookie.startsWith('waypost.session=')) ?? null;
}
