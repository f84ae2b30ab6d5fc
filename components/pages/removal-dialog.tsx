import { useState, type ReactNode } from 'react';
import { Checkbox } from '@/components/ui/checkbox';
import { useSettled } from '@/components/ui/use-settled';
import { countOf } from '@/lib/base/count-of';
import type { ContentReport, Instead, TreeItem } from '@/lib/features/pages/schema';
import { ReviewDialog } from './review/review-dialog';
import { useDryRun } from './review/use-dry-run';
import { TargetInput } from './target-input';

const ANSWERS = [
  { value: 'redirect', label: 'A redirect', hint: 'To another page or URL' },
  { value: 'gone', label: 'Gone (410)', hint: 'Search engines drop it' },
  { value: 'missing', label: 'Not found (404)', hint: 'No redirect is made' },
] as const;
type Answer = (typeof ANSWERS)[number]['value'];

interface RemovalDialogProps {
  page: TreeItem;
  verb: 'Delete' | 'Unpublish';
  onTry: (instead: Instead | undefined) => Promise<ContentReport>;
  onConfirm: (instead: Instead | undefined) => Promise<unknown>;
  onClose: () => void;
}

/** Before a page goes: the rules that lead to it, and what visitors should get in its place. */
export function RemovalDialog(props: RemovalDialogProps): ReactNode {
  const { page, verb, onTry, onConfirm, onClose } = props;
  const [answer, setAnswer] = useState<Answer>('missing');
  const [target, setTarget] = useState('');
  const [retarget, setRetarget] = useState(true);
  const settledTarget = useSettled(target.trim());
  const instead = insteadOf(answer, settledTarget, retarget);
  const dryRun = useDryRun([verb, page.id, instead], () => onTry(instead));
  const below = (dryRun.data?.totals.pages ?? 1) - 1;
  const lacksTarget = answer === 'redirect' && (!instead || settledTarget !== target.trim());
  const consequence =
    verb === 'Unpublish'
      ? `${page.path} becomes a draft.${page.hasChildren ? ' What is below it stays published.' : ''}`
      : `${page.path} goes${below > 0 ? `, with ${countOf(below, 'page or file', 'pages and files')} below it` : ''}.`;
  return (
    <ReviewDialog
      danger
      title={`${verb} “${page.title}”?`}
      description={`${consequence} You can undo this.`}
      dryRun={dryRun}
      confirmLabel={`${verb} ${page.kind}`}
      disabledReason={lacksTarget && 'Enter where visitors should go.'}
      onConfirm={() => onConfirm(instead)}
      onClose={onClose}
    >
      {(page.published || page.hasChildren) && <Answers value={answer} onChange={setAnswer} />}
      {answer === 'redirect' && (
        <TargetInput
          label="Redirect to"
          hint="A path on the same host, or a whole URL."
          placeholder="/other-page"
          host={page.host}
          value={target}
          onChange={setTarget}
        />
      )}
      {answer !== 'missing' && Boolean(dryRun.data?.totals.pointing) && (
        <Checkbox
          label="Do the same for the redirects that lead here"
          hint="Protected redirects stay as they are."
          checked={retarget}
          onChange={() => setRetarget(!retarget)}
        />
      )}
    </ReviewDialog>
  );
}

function insteadOf(answer: Answer, target: string, retarget: boolean): Instead | undefined {
  if (answer === 'gone') return { status: 410, retarget };
  return answer === 'redirect' && target !== '' ? { target, retarget } : undefined;
}

function Answers(props: { value: Answer; onChange: (answer: Answer) => void }): ReactNode {
  return (
    <fieldset>
      <legend className="mb-1.5 font-medium">What visitors get instead</legend>
      <div className="grid gap-2 sm:grid-cols-3">
        {ANSWERS.map(({ value, label, hint }) => (
          <label
            key={value}
            className="flex cursor-pointer items-start gap-2 rounded-lg border px-3 py-2 has-checked:border-accent-ink has-checked:bg-accent-soft"
          >
            <input
              type="radio"
              name="instead"
              className="mt-1 accent-accent"
              checked={props.value === value}
              onChange={() => props.onChange(value)}
            />
            <span>
              <span className="block font-medium">{label}</span>
              <span className="text-xs text-muted">{hint}</span>
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
