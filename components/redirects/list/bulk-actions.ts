import { Lock, LockOpen, Pause, Play, RotateCcw, Trash2, type LucideIcon } from 'lucide-react';
import { countOf } from '@/lib/base/count-of';
import type { EditableField } from '@/lib/core/model/rule-fields';
import type { BulkAction, BulkResult } from '@/lib/features/redirects/bulk-schema';

interface BulkWording {
  label: string;
  done: string;
  icon: LucideIcon;
  /** The field that the action sets, which an editor may be kept from. */
  field?: EditableField;
}

export const BULK_WORDING: Record<BulkAction, BulkWording> = {
  enable: { label: 'Enable', done: 'Enabled', icon: Play, field: 'enabled' },
  disable: { label: 'Disable', done: 'Disabled', icon: Pause, field: 'enabled' },
  protect: { label: 'Protect', done: 'Protected', icon: Lock, field: 'protected' },
  unprotect: { label: 'Unprotect', done: 'Unprotected', icon: LockOpen, field: 'protected' },
  resetHits: {
    label: 'Reset hits',
    done: 'Reset the hits of',
    icon: RotateCcw,
    field: 'countHits',
  },
  delete: { label: 'Delete', done: 'Deleted', icon: Trash2 },
};

export function describeOutcome(
  action: BulkAction,
  { count, skipped }: BulkResult,
): { message: string; description?: string } {
  const message =
    count === 0
      ? 'Nothing was changed'
      : `${BULK_WORDING[action].done} ${countOf(count, 'redirect')}`;
  if (skipped === 0) return { message };
  const kept = countOf(skipped, 'protected redirect was', 'protected redirects were');
  return { message, description: `${kept} kept.` };
}
