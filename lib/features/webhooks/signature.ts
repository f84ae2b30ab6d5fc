// As https://www.standardwebhooks.com specifies.
import { createHmac, randomBytes } from 'node:crypto';

const PREFIX = 'whsec_';

export function createSecret(): string {
  return PREFIX + randomBytes(32).toString('base64');
}

export function signedHeaders(secret: string, id: string, body: string): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const key = Buffer.from(secret.slice(PREFIX.length), 'base64');
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  return {
    'content-type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${signature}`,
  };
}
