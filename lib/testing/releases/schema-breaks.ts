export interface Schema {
  $ref?: string;
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  required?: string[];
  items?: Schema;
  [keyword: string]: unknown;
}

export interface Comparison {
  /** A caller sends an input, and reads an output. */
  side: 'input' | 'output';
  /** Each follows a `$ref` in its own document. */
  resolveOld(schema: Schema): Schema;
  resolveNew(schema: Schema): Schema;
}

const UPPER_LIMITS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'];
const LOWER_LIMITS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'];

/** How a caller that was written for the old schema would fail with the new one. */
export function schemaBreaks(old: Schema, now: Schema, at: string, how: Comparison): string[] {
  const olds = alternatives(old, how.resolveOld);
  const news = alternatives(now, how.resolveNew);
  const breaks = olds.flatMap((each) => {
    const tries = news
      .filter((other) => (how.side === 'input' ? fits(each, other) : fits(other, each)))
      .map((other) => alternativeBreaks(each, other, at, how));
    if (tries.length > 0) return tries.reduce((a, b) => (b.length < a.length ? b : a));
    // An answer that is never null any more breaks nobody.
    return how.side === 'input' ? `${at} does not accept ${nameOf(each)}` : [];
  });
  if (how.side === 'input') return breaks;
  const unexpected = news.filter((each) => !olds.some((other) => fits(each, other)));
  return [
    ...breaks,
    ...new Set(unexpected.map((each) => `${at} can be ${each.type ?? 'anything'}`)),
  ];
}

/** One schema for each type and, in an enum, for each value. */
function alternatives(given: Schema, resolve: (schema: Schema) => Schema): Schema[] {
  const { anyOf, oneOf, enum: values, ...schema } = resolve(given);
  // Patterns are not compared: whether one covers another cannot be told from their text.
  if (schema.allOf?.some((part) => !part.pattern)) throw new Error('Cannot compare an allOf.');
  const choices =
    anyOf ??
    oneOf ??
    values?.map((value) => ({ const: value })) ??
    (Array.isArray(schema.type) ? schema.type.map((type) => ({ type })) : undefined);
  return choices?.flatMap((each) => alternatives({ ...schema, ...each }, resolve)) ?? [schema];
}

/** Whether the type of `value` is one that `place` takes. */
function fits(value: Schema, place: Schema): boolean {
  const isNumber = value.type === 'integer' && place.type === 'number';
  return place.type === undefined || place.type === value.type || isNumber;
}

function alternativeBreaks(old: Schema, now: Schema, at: string, how: Comparison): string[] {
  const breaks = how.side === 'input' ? inputBreaks(old, now, at) : outputBreaks(old, now, at);
  for (const [name, field] of Object.entries(old.properties ?? {})) {
    const kept = now.properties?.[name];
    const place = `${at}.${name}`;
    breaks.push(...(kept ? schemaBreaks(field, kept, place, how) : [`${place} is gone`]));
  }
  for (const part of ['items', 'additionalProperties'] as const) {
    const [before, after] = [old[part], now[part]];
    if (typeof before !== 'object') continue;
    breaks.push(...schemaBreaks(before, typeof after === 'object' ? after : {}, `${at}[]`, how));
  }
  return breaks;
}

function inputBreaks(old: Schema, now: Schema, at: string): string[] {
  if ('const' in now && now.const !== old.const) return [`${at} does not accept ${nameOf(old)}`];
  const limit = (schema: Schema, name: string, none: number): number =>
    Number(schema[name] ?? none);
  const isClosed = (schema: Schema): boolean => schema.additionalProperties === false;
  const tighter = [
    ...UPPER_LIMITS.filter((name) => limit(now, name, Infinity) < limit(old, name, Infinity)),
    ...LOWER_LIMITS.filter((name) => limit(now, name, -Infinity) > limit(old, name, -Infinity)),
  ];
  return [
    ...missing(now.required, old.required).map((name) => `${at}.${name} has become required`),
    ...('const' in old ? [] : tighter.map((name) => `${at} has a tighter ${name}`)),
    ...(isClosed(now) && !isClosed(old) ? [`${at} refuses unknown fields`] : []),
  ];
}

function outputBreaks(old: Schema, now: Schema, at: string): string[] {
  return missing(old.required, now.required)
    .filter((name) => !old.properties?.[name] || now.properties?.[name])
    .map((name) => `${at}.${name} can be missing`);
}

function missing(names: string[] = [], from: string[] = []): string[] {
  return names.filter((name) => !from.includes(name));
}

function nameOf(schema: Schema): string {
  return 'const' in schema ? JSON.stringify(schema.const) : `every ${schema.type ?? 'value'}`;
}
