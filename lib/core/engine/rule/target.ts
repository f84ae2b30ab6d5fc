import { splitOrigin } from '../url/address';
import type { RuleFields } from './rule';

/** `$1` or `{name}`: a place in a target that is filled in for each request. */
export interface TargetValue {
  /** The capture's number or name. */
  name: string;
  written: string;
}

/** Text as the editor wrote it, or a value. */
export type TargetPart = string | TargetValue;

export interface Target {
  /** `content` is a page or file. Only a damaged rule has an `invalid` target. */
  kind: 'path' | 'url' | 'content' | 'invalid';
  /** As in `https://example.org`. It ends at the first value, and is empty unless this is a URL. */
  origin: string;
  /** As in `page:12` or `file:7`. */
  reference: string | null;
  /** The path, query and fragment that follow the origin or the reference. */
  rest: string;
  /** The rest, split at its values. */
  parts: readonly TargetPart[];
  values: readonly TargetValue[];
}

/** A `?` or `*` copied along from the source is accepted. */
const VALUE = /\$(\d)|\{([A-Za-z_][\w-]*)[?*]?\}/g;
/** Other tools' ways to write a value: `\1`, `${1}`, `$name`, `$<name>`, and anything in braces. */
const LOOKALIKE = /\\(\d)|\$<?([A-Za-z_]\w*)>?|\{\{([^{}]*)\}\}|\$?\{([^{}]*)\}/g;
const VALUE_START = /[${]/;
const CONTENT_REFERENCE = /^(?:page|file):[^?#]+/;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const NO_VALUES: readonly TargetValue[] = [];

/** Reads a target by its syntax alone. For what a rule does with it, use `targetOf`. */
export function parseTarget(text: string): Target {
  return read(text, true);
}

/** A rule's target as the engine reads it. An exact rule captures nothing, so its `$0` is text. */
export function targetOf({ match, target }: Pick<RuleFields, 'match' | 'target'>): Target {
  return read(target ?? '', match !== 'exact');
}

/** Whether the target always leads to one path. Its query and fragment may still vary. */
export function hasFixedPath({ parts: [start], values }: Target): boolean {
  return values.length === 0 || /[?#]/.test(String(start));
}

/** The target with each value rewritten. */
export function replaceValues(text: string, replace: (value: TargetValue) => string): string {
  const parts = splitAtValues(text);
  return parts.map((part) => (typeof part === 'string' ? part : replace(part))).join('');
}

/** What is written like a value but is not one, with the name that it seems to use. */
export function valueLookalikes(
  text: string,
): { written: string; name: string; hasTransform: boolean }[] {
  if (!/[\\${]/.test(text)) return [];
  return [...text.matchAll(LOOKALIKE)]
    .filter(([written]) => written.replace(VALUE, '') !== '')
    .map(([written, number, bare, doubled, braced = doubled ?? '']) => ({
      written,
      name: number ?? bare ?? braced.replace(/\|.*/s, '').trim(),
      hasTransform: /^[\w.-]+\|[a-z]/.test(braced),
    }));
}

/** Keeps `$1` or `{name}` in a URL from being read as a value. */
export function asLiteralTarget(url: string): string {
  return url.replace(/[{}]|\$(?=\d)/g, encodeURIComponent);
}

function read(text: string, hasValues: boolean): Target {
  const isPath = text[0] === '/';
  const reference = isPath ? null : (CONTENT_REFERENCE.exec(text)?.[0] ?? null);
  const origin = isPath ? '' : (splitOrigin(text)[0].split(VALUE_START, 1)[0] ?? '');
  const rest = text.slice((reference ?? origin).length);
  const kind = isPath ? 'path' : reference ? 'content' : origin ? 'url' : kindOfBare(text);
  if (!hasValues || !VALUE_START.test(rest)) {
    return { kind, origin, reference, rest, parts: [rest], values: NO_VALUES };
  }
  const parts = splitAtValues(rest);
  const values = parts.filter((part) => typeof part !== 'string');
  return { kind, origin, reference, rest, parts, values };
}

function kindOfBare(text: string): Target['kind'] {
  return text === '' || SCHEME.test(text) ? 'invalid' : 'path';
}

/** Text and values alternate, with text, which may be empty, at both ends. */
function splitAtValues(text: string): TargetPart[] {
  const parts: TargetPart[] = [];
  let position = 0;
  for (const { 0: written, 1: number, 2: name, index } of text.matchAll(VALUE)) {
    parts.push(text.slice(position, index), { name: number ?? name ?? '', written });
    position = index + written.length;
  }
  parts.push(text.slice(position));
  return parts;
}
