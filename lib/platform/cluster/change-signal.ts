import type { NatsConnection } from '@nats-io/transport-node';

const SUBJECT = 'waypost.changes';
const RETRY_MS = 1000;

export interface ChangeSignal {
  announce(revision: number): void;
  close(): Promise<void>;
}

export const NO_SIGNAL: ChangeSignal = { announce() {}, close: async () => {} };

/**
 * Tells other instances and gateways over NATS that there is a new revision. It only hurries what
 * polling would find, so nothing waits for it and a lost message does no harm.
 */
export function openChangeSignal(
  url: string,
  listener: { onChange(): void; onTrouble(message: string): void },
): ChangeSignal {
  const { protocol, host, username, password } = new URL(url);
  const [user, pass] = [username, password].map(decodeURIComponent);
  const credentials = pass ? { user, pass } : { token: user || undefined };
  let connection: NatsConnection | undefined;
  let isClosed = false;

  async function stayConnected(): Promise<void> {
    const { connect } = await import('@nats-io/transport-node');
    const options = { servers: host, tls: protocol === 'tls:' ? {} : undefined, ...credentials };
    for (let isKnownDown = false; !isClosed;) {
      try {
        connection = await connect({ ...options, reconnect: false, pingInterval: 10_000 });
        if (isClosed) return await connection.close();
        isKnownDown = false;
        connection.subscribe(SUBJECT, { callback: () => listener.onChange() });
        throw (await connection.closed()) ?? new Error('the connection was closed');
      } catch (error) {
        if (!isKnownDown && !isClosed) {
          listener.onTrouble(
            `NATS at ${host} is away (${(error as Error).message}); polling until it is back`,
          );
        }
        isKnownDown = true;
      }
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS).unref());
    }
  }
  void stayConnected();

  return {
    announce(revision) {
      if (connection && !connection.isClosed()) connection.publish(SUBJECT, String(revision));
    },
    async close() {
      isClosed = true;
      await connection?.close();
    },
  };
}
