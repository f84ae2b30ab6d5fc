import { z } from 'zod';
import { STATUSES } from '@/lib/engine/rule';

export const statusSchema = z.literal(STATUSES, {
  error: `Use one of these statuses: ${STATUSES.join(', ')}.`,
});
