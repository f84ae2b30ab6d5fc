import type { Permission } from '@/lib/access/permissions';

export type Needs = Permission | 'nothing';
export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

// Written by hand, not read from the routes, so that a slip in a route cannot approve itself.

/** By folder below app/api. */
export const ROUTES: Record<string, Partial<Record<Method, Needs>>> = {
  'auth/[...nextauth]': { GET: 'nothing', POST: 'nothing' },
  'auth/set-up': { POST: 'nothing' },
  health: { GET: 'nothing' },
  'v1/[[...unknown]]': {
    GET: 'nothing',
    POST: 'nothing',
    PUT: 'nothing',
    PATCH: 'nothing',
    DELETE: 'nothing',
  },
  'v1/account/password': { PUT: 'read' },
  'v1/changes': { GET: 'read' },
  'v1/changes/[id]': { GET: 'read' },
  'v1/changes/[id]/revert': { POST: 'edit' },
  'v1/changes/facets': { GET: 'read' },
  'v1/examples': { POST: 'edit' },
  'v1/export': { GET: 'read' },
  'v1/export/omissions': { GET: 'read' },
  'v1/feed': { GET: 'serve' },
  'v1/feed/reports': { POST: 'serve' },
  'v1/files': { POST: 'edit' },
  'v1/files/[id]': { PUT: 'edit' },
  'v1/foomo-exports': { POST: 'edit' },
  'v1/import': { POST: 'edit' },
  'v1/not-found': { GET: 'read' },
  'v1/openapi.json': { GET: 'nothing' },
  'v1/pages': { GET: 'read', POST: 'edit' },
  'v1/pages/[id]': { GET: 'read', PATCH: 'edit', DELETE: 'edit' },
  'v1/redirects': { GET: 'read', POST: 'edit' },
  'v1/redirects/[id]': { GET: 'read', PATCH: 'edit', DELETE: 'edit' },
  'v1/redirects/[id]/example': { GET: 'read' },
  'v1/redirects/[id]/problem': { GET: 'read' },
  'v1/redirects/[id]/statistics': { GET: 'read' },
  'v1/redirects/bulk': { POST: 'edit' },
  'v1/redirects/facets': { GET: 'read' },
  'v1/redirects/preview': { POST: 'edit' },
  'v1/settings': { GET: 'read', PATCH: 'administer' },
  'v1/sites': { GET: 'read', POST: 'administer' },
  'v1/sites/[id]': { GET: 'read', PATCH: 'administer', DELETE: 'administer' },
  'v1/sites/[id]/content': { PUT: 'edit' },
  'v1/sites/[id]/sitemap': { PUT: 'edit' },
  'v1/statistics/counts': { GET: 'read' },
  'v1/statistics/traffic': { GET: 'read' },
  'v1/test': { POST: 'read' },
  'v1/test/batch': { POST: 'read' },
  'v1/tokens': { GET: 'administer', POST: 'administer' },
  'v1/tokens/[id]': { GET: 'administer', PATCH: 'administer', DELETE: 'administer' },
  'v1/url-changes': { POST: 'edit' },
  'v1/users': { GET: 'administer', POST: 'administer' },
  'v1/users/[id]': { GET: 'administer', PATCH: 'administer', DELETE: 'administer' },
};

/** By folder below app, without its (groups). */
export const PAGES: Record<string, Needs> = {
  admin: 'read',
  'admin/[...unknown]': 'read',
  'admin/account': 'read',
  'admin/history': 'read',
  'admin/not-allowed': 'read',
  'admin/people': 'administer',
  'admin/redirects': 'read',
  'admin/redirects/[id]': 'read',
  'admin/redirects/[id]/edit': 'edit',
  'admin/redirects/import': 'edit',
  'admin/redirects/new': 'edit',
  'admin/redirects/test': 'read',
  'admin/set-up': 'nothing',
  'admin/settings': 'administer',
  'admin/sign-in': 'nothing',
};
