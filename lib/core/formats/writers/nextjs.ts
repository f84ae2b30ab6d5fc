import { decodeParameter, trimSlashes } from '@/lib/base/url-text';
import type { Condition } from '@/lib/core/engine';
import { parseDelimitedExpression } from '@/lib/core/engine/analysis';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { captureName, escapeExpression, tokenize } from '../common/expression-tokens';
import { Unsupported } from '../common/unsupported';
import type { ExportFormat, ExportSource } from '../common/writing';
import {
  flatForms,
  isSlot,
  refuseSelfRedirect,
  withoutExpression,
  withoutTargetHost,
  type FlatForm,
  type Part,
  type Slot,
} from './flat-forms';
import { runsInOrder } from './ordered-rules';
import { servedHosts } from './static-rule';
import { NEXTJS_SUPPORT } from './support-tables';
import { writeRules, type Differ } from './write-rules';

interface Test {
  type: string;
  key?: string;
  value?: string;
}

const MAX_SOURCE_LENGTH = 2000;

export const nextjsExport: ExportFormat = {
  id: 'nextjs',
  label: 'Next.js',
  fileName: 'redirects.json',
  contentType: 'application/json; charset=utf-8',
  caveats: [
    'Next.js takes a trailing slash off the address first, with a redirect of its own.',
    "Next.js puts the visitor's parameters before the target's, and : ( ) * + in a target are written encoded.",
  ],
  async *write(source) {
    const runs = await runsInOrder(source);
    let separator = '';
    yield '[';
    yield* writeRules(runs, source, {
      hasComments: false,
      support: NEXTJS_SUPPORT,
      translate(rule, differ) {
        const entries = entriesOf(withoutExpression(rule), source, differ);
        const text = `${separator}\n  ${entries.map((each) => JSON.stringify(each)).join(',\n  ')}`;
        separator = ',';
        return text;
      },
    });
    yield '\n]\n';
  },
};

function entriesOf(rule: Redirect, source: ExportSource, differ: Differ): object[] {
  if (/:\d+$/.test(rule.host)) throw new Unsupported('Next.js knows no port in a host.');
  refuseSelfRedirect({ ...rule, caseSensitive: false, strictSlash: false }, source, differ);
  if (rule.caseSensitive || rule.strictSlash) {
    differ('Next.js also matches it in another letter case, and with or without a trailing slash.');
  }
  if (rule.matchQuery)
    differ('Next.js also matches it with more parameters, and forwards them all.');
  else if (!rule.keepQuery) differ("Next.js always forwards the visitor's query.");

  const hosts = withoutTargetHost(servedHosts(rule.host, source), rule).map((host) =>
    escapeExpression(host).replace('\\*', '.+'),
  );
  const hostTests = rule.host === '*' ? [] : [{ type: 'host', value: `(?:${hosts.join('|')})` }];
  const testsWhere = (negate: boolean): Test[] =>
    rule.conditions
      .filter((condition) => Boolean(condition.negate) === negate)
      .map((condition) => testOf(condition, differ));
  const missing = testsWhere(true);

  return flatForms(rule).map((form) => {
    const has = [...hostTests, ...form.query.map(parameterTest), ...testsWhere(false)];
    return {
      source: sourceOf(form),
      destination: destinationOf(form, differ),
      statusCode: rule.status,
      ...(has.length > 0 && { has }),
      ...(missing.length > 0 && { missing }),
    };
  });
}

function sourceOf({ path }: FlatForm): string {
  const text = path
    .map((part) =>
      isSlot(part)
        ? `:${nameOf(part)}(${valueOf(part, '[^/]+')})`
        : part.replace(/[:(){}*+?]/g, '\\$&'),
    )
    .join('')
    .replace(/\(\[\^\/\]\+\)(?=\/|$)/g, '');
  if (text.length > MAX_SOURCE_LENGTH) throw new Unsupported('It is longer than Next.js allows.');
  if (path.some((part, at) => isSlot(part) && isSlot(path[at + 1]))) {
    throw new Unsupported('Next.js needs text between two placeholders.');
  }
  return trimSlashes(text) || '/';
}

function destinationOf({ target }: FlatForm, differ: Differ): string {
  const [origin, ...parts] = target;
  let place = 'path';
  const texts = parts.map((part, at) => {
    if (!isSlot(part)) {
      place = part.includes('#') ? 'fragment' : part.includes('?') ? 'query' : place;
      const escaped = part.replace(/[:(){}*\\]/g, percentEncode);
      return escaped.replace(/^[^?#]*|#.*/g, (text) =>
        place === 'query' && !part.includes('?') ? text : text.replace(/[+?]/g, percentEncode),
      );
    }
    const after = parts[at + 1];
    if (typeof after === 'string' && /^\w/.test(after)) {
      throw new Unsupported('Next.js would read the text after a placeholder as part of its name.');
    }
    if (place === 'query') differ('Next.js does not encode & + = in a capture for the query.');
    return `:${nameOf(part)}`;
  });
  return `${typeof origin === 'string' ? origin : ''}${texts.join('')}`;
}

function percentEncode(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
}

function parameterTest({ name, value }: { name: string; value: Part[] }): Test {
  const parts = value.map((part) =>
    isSlot(part)
      ? `(?<${nameOf(part)}>${valueOf(part, '.+')})`
      : escapeExpression(decodeParameter(part)),
  );
  if (parts.join('') === '') throw new Unsupported('Next.js cannot match an empty parameter.');
  return { type: 'query', key: decodeParameter(name), value: parts.join('') };
}

function testOf(condition: Condition, differ: Differ): Test {
  const { on, name, value, regex, caseSensitive } = condition;
  if (!name) throw new Unsupported('Next.js has no condition on the whole query.');
  if (!value) return { type: on, key: name };
  if (regex) {
    if (!caseSensitive) differ("Next.js tells upper from lower case in a condition's expression.");
    return { type: on, key: name, value: `.*(?:${javaScriptOf(value, true)}).*` };
  }
  const anyCase = (letter: string): string => `[${letter.toLowerCase()}${letter.toUpperCase()}]`;
  const text = escapeExpression(value);
  return { type: on, key: name, value: caseSensitive ? text : text.replace(/[a-z]/gi, anyCase) };
}

function nameOf({ name }: Slot): string {
  return name.replaceAll('-', '_');
}

function valueOf({ requirement, takesSlashes }: Slot, anything: string): string {
  if (!requirement) return takesSlashes ? '.*' : anything;
  const expression = javaScriptOf(requirement, false);
  return takesSlashes || anything === '.+' ? `(?:${expression})` : withinSegment(expression);
}

function withinSegment(expression: string): string {
  const parts = tokenize(expression).map(({ type, text }) =>
    type === 'set' && /^(?:\.|\[\^|\\[DWS])|\//.test(text) ? `(?:(?!/)${text})` : text,
  );
  return parts.join('');
}

/** An expression in the syntax that RE2 and JavaScript share, without captures. */
function javaScriptOf(written: string, keepsAnchors: boolean): string {
  const { body, flags } = parseDelimitedExpression(written);
  if (flags !== '' || /\\[pPQAzCx]|\[:|\(\?[a-zA-OQ-Z-]|[^!-~ ]|\[[^\]]*[()]|\[\^?\]/.test(body)) {
    throw new Unsupported('Next.js would read its expression otherwise.');
  }
  return tokenize(body)
    .filter(({ type }) => keepsAnchors || (type !== 'start' && type !== 'end'))
    .map((token) => (captureName(token) === null ? token.text : '(?:'))
    .join('');
}
