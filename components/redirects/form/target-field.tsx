import { Plus } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { TargetInput } from '@/components/pages/target-input';
import { statusName } from '@/components/shared/labels';
import { Button } from '@/components/ui/button';
import { isRedirectStatus } from '@/lib/core/engine';
import { capturesOffered } from '@/lib/core/engine/analysis';
import { useFormValues, useRuleField } from './use-rule-field';

export function TargetField({ autoFocus }: { autoFocus: boolean }): ReactNode {
  const { label, value, set, error, lock } = useRuleField('target');
  const values = useFormValues();
  const input = useRef<HTMLInputElement>(null);
  const sendsOn = isRedirectStatus(values.status);
  const captures = sendsOn && lock === undefined ? capturesOffered(values) : [];

  function insert(capture: string): void {
    const start = input.current?.selectionStart ?? value.length;
    const end = input.current?.selectionEnd ?? start;
    flushSync(() => set(value.slice(0, start) + capture + value.slice(end)));
    input.current?.focus();
    input.current?.setSelectionRange(start + capture.length, start + capture.length);
  }

  const hint = sendsOn
    ? 'Where visitors go: a path on the same host, or a whole URL.'
    : `${statusName(values.status)} sends nobody on. Choose another status in the Target tab to set one.`;
  return (
    <div className="space-y-2">
      <TargetInput
        label={label}
        error={error}
        hint={lock ?? hint}
        host={values.host}
        ref={input}
        name="target"
        autoFocus={autoFocus}
        placeholder={sendsOn ? '/new-page' : 'No target'}
        disabled={lock !== undefined || !sendsOn}
        value={sendsOn ? value : ''}
        onChange={set}
      />
      {captures.length > 0 && (
        <div className="flex flex-wrap items-center gap-1.5">
          <span className="text-xs text-muted">Carry over from the source:</span>
          {captures.map((capture) => (
            <Button
              key={capture}
              size="sm"
              icon={<Plus className="size-3" />}
              onClick={() => insert(capture)}
            >
              <code className="text-xs">{capture}</code>
              {capture.startsWith('$') && (
                <span className="text-xs font-normal text-muted">
                  {values.match === 'prefix' ? 'the rest of the address' : describeGroup(capture)}
                </span>
              )}
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}

function describeGroup(capture: string): string {
  return capture === '$0' ? 'all that matched' : `brackets ${capture.slice(1)}`;
}
