/* eslint-disable @typescript-eslint/consistent-type-imports -- one line for each route */

/**
 * The route files by their path below /api/v1, as types only, so no server code reaches the
 * browser. The feed is left out: it is for sites, not for screens.
 */
export interface Routes {
  '/account/password': typeof import('@/app/api/v1/account/password/route');
  '/changes': typeof import('@/app/api/v1/changes/route');
  '/changes/facets': typeof import('@/app/api/v1/changes/facets/route');
  '/changes/{id}': typeof import('@/app/api/v1/changes/[id]/route');
  '/changes/{id}/revert': typeof import('@/app/api/v1/changes/[id]/revert/route');
  '/cleanup': typeof import('@/app/api/v1/cleanup/route');
  '/connections': typeof import('@/app/api/v1/connections/route');
  '/examples': typeof import('@/app/api/v1/examples/route');
  '/export': typeof import('@/app/api/v1/export/route');
  '/export/omissions': typeof import('@/app/api/v1/export/omissions/route');
  '/files': typeof import('@/app/api/v1/files/route');
  '/files/{id}': typeof import('@/app/api/v1/files/[id]/route');
  '/foomo-exports': typeof import('@/app/api/v1/foomo-exports/route');
  '/import': typeof import('@/app/api/v1/import/route');
  '/integrity': typeof import('@/app/api/v1/integrity/route');
  '/integrity/check': typeof import('@/app/api/v1/integrity/check/route');
  '/integrity/problems': typeof import('@/app/api/v1/integrity/problems/route');
  '/integrity/remedies': typeof import('@/app/api/v1/integrity/remedies/route');
  '/not-found': typeof import('@/app/api/v1/not-found/route');
  '/not-found/ignore': typeof import('@/app/api/v1/not-found/ignore/route');
  '/not-found/import': typeof import('@/app/api/v1/not-found/import/route');
  '/not-found/resolve': typeof import('@/app/api/v1/not-found/resolve/route');
  '/pages': typeof import('@/app/api/v1/pages/route');
  '/pages/{id}': typeof import('@/app/api/v1/pages/[id]/route');
  '/plans': typeof import('@/app/api/v1/plans/route');
  '/plans/{id}': typeof import('@/app/api/v1/plans/[id]/route');
  '/plans/{id}/apply': typeof import('@/app/api/v1/plans/[id]/apply/route');
  '/plans/{id}/call-off': typeof import('@/app/api/v1/plans/[id]/call-off/route');
  '/plans/{id}/decisions': typeof import('@/app/api/v1/plans/[id]/decisions/route');
  '/plans/{id}/export': typeof import('@/app/api/v1/plans/[id]/export/route');
  '/plans/{id}/match': typeof import('@/app/api/v1/plans/[id]/match/route');
  '/plans/{id}/new-urls': typeof import('@/app/api/v1/plans/[id]/new-urls/route');
  '/plans/{id}/rows': typeof import('@/app/api/v1/plans/[id]/rows/route');
  '/plans/{id}/sections': typeof import('@/app/api/v1/plans/[id]/sections/route');
  '/plans/{id}/verify': typeof import('@/app/api/v1/plans/[id]/verify/route');
  '/redirects': typeof import('@/app/api/v1/redirects/route');
  '/redirects/bulk': typeof import('@/app/api/v1/redirects/bulk/route');
  '/redirects/facets': typeof import('@/app/api/v1/redirects/facets/route');
  '/redirects/preview': typeof import('@/app/api/v1/redirects/preview/route');
  '/redirects/{id}': typeof import('@/app/api/v1/redirects/[id]/route');
  '/redirects/{id}/example': typeof import('@/app/api/v1/redirects/[id]/example/route');
  '/redirects/{id}/problem': typeof import('@/app/api/v1/redirects/[id]/problem/route');
  '/redirects/{id}/statistics': typeof import('@/app/api/v1/redirects/[id]/statistics/route');
  '/settings': typeof import('@/app/api/v1/settings/route');
  '/short-links': typeof import('@/app/api/v1/short-links/route');
  '/short-links/{id}': typeof import('@/app/api/v1/short-links/[id]/route');
  '/short-links/{id}/qr': typeof import('@/app/api/v1/short-links/[id]/qr/route');
  '/sites': typeof import('@/app/api/v1/sites/route');
  '/sites/{id}': typeof import('@/app/api/v1/sites/[id]/route');
  '/sites/{id}/content': typeof import('@/app/api/v1/sites/[id]/content/route');
  '/sites/{id}/sitemap': typeof import('@/app/api/v1/sites/[id]/sitemap/route');
  '/statistics/counts': typeof import('@/app/api/v1/statistics/counts/route');
  '/statistics/traffic': typeof import('@/app/api/v1/statistics/traffic/route');
  '/suggestions': typeof import('@/app/api/v1/suggestions/route');
  '/target-check': typeof import('@/app/api/v1/target-check/route');
  '/test': typeof import('@/app/api/v1/test/route');
  '/test/batch': typeof import('@/app/api/v1/test/batch/route');
  '/tokens': typeof import('@/app/api/v1/tokens/route');
  '/tokens/{id}': typeof import('@/app/api/v1/tokens/[id]/route');
  '/url-changes': typeof import('@/app/api/v1/url-changes/route');
  '/users': typeof import('@/app/api/v1/users/route');
  '/users/{id}': typeof import('@/app/api/v1/users/[id]/route');
  '/webhook-deliveries': typeof import('@/app/api/v1/webhook-deliveries/route');
  '/webhook-deliveries/{id}/resend': typeof import('@/app/api/v1/webhook-deliveries/[id]/resend/route');
  '/webhooks': typeof import('@/app/api/v1/webhooks/route');
  '/webhooks/{id}': typeof import('@/app/api/v1/webhooks/[id]/route');
  '/webhooks/{id}/test': typeof import('@/app/api/v1/webhooks/[id]/test/route');
}
