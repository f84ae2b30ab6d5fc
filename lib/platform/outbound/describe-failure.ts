const MAX_LENGTH = 300;

const CAUSES: [code: RegExp, words: string][] = [
  [/^(ENOTFOUND|EAI_)/, 'The host name could not be found.'],
  [/^ECONNREFUSED$/, 'The server refused the connection.'],
  [/^(ECONNRESET|EPIPE|UND_ERR_SOCKET)$/, 'The server hung up without an answer.'],
  [/^(E(HOST|NET)UNREACH|ETIMEDOUT|UND_ERR_CONNECT_TIMEOUT)$/, 'The server could not be reached.'],
  [/CERT|UNABLE_TO_VERIFY/, "The server's certificate is not valid."],
  [/^ERR_(SSL|TLS)|^EPROTO$/, 'The server did not accept an HTTPS connection.'],
  [/^ERR_INVALID_URL$/, 'It leads to an address that cannot be read.'],
];

/** Why a request got no answer, in an editor's words. */
export function describeFailure(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  const known = CAUSES.find(([pattern]) => pattern.test(code));
  return known?.[1] ?? (message || 'The request failed.').slice(0, MAX_LENGTH);
}

export function describeRefusal(host: string): string {
  return `${host} is not a public address. An administrator can allow it under Settings.`;
}
