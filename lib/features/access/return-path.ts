const HOME = '/admin';

/** Where to go after signing in: a screen of the admin, whatever was asked for. */
export function safeReturnPath(asked: unknown): string {
  const base = 'http://localhost';
  if (typeof asked !== 'string' || !URL.canParse(asked, base)) return HOME;
  const url = new URL(asked, base);
  if (!/^\/admin(\/|$)/.test(url.pathname) || /^\/admin\/(sign-in|set-up)/.test(url.pathname))
    return HOME;
  // Next.js adds this to its own requests for a page.
  if (url.searchParams.has('_rsc')) url.searchParams.delete('_rsc');
  return url.pathname + url.search;
}
