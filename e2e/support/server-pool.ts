import { ReusedServer } from './reused-server';

const SIZE = 2;

/**
 * A worker's servers. Starting one and loading its routes takes longer than most tests do. A reset
 * is mostly waiting, so it runs in the background while the next test has another server.
 */
export class ServerPool {
  private readonly servers: ReusedServer[] = [];
  private readonly returned: Promise<ReusedServer>[] = [];

  async take(): Promise<ReusedServer> {
    if (this.servers.length >= SIZE) return this.returned.shift()!;
    const server = new ReusedServer();
    this.servers.push(server);
    await server.setUp();
    return server;
  }

  giveBack(server: ReusedServer): void {
    const ready = server.reset().then(() => server);
    // A failure is reported by the test that takes this server.
    ready.catch(() => undefined);
    this.returned.push(ready);
  }

  async dispose(): Promise<void> {
    await Promise.allSettled(this.returned);
    await Promise.all(this.servers.map((server) => server.dispose()));
  }
}
