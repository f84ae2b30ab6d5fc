import { z } from 'zod';
import { draftSchema } from './rule-fields';

const fixSchema = z.object({
  label: z.string().describe('As on its button'),
  fields: draftSchema.partial().describe('To save over the redirect'),
});
export type Fix = z.infer<typeof fixSchema>;

/** Something that an editor should know about a change which is allowed. */
export const warningSchema = z.object({
  message: z.string(),
  ruleId: z.string().optional().describe('Another redirect that takes part'),
  fix: fixSchema.optional(),
  unknownHost: z.string().optional().describe('Settle it with the remedy markHost'),
});
export type Warning = z.infer<typeof warningSchema>;
