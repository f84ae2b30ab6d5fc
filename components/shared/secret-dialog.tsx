import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { CopyButton } from '@/components/ui/copy-button';
import { Dialog } from '@/components/ui/dialog';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';

interface SecretDialogProps {
  /** What it is called, such as "Token". */
  name: string;
  secret: string;
  description: string;
  onClose: () => void;
  /** How to use it. */
  children: ReactNode;
}

/** Shows a secret for the one time that it can be seen. */
export function SecretDialog({
  name,
  secret,
  description,
  onClose,
  children,
}: SecretDialogProps): ReactNode {
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={`Copy your ${name.toLowerCase()} now`}
      description={description}
      footer={
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      }
    >
      <div className="flex items-center gap-2">
        <Field label={name} hideLabel className="flex-1">
          <Input mono readOnly value={secret} onFocus={(event) => event.target.select()} />
        </Field>
        <CopyButton value={secret} label={`Copy the ${name.toLowerCase()}`} />
      </div>
      <p className="mt-3 text-muted">{children}</p>
    </Dialog>
  );
}
