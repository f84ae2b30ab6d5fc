import clsx from 'clsx';
import { CornerDownRight, RotateCcw } from 'lucide-react';
import { use, type ReactNode } from 'react';
import { RuleLink } from '@/components/shared/rule-link';
import { StatusBadge } from '@/components/shared/status-badge';
import { Badge } from '@/components/ui/badge';
import { IconButton } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { formatExactTime } from '@/components/ui/format';
import { Input } from '@/components/ui/input';
import { useNow } from '@/components/ui/use-now';
import type { FormValues } from './form-values';
import { PreviewWarning } from './preview-warning';
import type { Example, PreviewState, Rival } from './use-preview';
import { FieldErrorsContext, useFormValues } from './use-rule-field';

interface PreviewPanelProps extends PreviewState {
  isIncomplete: boolean;
  /** Null until the editor replaces the generated example. */
  url: string | null;
  onUrlChange: (url: string | null) => void;
  className?: string;
}

export function PreviewPanel({
  url,
  onUrlChange,
  className,
  ...state
}: PreviewPanelProps): ReactNode {
  const { preview, isBehind } = state;
  const hasErrors = Object.keys(use(FieldErrorsContext)).length > 0;
  // Another kind is offered at the source field itself.
  const warnings = preview?.warnings.filter(({ fix }) => fix?.fields.match === undefined) ?? [];
  return (
    <section
      aria-label="Preview"
      className={clsx('min-w-0 space-y-3 rounded-lg border bg-subtle p-4', className)}
    >
      <Field label="Example address">
        <div className="flex gap-1">
          <Input
            mono
            placeholder="Any address to try"
            value={url ?? preview?.example?.url ?? ''}
            onChange={(event) => onUrlChange(event.target.value)}
            // Trying an address must not save the form.
            onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          />
          {url !== null && (
            <IconButton label="Make up an example" onClick={() => onUrlChange(null)}>
              <RotateCcw />
            </IconButton>
          )}
        </div>
      </Field>
      <div
        aria-live="polite"
        className={clsx(
          'space-y-3 wrap-anywhere transition-opacity',
          isBehind && preview && 'opacity-90',
        )}
      >
        {preview?.example ? (
          <Outcome example={preview.example} />
        ) : (
          <p className="text-muted">{whyNoExample(state, hasErrors)}</p>
        )}
        {warnings.map((warning) => (
          <PreviewWarning key={warning.message} {...warning} />
        ))}
      </div>
    </section>
  );
}

function whyNoExample(
  { preview, error, isIncomplete }: PreviewState & { isIncomplete: boolean },
  hasErrors: boolean,
): string {
  if (hasErrors) return 'Mend the marked field to see where a visitor would go.';
  if (isIncomplete) return 'Fill in the form to see where a visitor would go.';
  if (error) return `There is no preview. ${error.message}`;
  if (!preview) return 'Looking…';
  return (
    preview.refusal?.message ?? 'No example comes to mind for this source. Type one to try it.'
  );
}

function Outcome({ example: { answer, captures, miss, rivals } }: { example: Example }): ReactNode {
  const values = useFormValues();
  const now = useNow();
  const shownCaptures = Object.entries(captures).filter(([name]) => name !== '0');
  return (
    <>
      {answer ? (
        <div className="flex gap-2">
          <CornerDownRight className="mt-0.5 text-muted" />
          <p className="flex min-w-0 flex-wrap items-center gap-x-2 gap-y-1">
            <StatusBadge status={answer.status} />
            <code className="font-medium empty:hidden">{answer.location}</code>
          </p>
        </div>
      ) : (
        <p>
          <span className="font-medium">This redirect does not answer.</span> {miss}
        </p>
      )}
      {shownCaptures.length > 0 && (
        <ul className="flex flex-wrap gap-x-4 gap-y-1 font-mono text-xs">
          {shownCaptures.map(([name, text]) => (
            <li key={name}>
              <span className="text-muted">{/^\d$/.test(name) ? `$${name}` : `{${name}}`} =</span>{' '}
              {text || '""'}
            </li>
          ))}
        </ul>
      )}
      {answer && now !== null && (
        <p className="text-xs text-muted empty:hidden">{caveats(values, now)}</p>
      )}
      {rivals.length > 0 && (
        <ul aria-label="Other redirects for this address" className="space-y-3 border-t pt-3">
          {rivals.map((rival) => (
            <RivalRow key={rival.ruleId} rival={rival} />
          ))}
        </ul>
      )}
    </>
  );
}

function RivalRow({ rival: { ruleId, rule, wins, reason } }: { rival: Rival }): ReactNode {
  return (
    <li className="flex gap-2">
      <Badge tone={wins ? 'warning' : 'neutral'}>{wins ? 'Wins' : 'Loses'}</Badge>
      <div className="min-w-0 text-xs/5">
        <RuleLink id={ruleId}>
          <code>{rule}</code>
        </RuleLink>
        <p className="text-muted">
          Where both apply, {wins ? 'that one' : 'yours'} wins because it {reason}.
        </p>
      </div>
    </li>
  );
}

/** The example shows the redirect in force, so say when it is not. */
function caveats({ enabled, startsAt, endsAt, conditions }: FormValues, now: number): string {
  const notes = [
    !enabled && 'Only once it is enabled.',
    startsAt !== null && Date.parse(startsAt) > now && `Not before ${formatExactTime(startsAt)}.`,
    endsAt !== null && Date.parse(endsAt) <= now && 'Not any more: its end has passed.',
    conditions.length > 0 && 'For a visitor who meets the conditions.',
  ];
  return notes.filter(Boolean).join(' ');
}
