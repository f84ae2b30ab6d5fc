import { z } from 'zod';

const EMAIL_ADVICE = 'Enter an e-mail address, such as editor@example.com.';

export const emailSchema = z
  .string(EMAIL_ADVICE)
  .trim()
  .max(254, EMAIL_ADVICE)
  .regex(z.regexes.html5Email, EMAIL_ADVICE)
  .toLowerCase();
