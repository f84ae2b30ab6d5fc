import { expect, test } from 'vitest';
import { z } from 'zod';
import type { EndpointSpec } from '@/lib/entry/http/endpoint';
import { describeApi } from '@/lib/entry/openapi/describe-api';
import { apiBreaks, type ApiDocument } from './api-breaks';

type Spec = Partial<EndpointSpec>;

function documentOf(more: Spec, method: 'post' | 'put' = 'post') {
  const spec: EndpointSpec = { summary: 'Do it', permission: 'edit', ...more };
  return describeApi([{ method, path: '/x', spec }]) as ApiDocument;
}

const text = z.string();
const query = (a?: z.ZodType): Spec => ({ query: z.object(a && { a }) });
const body = (a?: z.ZodType): Spec => ({ body: z.object({ id: text, ...(a && { a }) }) });
const response = (a?: z.ZodType): Spec => ({ response: z.object(a && { a }) });
const action = (name: string, shape = {}) => z.object({ action: z.literal(name), ...shape });
const list = (shape: z.ZodRawShape) => z.array(z.object(shape)).nullable();

test.each<[string, Spec, Spec]>([
  ['parameters.query.a is gone', query(text), query()],
  ['parameters.query.a has become required', query(text.optional()), query(text)],
  ['parameters.query.a does not accept "c"', query(z.enum(['b', 'c'])), query(z.enum(['b']))],
  ['body has become required', {}, body()],
  ['body */* is gone', { bodyTypes: ['*/*'] }, { bodyTypes: ['text/csv'] }],
  ['body.a is gone', body(text.optional()), body()],
  ['body.a has become required', body(), body(text)],
  ['body.a has become required', body(text.default('')), body(text)],
  ['body.a does not accept every null', body(text.nullable()), body(text)],
  ['body.a does not accept every string', body(text), body(z.enum(['b']))],
  ['body.a does not accept every number', body(z.number()), body(z.int())],
  ['body.a does not accept 410', body(z.literal([301, 410])), body(z.literal([301, 302]))],
  ['body.a has a tighter maxLength', body(text.max(9)), body(text.max(8))],
  ['body.a has a tighter minimum', body(z.int()), body(z.int().min(0))],
  ['body.a refuses unknown fields', body(z.object({})), body(z.strictObject({}))],
  ['body.a[].b is gone', body(list({ b: text })), body(list({}))],
  [
    'body.a.id is gone',
    body(z.union([action('b'), action('c', { id: text })])),
    body(z.union([action('c'), action('b')])),
  ],
  ['200 is gone', {}, { status: 201 }],
  ['200 text/csv is gone', { responseTypes: ['text/csv'] }, {}],
  ['200.a is gone', response(text), response()],
  ['200.a can be missing', response(text), response(text.optional())],
  ['200.a can be null', response(text), response(text.nullable())],
  ['200.a can be integer', response(text), response(z.int())],
  ['200.a[].b is gone', response(list({ b: text })), response(list({}))],
  [
    '200.a.b is gone',
    response(z.object({ b: text }).meta({ id: 'Named' })),
    response(z.object({}).meta({ id: 'Renamed' })),
  ],
])('it finds that %s', (finding, old, now) => {
  expect(apiBreaks(documentOf(old), documentOf(now))).toEqual([`POST /x ${finding}`]);
});

test('it finds that a route or a method is gone', () => {
  expect(apiBreaks(documentOf({}), { paths: {} })).toEqual(['POST /x is gone']);
  expect(apiBreaks(documentOf({}), documentOf({}, 'put'))).toEqual(['POST /x is gone']);
});

test.each<[string, Spec, Spec]>([
  ['a new optional input', body(), { ...body(text.optional()), ...query(text.optional()) }],
  ['a new value of an input', body(z.enum(['b'])), body(z.enum(['c', 'b']))],
  ['a wider input', body(z.int().max(5)), body(z.number().nullish())],
  ['a new field in an answer', response(), response(text)],
  ['a new value in an answer', response(z.enum(['b'])), response(z.enum(['b', 'c']))],
  ['a narrower answer', response(text.nullish()), response(text)],
])('%s breaks nothing', (_, old, now) => {
  expect(apiBreaks(documentOf(old), documentOf(now))).toEqual([]);
});
