import { fieldError, type WaypostError } from '@/lib/base/errors';
import { withoutInvisible } from '@/lib/base/invisible';
import type { Context } from '@/lib/changes/context/instance';
import { formatAddress, hostsServing, parseAddress, splitOrigin } from '@/lib/core/engine';
import type { Actor } from '@/lib/core/model/actor';
import { mayUseHost } from '@/lib/core/model/permissions';
import { tidySource } from '@/lib/core/model/tidy';
import { findBusiestHosts } from './host-queries';

const MAX_URL_LENGTH = 32_768;
const MAX_HOSTS_TRIED = 50;

/** Turns what someone typed into the URLs that it may mean, the likeliest first. */
export type AddressReader = (text: string) => Promise<string[]>;

/**
 * A bare path is asked of `host` if there is one. Otherwise it may mean the server itself, whose
 * address `ownUrl` gives, any host that has rules, a site, or one of the served hosts.
 */
export function createAddressReader(
  context: Context,
  ownUrl: string,
  host: string | undefined,
): AddressReader {
  const [ownOrigin] = splitOrigin(ownUrl);
  const originOf = (name: string): string => {
    const [given] = splitOrigin(name);
    if (given) return given;
    const isOwn = ownOrigin.endsWith(`//${name}`);
    return isOwn ? ownOrigin : `https://${name.replace(/^\*/, 'www').replace(/\/$/, '')}`;
  };
  const findOrigins = async (): Promise<string[]> => {
    if (host !== undefined) return [originOf(host)];
    const busiest = await findBusiestHosts(context.db, context.actor, MAX_HOSTS_TRIED);
    const { content, settings } = context.live.current;
    const others = [...content.sites.map((site) => site.host), ...settings.servedHosts];
    const named = [...busiest, ...context.actor.hosts, ...others.slice(0, MAX_HOSTS_TRIED)].map(
      originOf,
    );
    return [...new Set([ownOrigin, ...named])];
  };
  let origins: Promise<string[]> | undefined;

  return async (typed) => {
    const text = withoutInvisible(typed.trim());
    const { source, host: named } = readSource(text);
    const [given] = splitOrigin(text);
    const meant = named ? [given || originOf(named)] : await (origins ??= findOrigins());
    const addresses = meant.flatMap((origin) => parseAddress(origin + source) ?? []);
    if (addresses.length === 0) throw fieldError('invalid', 'url', 'This is not a web address.');
    const urls = addresses
      .map((each) => formatAddress(each))
      .filter((url) => mayTest(context, url));
    if (urls.length === 0) throw notYours(context.actor);
    return urls;
  };
}

export function isBarePath(text: string): boolean {
  return readSource(text.trim()).host === undefined;
}

/** Whether the rules of one of the actor's hosts serve this URL. */
export function mayTest({ actor, live }: Context, url: string): boolean {
  if (actor.hosts.length === 0) return true;
  const address = parseAddress(url);
  const hosts = address ? hostsServing(address, live.settings) : [];
  return hosts.some((host) => mayUseHost(actor, host));
}

function readSource(text: string): { source: string; host?: string } {
  if (text === '')
    throw fieldError('invalid', 'url', 'Enter an address to test, such as /old-page.');
  if (text.length > MAX_URL_LENGTH) {
    throw fieldError('invalid', 'url', 'This address is too long. Use at most 32,768 characters.');
  }
  if (/[\p{Cc}\p{Cs}]/u.test(text)) {
    throw fieldError('invalid', 'url', 'Remove the line break, tab or other control character.');
  }
  const tidied = tidySource(text, 'exact');
  if (tidied.problem === undefined) return tidied.value;
  throw fieldError(
    'invalid',
    'url',
    'Write a path or a web address, as in /old or example.com/old.',
  );
}

function notYours({ hosts }: Actor): WaypostError {
  return fieldError('forbidden', 'url', `You can test only addresses on ${hosts.join(', ')}.`);
}
