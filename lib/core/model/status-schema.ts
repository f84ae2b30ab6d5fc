import { z } from 'zod';
import { STATUSES } from '@/lib/core/engine';

export const statusSchema = z.literal(STATUSES, {
  error: `Use one of these statuses: ${STATUSES.join(', ')}.`,
});
