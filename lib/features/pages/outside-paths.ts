import { withoutInvisible } from '@/lib/base/invisible';
import { parseOrigin, readableUrl, splitOrigin, withoutWww } from '@/lib/core/engine';
import { hasDotSegment } from '@/lib/core/engine/analysis';
import type { Site } from '@/lib/core/model/content-schema';
import { isWithin, MAX_PATH_LENGTH } from '@/lib/core/model/page-paths';
import type { Tidied } from '@/lib/core/model/tidy';

/**
 * A page's address as an outside CMS writes it, as a path on the site. A path that does not start
 * with the site's base path is taken to lie below it.
 */
export function pathOnSite({ host, basePath }: Site, address: string): Tidied<string> {
  const [originText, rest] = splitOrigin(withoutInvisible(address));
  const written = originText === '' ? rest : rest.replace(/#.*/s, '');
  const given = readableUrl(written.replace(/^\/?/, '/').replace(/\?$/, '')).normalize();
  const isOnHost = parseOrigin(originText)?.ruleHostsWithBare.includes(withoutWww(host));
  if (originText !== '' && !(isOnHost && isWithin(given, basePath))) {
    return { problem: `is not on ${host}${basePath}` };
  }
  const path = isWithin(given, basePath) ? given : basePath + given;
  if (path.includes('?')) return { problem: 'has a query, but a page is known by its path alone' };
  if (/[\p{Cc}\p{Cs}]|^\/[a-z]+:\/\//iu.test(given) || hasDotSegment(path)) {
    return { problem: 'is not a path that a browser can ask for' };
  }
  return path.length > MAX_PATH_LENGTH
    ? { problem: 'is over 2,048 characters long' }
    : { value: path };
}

/** The paths above this one, nearest first. The home page is no one's parent. */
export function* pathsAbove(path: string, basePath: string): Generator<string> {
  const end = path.replace(/\/$/, '');
  for (let at = end.lastIndexOf('/'); at > basePath.length; at = end.lastIndexOf('/', at - 1)) {
    yield end.slice(0, at);
  }
}
