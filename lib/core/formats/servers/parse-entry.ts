import type { z } from 'zod';
import { Unsupported } from '../common/unsupported';

/** Checks one redirect of a JSON or TOML file, and names the field at fault. */
export function parseEntry<Entry>(schema: z.ZodType<Entry>, entry: unknown): Entry {
  const result = schema.safeParse(entry);
  if (result.success) return result.data;
  const field = result.error.issues[0]?.path.join('.');
  throw new Unsupported(
    field ? `"${field}" is missing, or has a value that cannot be read.` : 'This is no redirect.',
  );
}
