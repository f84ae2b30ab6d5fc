import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { pino } from 'pino';
import { Remote } from '@/lib/core/runtime/remote';
import { loadHooks } from '@/lib/entry/boot/load-hooks';
import { repeat } from '@/lib/entry/boot/repeat';
import { drain, listen } from '@/lib/entry/listener/listen';
import { NO_SIGNAL, openChangeSignal } from '@/lib/platform/cluster/change-signal';
import type { Config } from '@/lib/platform/config/config';
import { createGatewayServer, noteAnswer } from './gateway-server';
import { Metrics, answerMonitoring } from './metrics';
import type { GatewayOptions } from './options';
import { SavedState } from './saved-state';
import { Upstream } from './upstream';

/** How long a start waits for the server, before it serves what it has. */
const START_WAIT_MS = 5000;
const REPORT_MS = 3000;
const SAVE_MS = 2000;

export interface RunningGateway {
  url: string;
  metricsUrl: string | undefined;
  stop(): Promise<void>;
}

export async function startGateway(
  config: Config,
  options: GatewayOptions & { token: string },
): Promise<RunningGateway> {
  const log = pino({ level: config.logLevel, base: null });
  const warn = (error: Error): void => log.warn(error.message);
  const hooks = await loadHooks(config, log);
  const metrics = new Metrics();
  const remote = new Remote({ ...options, kind: 'gateway' });
  const saved = new SavedState(remote, config.dataDir, options.server);
  async function refresh(): Promise<void> {
    await remote.refresh();
    metrics.refreshedAt = Date.now();
  }

  await saved
    .loadSnapshot()
    .catch((error: unknown) => log.warn(error, 'Ignoring a damaged snapshot'));
  await saved.loadReports().catch((error: unknown) => log.warn(error, 'Ignoring damaged reports'));
  await Promise.race([refresh().catch(warn), sleep(START_WAIT_MS)]);
  await saved.saveSnapshot().catch(warn);

  const upstream =
    options.upstream === undefined
      ? undefined
      : new Upstream(options.upstream, options.upstreamTimeout * 1000, {
          onAnswer: (visit, status) => noteAnswer(remote, visit, status),
          onFailure(error) {
            metrics.upstreamFailures += 1;
            log.warn(`The upstream failed: ${error.message}`);
          },
        });
  const { host, trustProxy } = config;
  const server = createGatewayServer({ remote, hooks, upstream, metrics, trustProxy });
  const monitor = createServer(answerMonitoring(metrics, remote));
  const url = await listen(server, { host, port: options.port });
  const metricsUrl =
    options.metricsPort === undefined
      ? undefined
      : await listen(monitor, { host, port: options.metricsPort });

  const stopRefreshing = repeat(
    { purpose: 'refresh the rules', intervalMs: config.pollMs, run: refresh },
    log,
  );
  const stops = [
    repeat({ purpose: 'report hits', intervalMs: REPORT_MS, run: () => remote.report() }, log),
    repeat(
      { purpose: 'save the snapshot', intervalMs: SAVE_MS, run: () => saved.saveSnapshot() },
      log,
    ),
  ];
  // If a hurried refresh fails, the next poll meets the same trouble and reports it.
  const onChange = (): void => void refresh().catch(() => undefined);
  const signal = config.natsUrl
    ? openChangeSignal(config.natsUrl, { onChange, onTrouble: (message) => log.warn(message) })
    : NO_SIGNAL;

  return {
    url,
    metricsUrl,
    async stop() {
      metrics.isDraining = true;
      upstream?.closeTunnels();
      await drain(server);
      void stopRefreshing();
      await Promise.all([signal.close(), ...stops.map((stop) => stop())]);
      await remote.report().catch(warn);
      await saved.saveReports();
      await saved.saveSnapshot();
      monitor.close();
    },
  };
}
