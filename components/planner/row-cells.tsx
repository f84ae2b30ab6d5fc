import { CornerDownRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Confidence } from '@/components/suggestions/confidence';
import { Badge } from '@/components/ui/badge';
import { UrlText } from '@/components/ui/url-text';
import { countOf } from '@/lib/base/count-of';
import { outcomeOf, type Row } from '@/lib/features/planner/schema';

export function OldUrlCell({ row: { path, hits, note, problem } }: { row: Row }): ReactNode {
  return (
    <>
      <UrlText value={path} />
      <Remarks remarks={[hits > 0 && countOf(hits, 'hit'), !problem && note]} />
      {problem && <p className="text-xs wrap-anywhere text-danger">{problem}</p>}
    </>
  );
}

export function NewUrlCell({ row, showsState }: { row: Row; showsState: boolean }): ReactNode {
  const { state, decision, target, candidates, decidedBy } = row;
  const suggestion = state === 'undecided' || state === 'matched' ? candidates[0] : undefined;
  const path = target ?? suggestion?.path;
  const others =
    suggestion && candidates.length > 1 && countOf(candidates.length - 1, 'other candidate');
  const isNamed = path !== undefined || state === 'undecided';
  return (
    <div className="flex min-w-0 gap-1.5">
      <CornerDownRight className="mt-1 size-3.5 text-muted md:hidden" />
      <div className="min-w-0 flex-1">
        <div className="flex min-w-0 items-center gap-2">
          {path !== undefined && <UrlText value={path} />}
          {path === undefined && state === 'undecided' && (
            <span className="text-muted">No suggestion</span>
          )}
          {!isNamed && (
            <Badge tone={decision === 'gone' ? 'warning' : 'neutral'}>{outcomeOf(row)}</Badge>
          )}
          {suggestion && <Confidence value={suggestion.confidence} />}
        </div>
        <Remarks
          remarks={[
            showsState && isNamed && !decidedBy && outcomeOf(row),
            suggestion?.reason,
            others,
            decidedBy && `Decided by ${decidedBy}`,
          ]}
        />
      </div>
    </div>
  );
}

function Remarks({ remarks }: { remarks: (string | false | null | undefined)[] }): ReactNode {
  const text = remarks.filter(Boolean).join(' · ');
  return text && <p className="text-xs wrap-anywhere text-muted">{text}</p>;
}
