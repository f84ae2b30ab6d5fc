import path from 'node:path';
import { z } from 'zod';
import { WaypostError } from '@/lib/base/errors';
import { accessVariables, toAccessConfig, type AccessConfig } from './access-config';

const PORT_ADVICE = 'Use a number up to 65535.';

const environmentSchema = z.object({
  PORT: z.coerce.number(PORT_ADVICE).int(PORT_ADVICE).min(0).max(65_535, PORT_ADVICE).default(3000),
  WAYPOST_HOST: z.string().default('127.0.0.1'),
  WAYPOST_DATA_DIR: z.string().default('./data'),
  WAYPOST_CONFIG: z.string().optional(),
  WAYPOST_API_TOKEN: z.string().min(32, 'Use 32 characters or more.').optional(),
  WAYPOST_TRUST_PROXY: z.stringbool({ error: 'Use 1 or 0.' }).default(false),
  WAYPOST_POLL_MS: z.coerce.number().int().min(100).max(3_600_000).default(1000),
  WAYPOST_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  ...accessVariables,
  DATABASE_URL: z
    .url({
      protocol: /^postgres(ql)?$/,
      error: 'Use postgresql://…, or leave it unset for SQLite.',
    })
    .optional(),
  NATS_URL: z.url({ protocol: /^(nats|tls)$/, error: 'Use nats://host:4222.' }).optional(),
});

export interface Config {
  /** The folder that holds package.json. */
  root: string;
  port: number;
  host: string;
  dataDir: string;
  /** The file of hooks, if it is not the usual one in the working folder. */
  configFile: string | undefined;
  databaseUrl: string | undefined;
  natsUrl: string | undefined;
  apiToken: string | undefined;
  trustProxy: boolean;
  /** How often to look for changes that other processes made. */
  pollMs: number;
  logLevel: string;
  access: AccessConfig;
}

export function readConfig(root: string, environment: Record<string, string | undefined>): Config {
  // An empty variable is an unset one, as in a template that was left unfilled.
  const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value));
  const { data, error } = environmentSchema.safeParse(given);
  if (error) {
    const problems = error.issues.map((issue) => `${issue.path.join('.')}: ${issue.message}`);
    throw new WaypostError('invalid', problems.join('\n'));
  }
  return {
    root,
    port: data.PORT,
    host: data.WAYPOST_HOST,
    dataDir: path.resolve(data.WAYPOST_DATA_DIR),
    configFile: data.WAYPOST_CONFIG && path.resolve(data.WAYPOST_CONFIG),
    databaseUrl: data.DATABASE_URL,
    natsUrl: data.NATS_URL,
    apiToken: data.WAYPOST_API_TOKEN,
    trustProxy: data.WAYPOST_TRUST_PROXY,
    pollMs: data.WAYPOST_POLL_MS,
    logLevel: data.WAYPOST_LOG_LEVEL,
    access: toAccessConfig(data),
  };
}
