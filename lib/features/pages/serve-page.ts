import { isOutage } from '@/lib/base/errors';
import type { Instance } from '@/lib/changes/context/instance';
import { parseAddress } from '@/lib/core/engine';
import type { Page } from '@/lib/core/model/content-schema';
import { outagePage } from '@/lib/core/runtime/outage-page';
import { findPages, readContent } from '@/lib/platform/db/content-tables';
import { fileHeaders } from './file-headers';
import { PAGE_POLICY, renderPage } from './render-page';

/** The published page or file at a URL. Null, without a look at the database, if there is none. */
export async function servePage(
  instance: Instance,
  url: string,
  request: Pick<Request, 'method' | 'headers'>,
): Promise<Response | null> {
  const { content, settings } = instance.live.current;
  const address = parseAddress(url);
  const live = address && content.pageFor(address, settings);
  if (!live || live.external) return null;
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return new Response(null, { status: 405, headers: { allow: 'GET, HEAD' } });
  }
  return storedResponse(instance, live.reference, request).catch((error: unknown) => {
    if (!isOutage(error)) throw error;
    return outagePage();
  });
}

async function storedResponse(
  instance: Instance,
  reference: string,
  request: Pick<Request, 'method' | 'headers'>,
): Promise<Response | null> {
  const [page] = await findPages(instance.db, 'id', [reference.replace(/^\w+:/, '')]);
  if (!page?.published) return null;
  return page.kind === 'file'
    ? fileResponse(instance, page, request)
    : pageResponse(instance, page);
}

async function pageResponse({ db }: Instance, page: Page): Promise<Response> {
  const site = await db.site.findUniqueOrThrow({ where: { id: Number(page.siteId) } });
  const body = new TextDecoder().decode(await readContent(db, page.contentHash));
  return new Response(renderPage({ ...page, body, siteName: site.name, locale: site.locale }), {
    headers: {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': PAGE_POLICY,
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-cache',
    },
  });
}

async function fileResponse(
  { db }: Instance,
  file: Page,
  request: Pick<Request, 'method' | 'headers'>,
): Promise<Response> {
  const etag = `"${file.contentHash ?? 'empty'}"`;
  const headers = { ...fileHeaders(file.slug), etag, 'cache-control': 'no-cache' };
  if (request.headers.get('if-none-match')?.includes(etag)) {
    return new Response(null, { status: 304, headers });
  }
  const bytes = request.method === 'HEAD' ? null : await readContent(db, file.contentHash);
  return new Response(bytes, { headers });
}
