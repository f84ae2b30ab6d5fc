import { parseQuery, type Parameter } from '@/lib/base/query-string';
import { DEFAULT_MATCH_SETTINGS } from '@/lib/core/engine';
import { mayNamePage } from '@/lib/core/runtime/kept-query';

const SCRIPT = /^\/*$|\.(?:php\d?|aspx?|jsp|cfm|cgi|pl|do)\/*$/i;
const LANGUAGE = /^(?:l|hl|lang|language|locale)$/i;
/** They choose a part of the CMS, whichever page it shows. */
const SWITCH = /^(?:action|option|task|view|layout|format|tmpl|itemid)$/i;
const NAMES_PAGE = /^(?:page(?:_?name)?|title|name|slug|article|product|post|item)$/i;

/** Whether the path is the home page or a script, whose pages are told apart by their query. */
export function isScriptPath(path: string): boolean {
  return SCRIPT.test(path);
}

/** The parameters that may say which page is meant, the most telling last, as in a path. */
export function namingParameters(query: string): Parameter[] {
  const given = parseQuery(query).filter(
    (parameter) => mayNamePage(parameter, DEFAULT_MATCH_SETTINGS) && !LANGUAGE.test(parameter.name),
  );
  const naming = given.filter(({ name }) => !SWITCH.test(name));
  // With nothing else, `?action=contact` names a page after all.
  const used = naming.length > 0 ? naming : given;
  return used.sort((one, other) => Number(isPageName(one)) - Number(isPageName(other)));
}

/** As `page=contact` is, but not `page=2`. */
export function isPageName({ name, value }: Parameter): boolean {
  return NAMES_PAGE.test(name) && /\p{L}/u.test(value);
}
