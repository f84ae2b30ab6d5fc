import { fieldError } from '@/lib/base/errors';
import { splitAt } from '@/lib/base/url-text';
import {
  asLiteralTarget,
  readableUrl,
  targetOf,
  type Place,
  type RuleFields,
} from '@/lib/core/engine';
import { hasDotSegment } from '@/lib/core/engine/analysis';
import { MAX_PATH_LENGTH } from '@/lib/core/model/page-paths';
import { tidySource } from '@/lib/core/model/tidy';
import type { UrlChange } from './outside-schema';

export interface UrlMove {
  from: Place;
  to: Place;
  /** The target that leads there from a rule on this host. */
  targetOn(host: string): string;
}

/** An old path is on `usualHost`, and a new path on the host of the old URL. */
export function readUrlChange({ oldUrl, newUrl }: UrlChange, usualHost = '*'): UrlMove {
  const from = readPlace('oldUrl', oldUrl, usualHost);
  const to = readPlace('newUrl', newUrl, from.host);
  const origin = `${/^http:/i.test(newUrl) ? 'http' : 'https'}://${to.host}`;
  // Escaped, these cannot be taken for captures, nor the path for a host.
  const path = asLiteralTarget(to.path).replace(/^\/+/, '/');
  return {
    from,
    to,
    targetOn: (host) => (host === to.host || to.host === '*' ? path : origin + path),
  };
}

/** Null unless the target is a path or a URL. */
export function placeOfTarget(rule: RuleFields): Place | null {
  const { kind, origin, rest: path } = targetOf(rule);
  if (kind !== 'path' && kind !== 'url') return null;
  return { host: origin === '' ? rule.host : origin.replace(/^https?:\/\//, ''), path };
}

function readPlace(field: string, text: string, usualHost: string): Place {
  const address = tidySource(splitAt(text, '#')[0], 'exact');
  if (
    address.problem !== undefined ||
    address.value.host?.startsWith('*') ||
    text.startsWith('#')
  ) {
    throw fieldError(
      'invalid',
      field,
      'Write a path, or an address that starts with http:// or https://.',
    );
  }
  const path = readableUrl(address.value.source.replace(/\?$/, '')).normalize();
  if (path.length > MAX_PATH_LENGTH || hasDotSegment(path)) {
    throw fieldError(
      'invalid',
      field,
      'Write a path of at most 2,048 characters, without "." or ".." segments.',
    );
  }
  return { host: address.value.host ?? usualHost, path };
}
