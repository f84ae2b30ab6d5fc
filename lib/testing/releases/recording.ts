// What scripts/record-release.mjs saves of a release, and the tests read.

export const FILES = {
  recording: 'recording.json',
  /** The API's answers, by route. */
  reads: 'reads.json.gz',
  sqlite: 'waypost.db.gz',
  postgres: 'postgres.sql.gz',
  backup: 'waypost.backup',
  snapshot: 'snapshot.json',
  /** A gateway's data folder, after it was stopped during an outage. */
  gateway: 'gateway',
  openapi: 'openapi.json.gz',
  middleware: 'middleware.mjs',
} as const;

export interface Visitor {
  url: string;
  method?: string;
  headers?: Record<string, string>;
  ip?: string;
}

export interface Answer {
  status: number;
  /** Absolute. */
  location?: string;
  /** `X-Redirect-By`, which only a redirect's answer has. */
  by?: string;
  /** A page's heading, or a file's bytes in base64. */
  content?: string;
}

/** Made for the recording. They open nothing but these fixtures. */
export interface Credentials {
  users: { email: string; password: string }[];
  tokens: { role: string; token: string }[];
  /** A `Cookie` header of the administrator's, and the data folder's `auth-secret`. */
  cookie: string;
  authSecret: string;
  webhookSecrets: Record<string, string>;
}

export interface Recording {
  /** The tests set their clock to it, so that nothing expires as the years pass. */
  recordedAt: string;
  credentials: Credentials;
  visits: (Visitor & { answer: Answer })[];
  /** The server that the gateway followed, and the redirect whose one hit it could not report. */
  gateway: { server: string; unsentRuleId: string };
  commands: string[];
  packageExports: string[];
  variables: { server: string[]; middleware: string[] };
}

/** Where the API is called, as far as Waypost can tell. */
export const ADMIN_ORIGIN = 'https://redirects.example.com';
