import tlds from 'tlds' with { type: 'json' };
import { withoutInvisible } from '@/lib/base/invisible';
import { replaceValues, type MatchKind } from '@/lib/core/engine';

const TOP_LEVEL_DOMAINS = new Set([...tlds, 'test', 'example', 'local', 'localhost', 'internal']);
/** Top-level domains that more often end a file's name, when nothing follows them. */
const FILE_ENDINGS = new Set('ai cab do java map md mov pl ps py rs sh zip'.split(' '));

const WEB_URL = /^https?:\/\/([^/?#]*)(.*)$/is;
const BARE_HOST = /^(?:\/\/)?((?:\*\.)?[\p{L}\p{N}.-]+(?::\d+)?)([/?#].*)?$/su;
const SCHEME = /^([a-z][a-z\d+.-]*):/i;
const HOST = /^(\*\.)?(\[[\da-f:.]+\]|[\p{L}\p{N}\p{M}_.-]+)(?::(\d{1,5}))?$/iu;
/** `HTML:Element` is a fair source, so a colon alone does not make one a URL. */
const FOREIGN_SOURCE = /^(?:(?:javascript|data|vbscript|mailto|tel):|[a-z][a-z\d+.-]*:\/\/)/i;

/** `https//`, `http//:`, `htps://` and the like, before something that has the shape of a host. */
const ANY_SCHEME = /^(?:h?t+p(s?)[:;.]?(?:\/\/+:?|\/:\/*)|:\/\/)(?=[^/?#]+\.[^/?#]|localhost)/i;

export type Tidied<Value> = { value: Value; problem?: undefined } | { problem: string };

/** Lower-case ASCII, with its wildcard and port. A pasted `https://example.com/` is its host. */
export function tidyHost(typed: string): Tidied<string> {
  const text = withoutInvisible(typed);
  if (text === '' || text === '*') return { value: '*' };
  const [, wildcard = '', name, port] = HOST.exec(text.replace(/^https?:\/\/|\/$/gi, '')) ?? [];
  const address = `http://${name}:${port ?? ''}`;
  if (name === undefined || /^\.|\.\./.test(name) || !URL.canParse(address)) {
    return { problem: `"${text}" is not a host. Write example.com, *.example.com or *.` };
  }
  const hostname = new URL(address).hostname.replace(/\.$/, '');
  return { value: wildcard + hostname + (port === undefined ? '' : `:${Number(port)}`) };
}

/** Splits the host off a source written as a URL, and gives a path its leading slash. */
export function tidySource(
  typed: string,
  match: MatchKind,
): Tidied<{ source: string; host?: string }> {
  const text = withoutInvisible(typed);
  if (match === 'regex' || match === 'contains') return { value: { source: text } };
  const [, authority, rest = ''] = WEB_URL.exec(text) ?? splitBareHost(text) ?? [];
  if (authority === undefined) {
    return FOREIGN_SOURCE.test(text)
      ? { problem: 'A source is a path, or an address that starts with http:// or https://.' }
      : { value: { source: withLeadingSlash(text) } };
  }
  if (authority === '') return { problem: 'This address has no host after the two slashes.' };
  const defaultPort = /^https:/i.test(text) ? /:443$/ : /:80$/;
  const host = tidyHost(authority.replace(defaultPort, ''));
  if (host.problem !== undefined) return host;
  return { value: { source: withLeadingSlash(rest), host: host.value } };
}

/** Makes a target a path, a web address or a reference to a page or file. */
export function tidyTarget(typed: string): Tidied<string> {
  const text = withoutInvisible(typed);
  if (/^(page|file):[^\s?#]/.test(text)) return { value: text };
  if (text.startsWith('//')) return tidyWebTarget(`https:${text}`);
  if (text.startsWith('/')) return { value: text };
  const corrected = /^https?:\/\/[^:/]/i.test(text) ? null : correctScheme(text);
  if (corrected !== null)
    return { problem: `The start of this URL is mistyped. Write ${corrected}.` };
  if (/^https?:/i.test(text)) return tidyWebTarget(text);
  if (splitBareHost(replaceValues(text, () => '/'))) return tidyWebTarget(`https://${text}`);
  const scheme = SCHEME.exec(text)?.[1];
  return scheme === undefined
    ? { value: `/${text}` }
    : { problem: `A target cannot start with "${scheme}:". Use a path, http:// or https://.` };
}

/** The URL with its scheme spelled right. Null if the text does not start with anything like one. */
export function correctScheme(text: string): string | null {
  const [written, secure = 's'] = ANY_SCHEME.exec(text) ?? [];
  if (written === undefined) return null;
  return `http${secure.toLowerCase()}://${text.slice(written.length)}`;
}

function tidyWebTarget(text: string): Tidied<string> {
  // A capture may follow the host at once, as in https://example.org$1.
  const [, scheme, authority, rest] = /^(https?):\/\/([^/?#${]*)(.*)$/is.exec(text) ?? [];
  if (!scheme || !authority) {
    return { problem: 'Write the whole address, as in https://example.org/page.' };
  }
  const host = tidyHost(authority);
  if (host.problem !== undefined || host.value.startsWith('*')) {
    return { problem: `"${authority}" is not a host that a visitor can be sent to.` };
  }
  return { value: `${scheme.toLowerCase()}://${host.value}${rest}` };
}

/** Tells `example.org/x` from `index.php/x` by the list of top-level domains. */
function splitBareHost(text: string): RegExpExecArray | null {
  const parts = BARE_HOST.exec(text);
  const authority = parts?.[1]?.toLowerCase();
  if (authority === undefined) return null;
  if (/^(localhost:\d+|\d{1,3}(\.\d{1,3}){3}(:\d+)?)$/.test(authority)) return parts;
  const ending = /\.([^.:]+)(?::\d+)?$/.exec(authority)?.[1] ?? '';
  if (!TOP_LEVEL_DOMAINS.has(ending) && !ending.startsWith('xn--')) return null;
  const isFile =
    FILE_ENDINGS.has(ending) && !authority.startsWith('www.') && !parts?.[2]?.startsWith('/');
  return isFile ? null : parts;
}

function withLeadingSlash(path: string): string {
  return path.startsWith('/') ? path : `/${path}`;
}
