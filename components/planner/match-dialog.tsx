import { useState, type ReactNode } from 'react';
import { toast } from 'sonner';
import { api } from '@/components/api/client';
import { formatConfidence } from '@/components/suggestions/confidence';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Field } from '@/components/ui/field';
import { Select } from '@/components/ui/input';
import { countOf } from '@/lib/base/count-of';
import type { Plan } from '@/lib/features/planner/schema';
import { filesOf, NO_URLS, UrlSourceFields } from './url-source';
import { useMatching } from './use-matching';

const THRESHOLDS = [0.7, 0.8, 0.9, 0.95, 1];

export function MatchDialog({ plan, onClose }: { plan: Plan; onClose: () => void }): ReactNode {
  const [newUrls, setNewUrls] = useState(NO_URLS);
  const [threshold, setThreshold] = useState(plan.threshold);
  const { start, isBusy, errors, notice } = useMatching(['new'], (next) => {
    const description = `${countOf(next.counts.undecided, 'URL needs', 'URLs need')} a decision.`;
    toast.success('Matched again', { description });
    onClose();
  });
  const match = (): void =>
    start({
      files: { new: filesOf(newUrls) },
      send: (body, progress) =>
        api.stream('/plans/{id}/match', { id: plan.id, body, query: { threshold } }, progress),
    });
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title="Match again"
      description="Your decisions stay, and Waypost learns from them for the other URLs."
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" busy={isBusy} onClick={match}>
            Match again
          </Button>
        </>
      }
    >
      <div className="space-y-4">
        <Field label="A match needs no decision from a confidence of">
          <Select value={threshold} onChange={({ target }) => setThreshold(Number(target.value))}>
            {[...new Set([...THRESHOLDS, plan.threshold])].sort().map((value) => (
              <option key={value} value={value}>
                {formatConfidence(value)}
              </option>
            ))}
          </Select>
        </Field>
        <UrlSourceFields
          side="new"
          hint={
            plan.siteId === null
              ? `Only if the new site has changed. They replace all ${countOf(plan.newCount, 'new URL')}.`
              : "Only to use these instead of the site's pages, which are read anew otherwise."
          }
          error={errors.new}
          value={newUrls}
          onChange={setNewUrls}
        />
        {notice}
      </div>
    </Dialog>
  );
}
