import type { TextFormat } from '../common/reading';
import { apacheFormat } from './apache';
import { netlifyFormat } from './netlify';
import { netlifyTomlFormat } from './netlify-toml';
import { nextjsFormat, vercelFormat } from './next-redirects';
import { nginxFormat } from './nginx';

/** In the order in which to try them: `_redirects` has the fewest marks of its own. */
export const SERVER_FORMATS: TextFormat[] = [
  vercelFormat,
  nextjsFormat,
  netlifyTomlFormat,
  apacheFormat,
  nginxFormat,
  netlifyFormat,
];
