import { expect, test } from 'vitest';
import { z } from 'zod';
import type { WaypostError } from './errors';
import { parseInput } from './parse-input';

function faultsAmong(length: number): string[] {
  const schema = z.object({ pages: z.array(z.object({ path: z.string() })) });
  try {
    parseInput(schema, { pages: Array.from({ length }, () => ({ url: '/misnamed' })) });
    return [];
  } catch (error) {
    return Object.keys((error as WaypostError).details.fields!);
  }
}

test('each fault of a short list is named, and only the first of a long one', () => {
  expect(faultsAmong(2)).toEqual(['pages.0.path', 'pages.1.path']);
  expect(faultsAmong(5000)).toEqual(['pages.0.path']);
});
