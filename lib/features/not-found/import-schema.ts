import { z } from 'zod';
import { URL_FORMATS } from '@/lib/core/formats/url-lists/url-list';
import { tidyHost } from '@/lib/core/model/tidy';

const hostSchema = z.string().transform((text, context) => {
  const host = tidyHost(text.trim());
  if (host.problem === undefined && !host.value.includes('*')) return host.value;
  context.addIssue({ code: 'custom', message: 'Write one host, such as www.example.com.' });
  return z.NEVER;
});

export const deadUrlImportQuerySchema = z.strictObject({
  host: hostSchema.optional().describe('For the paths in the file that have no host'),
});

const count = (meaning: string): z.ZodInt => z.int().describe(meaning);

export const deadUrlImportReportSchema = z.object({
  format: z.enum(URL_FORMATS),
  added: count('URLs that are new in the inbox'),
  known: count('URLs that were in the inbox already'),
  covered: count('URLs that a redirect or a page answers'),
  notDead: count(
    'URLs with a status other than 404 and 410, or that worked again later in the log',
  ),
  noise: count("Scanners' probes"),
  ignored: count('URLs that the settings or an editor ignore'),
  forbidden: count('URLs on hosts that you may not work on'),
  noRoom: count('Rarely asked URLs, for which there was no room'),
  otherRequests: count('Lines of a log that are no GET or HEAD of a URL'),
  unreadable: count('Lines that could not be read'),
  unreadableLines: z
    .array(z.object({ line: z.int(), reason: z.string() }))
    .describe('The first of them'),
});

export type DeadUrlImportQuery = z.infer<typeof deadUrlImportQuerySchema>;
export type DeadUrlImportReport = z.infer<typeof deadUrlImportReportSchema>;
