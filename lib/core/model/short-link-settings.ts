import { z } from 'zod';
import { withoutInvisible } from '@/lib/base/invisible';
import { tidyTarget } from './tidy';

const shortLinkPathSchema = z
  .string()
  .trim()
  .max(100)
  .regex(/^(?:\/[\w-]+)+$/, 'Write a path such as /go, of letters, digits, - and _.')
  .refine(
    (path) => !/^\/(?:admin|api|_next)(?:\/|$)/i.test(path),
    'Waypost uses this path itself.',
  );

function isPlainTarget(text: string): boolean {
  return /^(?:\/(?![/\\])|https?:\/\/)\P{Cc}*$/iu.test(text) && !tidyTarget(text).problem;
}

export const shortLinkSettingsSchema = z.object({
  shortLinkPath: shortLinkPathSchema,
  formerShortLinkPaths: z.array(shortLinkPathSchema).max(100),
  shortLinkFallback: z
    .string()
    .trim()
    .overwrite(withoutInvisible)
    .max(2048)
    .refine(isPlainTarget, 'Write a path such as /welcome, or a URL that starts with https://.')
    .nullable(),
});
