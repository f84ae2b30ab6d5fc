import type { z } from 'zod';
import { WaypostError } from './errors';

/** Naming a fault in each item of a longer list would hold up visitors for seconds. */
const MAX_ITEMS_TO_NAME = 1000;

/** The input as its schema gives it, or an error with the first message for each field at fault. */
export function parseInput<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const options: z.core.ParseContextInternal<z.core.$ZodIssue> = {
    abortEarly: holdsLongList(input),
  };
  const result = schema.safeParse(input, options);
  if (result.success) return result.data;

  const fields = new Map<string, string>();
  for (const issue of result.error.issues) {
    const isUnknown = issue.code === 'unrecognized_keys';
    const paths = isUnknown ? issue.keys.map((key) => [...issue.path, key]) : [issue.path];
    for (const field of paths.map((path) => path.join('.'))) {
      if (!fields.has(field))
        fields.set(field, isUnknown ? 'There is no such field.' : issue.message);
    }
  }
  const summary = [...fields].map(([field, message]) => (field ? `${field}: ${message}` : message));
  throw new WaypostError('invalid', summary.slice(0, 5).join(' '), {
    fields: Object.fromEntries(fields),
  });
}

function holdsLongList(input: unknown): boolean {
  if (typeof input !== 'object' || input === null) return false;
  return Object.values(input).some(
    (value) => Array.isArray(value) && value.length > MAX_ITEMS_TO_NAME,
  );
}
