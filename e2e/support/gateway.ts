import { expect } from '@playwright/test';
import { WaypostProcess } from './process';
import type { TestServer } from './server';

export class TestGateway extends WaypostProcess {
  /** Started, with a serving token of its own. */
  static async following(
    server: TestServer,
    flags: string[] = [],
    environment: Record<string, string> = {},
  ) {
    const { token } = await server.api('POST', '/tokens', { name: 'Gateway', role: 'serving' });
    const args = ['gateway', '--server', server.url, '--metrics-port', '0', ...flags];
    return new TestGateway(args, { WAYPOST_API_TOKEN: token, ...environment }).start();
  }

  monitor(route: '/health' | '/metrics'): Promise<Response> {
    return fetch(/metrics are at (\S+)/.exec(this.output)![1] + route);
  }

  async catchUpWith(server: TestServer): Promise<void> {
    const revision = async () => (await (await this.monitor('/health')).json()).revision;
    await expect.poll(revision, { intervals: [25] }).toBe(await server.revision());
  }
}
