import pLimit, { type LimitFunction } from 'p-limit';
import { guardedRequest, type Answer, type Guard } from '@/lib/platform/outbound/guarded-request';
import type { Outcome, Verdict } from './schema';

const AT_ONCE = 8;
const AT_ONCE_PER_HOST = 2;
const TIMEOUT_MS = 10_000;
/** A host that is down, or has asked us to slow down, this often in a row is left alone. */
const MAX_SETBACKS = 10;

interface Host {
  limit: LimitFunction;
  /** What went wrong with the latest requests. */
  setbacks: string[];
}

/** Asks for the targets of one run: each once, and few at a time. */
export class TargetAsker {
  private readonly verdicts = new Map<string, Promise<Verdict>>();
  private readonly hosts = new Map<string, Host>();
  private readonly limit = pLimit(AT_ONCE);

  constructor(
    private readonly guard: Guard,
    private readonly signal?: AbortSignal,
  ) {}

  ask(url: string): Promise<Verdict> {
    const verdict = this.verdicts.get(url) ?? this.enqueue(url);
    this.verdicts.set(url, verdict);
    return verdict;
  }

  private enqueue(url: string): Promise<Verdict> {
    const name = new URL(url).host;
    const host = this.hosts.get(name) ?? { limit: pLimit(AT_ONCE_PER_HOST), setbacks: [] };
    this.hosts.set(name, host);
    return host.limit(() => this.limit(() => this.request(url, host)));
  }

  private async request(url: string, host: Host): Promise<Verdict> {
    if (host.setbacks.length >= MAX_SETBACKS) {
      const detail = `Not asked, after ${MAX_SETBACKS} failures on this host. The last: ${host.setbacks.at(-1)}`;
      return { outcome: 'unknown', detail };
    }
    // Not HEAD, which some servers answer with 404 for pages that exist.
    const answer = await guardedRequest(this.guard, {
      url,
      // Some frameworks answer 404 to a request that does not ask for HTML.
      headers: { accept: 'text/html,*/*;q=0.8' },
      timeoutMs: TIMEOUT_MS,
      signal: this.signal,
    });
    const verdict = judge(answer);
    if (answer.status === null || answer.status === 429) host.setbacks.push(verdict.detail);
    else host.setbacks = [];
    return verdict;
  }
}

function judge(answer: Answer): Verdict {
  if (answer.status === null) return { outcome: 'unknown', detail: answer.failure };
  return { outcome: outcomeOf(answer.status), detail: `It answered ${answer.status}.` };
}

function outcomeOf(status: number): Outcome {
  if (status === 404 || status === 410) return 'broken';
  return status >= 200 && status < 300 ? 'ok' : 'unknown';
}
