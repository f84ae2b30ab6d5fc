'use client';

import { useId, type ReactNode } from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { useLeaveGuard } from '@/components/ui/use-leave-guard';
import { SavingForm } from './saving-form';

interface FormDialogProps<Values extends FieldValues> {
  form: UseFormReturn<Values>;
  title: string;
  saveLabel: string;
  onSave: (values: Values) => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

export function FormDialog<Values extends FieldValues>({
  form,
  title,
  saveLabel,
  onSave,
  onClose,
  children,
}: FormDialogProps<Values>): ReactNode {
  const formId = useId();
  const { isDirty, isSubmitting } = form.formState;
  useLeaveGuard(isDirty);

  // Cancel is deliberate. Escape or a click beside the dialog may be a slip.
  function dismiss(): void {
    if (!isDirty || window.confirm('Close this form? Your changes are not saved.')) onClose();
  }

  return (
    <Dialog
      open
      onOpenChange={dismiss}
      title={title}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" form={formId} variant="primary" busy={isSubmitting}>
            {saveLabel}
          </Button>
        </>
      }
    >
      <SavingForm id={formId} form={form} onSave={onSave}>
        {children}
      </SavingForm>
    </Dialog>
  );
}
