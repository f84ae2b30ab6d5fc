import type { RuleFields } from '@/lib/core/engine';
import type { Fix } from '@/lib/core/model/warning';

/** Something in a valid rule that is probably not what its editor meant. */
export interface Slip {
  message: string;
  fix?: Fix;
}

/** Looks for one kind of slip. */
export type SlipCheck = (rule: RuleFields) => Slip | null;
