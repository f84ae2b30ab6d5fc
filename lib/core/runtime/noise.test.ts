import { expect, it } from 'vitest';
import { isNoise } from './noise';

const paths = (text: string): string[] => text.trim().split(/\s+/);
const isNoisy = (path: string): boolean => isNoise({ host: 'example.com', path });

const PROBES = paths(`
  /.env /api/.env.production /.git/config /app/.git/HEAD /.aws/credentials /.DS_Store /%2eenv
  /wp-login.php /blog/wp-login.php //xmlrpc.php /wp-admin/setup-config.php /wp-config.php.bak
  /wp/wp-includes/wlwmanifest.xml /wp-content/plugins/x/shell.php /wp-content/themes/x/readme.txt
  /phpMyAdmin/index.php /phpmyadmin-5.2/ /pma/ /actuator/health /phpinfo.php /backup.zip /dump.sql
  /vendor/phpunit/phpunit/src/Util/PHP/eval-stdin.php /cgi-bin/luci/;stok=/locale /config.json
  /static/..%2f..%2fsecret /a/%252e%252e/b /a/..%5c..%5cwindows /x/etc/passwd /a%00.jpg
  /%3Cscript%3Ealert(1)%3C/script%3E /$%7Bjndi:ldap://example.com/a%7D /a'%20OR%201=1--
  /1%20UNION%20ALL%20SELECT%20NULL /a%0d%0aSet-Cookie:x /apple-touch-icon-120x120-precomposed.png
  /favicon.ico /robots.txt /.well-known/traffic-advice /${'a'.repeat(1000)}`);

const REAL = paths(`
  / /about.php /index.php /shop/item.aspx /cgi-bin/search.cgi /wp-content/uploads/report.pdf
  /wp-content/uploads/2019/05/team.jpg /wp-content/themes/old/logo.png /feed/ /sitemap.xml /login
  /blog/how-to-install-phpmyadmin /docs/phpmyadmin /docs/.htaccess /tags/.net /environment /pmac
  /docs/config.json /downloads/backup.zip /account/settings.php /docs/HTML/%3Cscript%3E /wait...
  /european-union-select-committee /rock'n'roll /k%C3%B6p/100%25 /wp-admin-tips /actuators/linear
  /.well-known/change-password /docs/robots.txt /administration`);

it('drops the probes of scanners', () => {
  expect(PROBES.filter((path) => !isNoisy(path))).toEqual([]);
});

it('keeps real old URLs, also those that look like a probe', () => {
  expect(REAL.filter(isNoisy)).toEqual([]);
});
