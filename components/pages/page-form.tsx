import type { ReactNode } from 'react';
import { Button, LinkButton } from '@/components/ui/button';
import { useHotkey } from '@/components/ui/use-hotkey';
import { useLeaveGuard } from '@/components/ui/use-leave-guard';

interface PageFormProps {
  saveLabel: string;
  cancelHref: string;
  hasChanges: boolean;
  isBusy: boolean;
  onSave: () => void;
  children: ReactNode;
}

export function PageForm(props: PageFormProps): ReactNode {
  const { saveLabel, cancelHref, hasChanges, isBusy, onSave, children } = props;
  useLeaveGuard(hasChanges);
  useHotkey('mod+s', save);

  function save(): void {
    if (hasChanges && !isBusy) onSave();
  }

  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        save();
      }}
    >
      {children}
      <div className="sticky bottom-0 z-10 mt-6 flex gap-2 border-t bg-surface py-3">
        <Button
          type="submit"
          variant="primary"
          busy={isBusy}
          disabledReason={!hasChanges && 'Nothing has changed yet.'}
        >
          {saveLabel}
        </Button>
        <LinkButton href={cancelHref}>Cancel</LinkButton>
      </div>
    </form>
  );
}
