import { WaypostError } from '@/lib/base/errors';
import { parseInput } from '@/lib/base/parse-input';
import { gatewayOptionsSchema } from '@/lib/entry/gateway/options';
import { startGateway } from '@/lib/entry/gateway/start-gateway';
import { readConfig } from '@/lib/platform/config/config';
import { stopOnSignal } from './stop-on-signal';

export async function gateway(root: string, flags: Record<string, unknown>): Promise<void> {
  const config = readConfig(root, process.env);
  const defaults = { server: process.env.WAYPOST_URL, port: config.port };
  const options = parseInput(gatewayOptionsSchema, { ...defaults, ...flags });
  if (!config.apiToken) {
    throw new WaypostError(
      'invalid',
      'Set WAYPOST_API_TOKEN to a serving token. Make one under Access.',
    );
  }
  const { url, metricsUrl, stop } = await startGateway(config, {
    ...options,
    token: config.apiToken,
  });
  stopOnSignal(stop);
  if (metricsUrl) console.log(`Health and metrics are at ${metricsUrl}`);
  console.log(`The gateway is ready at ${url}/`);
}
