import type { RequestListener } from 'node:http';
import type { Remote } from '@/lib/core/runtime/remote';

export class Metrics {
  readonly requests = { answered: 0, forwarded: 0, unmatched: 0, refused: 0 };
  upstreamFailures = 0;
  /** Milliseconds since 1970; 0 until the server has answered. */
  refreshedAt = 0;
  isDraining = false;
}

/** `/health` for a load balancer, and `/metrics` in Prometheus's text format. */
export function answerMonitoring(metrics: Metrics, remote: Remote): RequestListener {
  return (request, response) => {
    const [route] = (request.url ?? '').split('?');
    if (route === '/metrics') {
      response
        .writeHead(200, { 'content-type': 'text/plain; version=0.0.4' })
        .end(exposition(metrics, remote));
    } else if (route === '/health') {
      // The server's being away is no ill health: the gateway serves what it has.
      const status = metrics.isDraining ? 'draining' : remote.isLoaded ? 'ok' : 'no rules yet';
      response.writeHead(status === 'ok' ? 200 : 503, { 'content-type': 'application/json' });
      response.end(JSON.stringify({ status, revision: remote.live.revision }));
    } else response.writeHead(404).end('Ask for /health or /metrics.\n');
  };
}

function exposition(metrics: Metrics, { live, unsent }: Remote): string {
  const requests = Object.entries(metrics.requests).map(
    ([outcome, count]) => `{outcome="${outcome}"} ${count}`,
  );
  return [
    family('requests_total', 'Requests, by what became of them.', requests),
    family('upstream_failures_total', 'Requests answered with 502.', metrics.upstreamFailures),
    family('rules', 'Rules held.', live.size),
    family('revision', 'The revision being served.', live.revision),
    family(
      'last_refresh_timestamp_seconds',
      'When the server last answered.',
      metrics.refreshedAt / 1000,
    ),
    family('unsent_reports', 'Reports that the server has not acknowledged.', unsent.length),
  ].join('');
}

function family(suffix: string, help: string, samples: number | string[]): string {
  const name = `waypost_gateway_${suffix}`;
  const lines = (typeof samples === 'number' ? [` ${samples}`] : samples).map(
    (sample) => `${name}${sample}\n`,
  );
  return `# HELP ${name} ${help}\n# TYPE ${name} ${suffix.endsWith('_total') ? 'counter' : 'gauge'}\n${lines.join('')}`;
}
