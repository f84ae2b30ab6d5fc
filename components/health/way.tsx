import clsx from 'clsx';
import { ArrowRight, CircleX, EyeOff, Flag, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { TONE_COLOURS } from '@/components/ui/badge';
import { UrlText } from '@/components/ui/url-text';
import type { Step } from '@/lib/features/health/schema';

const ENDS = {
  page: { Icon: Flag, words: 'Ends at the page', colours: TONE_COLOURS.success },
  // Not green: nobody has looked whether it works.
  arrives: { Icon: Flag, words: 'Ends at', colours: TONE_COLOURS.neutral },
  error: { Icon: CircleX, words: 'Fails at', colours: TONE_COLOURS.danger },
  loop: { Icon: RotateCcw, words: 'Back to', colours: TONE_COLOURS.danger },
  hidden: { Icon: EyeOff, words: 'Leaves your hosts at', colours: TONE_COLOURS.neutral },
};

/** The URLs that a visitor passes. Each leads to the redirect that answers it. */
export function Way({ steps, end }: { steps: Step[]; end: keyof typeof ENDS }): ReactNode {
  const { Icon, colours } = ENDS[end];
  const isEndless = end === 'loop' && new Set(steps.map(({ url }) => url)).size === steps.length;
  const words = isEndless ? 'And so on from' : ENDS[end].words;
  return (
    <ol className="flex min-w-0 flex-wrap items-center gap-1.5 text-xs">
      {steps.map(({ url, ruleId, status }, index) => {
        const isLast = index === steps.length - 1;
        return (
          <li key={index} className="flex max-w-full min-w-0 items-center gap-1.5">
            {index > 0 && (
              <span className="flex shrink-0 items-center gap-0.5 text-muted tabular-nums">
                {steps[index - 1]?.status}
                <ArrowRight className="size-3" />
              </span>
            )}
            <span
              className={clsx(
                'flex min-w-0 items-center gap-1.5 rounded-md px-2 py-0.5',
                isLast ? colours : 'border bg-subtle',
              )}
            >
              {isLast && <Icon className="size-3" />}
              {isLast && <span className="shrink-0 font-medium">{words}</span>}
              <UrlText value={url} href={ruleId && `/admin/redirects/${ruleId}`} />
              {isLast && status !== null && <span className="font-medium">{status}</span>}
            </span>
          </li>
        );
      })}
    </ol>
  );
}
