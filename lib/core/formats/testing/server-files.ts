import type { Redirect } from 'next/dist/lib/load-custom-routes';

export const APACHE_FILE = String.raw`
Redirect 301 /both /by-alias
redirect /folder /moved
Redirect seeother /tree/ https://example.org/wood/
Redirect gone /removed
RedirectPermanent "/two words" /joined
RedirectTemp /own /new?a=1
RedirectMatch 308 ^/year/([0-9]{4})/([^/]+)/?$ /posts/$2/$1
RedirectMatch (?i)\.ASP$ /legacy
RedirectMatch ^/docs/(?!api)(.*)$ /guide/$1
<IfModule mod_rewrite.c>
  RewriteEngine On
  RewriteBase /
  RewriteRule ^\.well-known/ - [L]
  RewriteCond %{HTTP_HOST} ^(www\.)?old\.test$ [NC]
  RewriteRule ^(.*)$ https://example.org/$1 [R=301,L]
  RewriteCond %{HTTP_HOST} =a.test [OR]
  RewriteCond %{HTTP_HOST} =b.test
  RewriteRule ^ https://example.org%{REQUEST_URI} [R,L]
  RewriteCond %{HTTPS} off
  RewriteRule ^account https://%{HTTP_HOST}%{REQUEST_URI} [R=301,L]
  RewriteRule ^both$ by-rewrite [R=302,L]
  RewriteRule ^Case/?$ /any-case [NC,R=permanent,L]
  RewriteRule ^add$ /new?from=add [QSA,NE,R=301,L]
  RewriteRule ^drop$ /new [QSD,R=301,L]
  RewriteRule ^blank$ /new? [R=301,L]
  RewriteRule ^anchor$ /new#top [NE,QSD,R=301,L]
  RewriteRule ^escaped$ /new#top [R=301,L]
  RewriteRule ^dead/ - [G]
  RewriteRule \.cgi$ \
    /scripts [R=301,L]
  RewriteCond %{QUERY_STRING} ^id=7$
  RewriteRule ^page\.php$ /seven? [R=301,L]
  RewriteCond %{QUERY_STRING} (?:^|&)tag=([a-z]+)
  RewriteRule ^(list)\.php$ /$1/%1? [R=301,L]
  RewriteCond %{HTTP_USER_AGENT} msie [NC]
  RewriteRule ^old-browser$ /upgrade [R,L]
</IfModule>
`;

export const NGINX_FILE = String.raw`
map $uri $moved {
  default "";
  ~^/mapped/(?<page>[a-z]+)$ /pages/$page;
  /mapped/first /the-first;
}
server {
  listen 80;
  server_name old.test www.old.test;
  return 301 https://example.org$request_uri;
}
server {
  listen 80;
  server_name site.test;
  location /shop { return 302 /store; }
  location /shop/live/ { }
  location ^~ /shop/static/ { return 301 /cdn$uri$is_args$args; }
  location ~* \.htm$ { return 410; }
  location = /shop/sale { return 307 "/sale?from=shop"; }
  location /api/ { rewrite ^/api/v1/(.*)$ /api/v2/$1 permanent; }
  location /asked { if ($arg_v = 2) { return 301 /second; } }
  if ($moved) { return 308 $moved; }
  if ($http_user_agent ~* msie) { rewrite ^/old-browser$ /upgrade redirect; }
  rewrite "^/year/(\d{4})$" /years/$1? permanent; # Without the query.
  rewrite ^/away https://example.org/?from=away;
}
`;

export const NETLIFY_FILE = `
/blog/first   /the-first  302
/blog/*       /news/:splat
/blog/hidden  /never
/:lang/docs/* /:lang/guide/:splat 301!
/posts/:year/:slug /p/:slug?year=:year
/v-*          https://example.org/version-:splat 307 # A comment
/gone         /sorry 410
http://old.test/* https://example.org/:splat 301!
`;

export const NEXT_REDIRECTS: Redirect[] = [
  { source: '/blog/:slug*', destination: '/news/:slug*', permanent: true },
  { source: '/:lang/docs/:path*', destination: '/:lang/guide/:path*', permanent: false },
  { source: '/tags/:tag+', destination: '/topics/:tag+', statusCode: 301 },
  { source: '/page/:number?', destination: '/list/:number*', permanent: true },
  { source: '/post/:id(\\d+)', destination: '/p/:id#top', permanent: true },
  { source: '/file/:name.:type', destination: '/:type/:name', permanent: true },
  { source: '/english\\(default\\)/:slug', destination: '/en/:slug', permanent: true },
  {
    source: '/:path*',
    has: [{ type: 'host', value: 'old.test' }],
    destination: 'https://example.org/:path*',
    permanent: true,
  },
  {
    source: '/old-browser',
    has: [{ type: 'header', key: 'user-agent', value: '.*MSIE.*' }],
    missing: [{ type: 'query', key: 'stay' }],
    destination: '/upgrade',
    permanent: false,
  },
];
