import { MAX_NOT_FOUND_LENGTH, type DeadUrl } from './dead-url';

// In doubt a path stays: junk in the inbox costs a click, while a real URL left out costs visitors.
// So most names count only at the root, where no article about them would stand.

const anyOf = (names: string): string => `(?:${names.trim().split(/\s+/).join('|')})`;

/** What browsers, phones and crawlers ask of every site, with no link leading there. */
const ASKED_UNBIDDEN = anyOf(String.raw`
  favicon[\w-]*\.(?:ico|png|svg) apple-touch-icon[\w-]*\.png browserconfig\.xml crossdomain\.xml
  (?:robots|ads|app-ads|humans|security|llms)\.txt sellers\.json apple-app-site-association
  autodiscover/autodiscover\.(?:xml|json) wpad\.dat`);

const TOOLS_AT_ROOT = anyOf(String.raw`
  php-?my-?admin[\d.-]* pma myadmin mysqladmin adminer actuator _ignition _profiler _wpeprivate
  server-status server-info boaform hnap1 gponform jmx-console manager/(?:html|status) solr/admin
  telescope/requests debug/default/view owa/auth ecp/current remote/(?:login|fgt_lang) dana-na
  \+cscoe\+ global-protect geoserver/web v2/_catalog _all_dbs @fs @vite cdn-cgi wp-json
  cgi-bin/(?:luci|test-cgi|php[\d-]*) web-inf meta-inf alfa_data`);

const FILES_AT_ROOT = anyOf(String.raw`
  (?:config|configuration|settings|database|db|shell|cmd|wso|c99|r57|alfa|adminer[\d.-]*)\.php
  (?:config|secrets?|credentials|appsettings[\w.]*|composer|package(?:-lock)?|sftp(?:-config)?)\.(?:json|ya?ml|lock)
  (?:backup|www|wwwroot|site|web|htdocs|public_html|db|dump)\.(?:zip|rar|7z|tar|tgz|tar\.gz)
  [^/]*\.(?:sql|sql\.gz|env) docker-compose[\w.-]*\.ya?ml dockerfile web\.config id_rsa error[._]log`);

const FILES_ANYWHERE = anyOf(String.raw`
  wp-(?:login|config|cron|signup|load|comments-post)\.php[^/]* xmlrpc\.php wlwmanifest\.xml
  php_?info\.php eval-stdin\.php \.env(?:[._-][^/]*|\d)? \.ds_store \.htpasswd
  [^/]*\.(?:php|config|ya?ml)(?:~|\.(?:bak|old|orig|save|swp))`);

const FOLDERS_ANYWHERE = anyOf(String.raw`
  \.(?:git|svn|hg|aws|ssh|vscode|idea) wp-admin wp-includes vendor/phpunit`);

/** Those that a site may well want to redirect. */
const WELL_KNOWN = anyOf('change-password caldav carddav webfinger host-meta nodeinfo matrix');

const PROBE = new RegExp(
  [
    `^/(?:${ASKED_UNBIDDEN}|${FILES_AT_ROOT})$`,
    `^/${TOOLS_AT_ROOT}(?:[/;]|$)`,
    String.raw`^/\.(?!well-known/${WELL_KNOWN})`,
    `/${FILES_ANYWHERE}$`,
    `/${FOLDERS_ANYWHERE}(?:/|$)`,
    String.raw`/wp-content/(?:(?:plugins|themes)/[^/]+/readme\.txt|debug\.log)$`,
  ].join('|'),
);

const ATTACK = new RegExp(
  anyOf(String.raw`
    /\.\.[/;] /etc/(?:passwd|shadow) /proc/self/ /win\.ini \0 \r\n[\w-]+: <script[^/]*>[^/]*[(=]
    \bon(?:error|load)= \$\{(?:jndi|env|\(|@|\d) \{\{\d+\*\d+\}\} \bunion[\s+]+(?:all[\s+]+)?select\b
    ['")][\s+]*(?:or|and)[\s+]+['"(]?\d+['"]?[\s+]*= \b(?:pg_)?sleep\(\d waitfor[\s+]+delay
    [;|$(](?:wget|curl)[\s+] /bin/(?:ba)?sh\b`),
);

/** Whether it is a scanner's probe, or something else that nobody would want to redirect. */
export function isNoise({ host, path, query = '' }: DeadUrl): boolean {
  if (host.length + path.length + query.length > MAX_NOT_FOUND_LENGTH) return true;
  if (query !== '' && ATTACK.test(inPlainText(query))) return true;
  const plain = inPlainText(path);
  const isScript = plain.includes('/wp-content/') && plain.endsWith('.php');
  return isScript || PROBE.test(plain) || ATTACK.test(plain);
}

function inPlainText(raw: string): string {
  // Twice, as scanners encode twice to get past filters.
  return unescapeBytes(unescapeBytes(raw))
    .toLowerCase()
    .replace(/[/\\]{2,}|\\/g, '/');
}

function unescapeBytes(text: string): string {
  return text.replace(/%([0-7][\da-f])/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}
