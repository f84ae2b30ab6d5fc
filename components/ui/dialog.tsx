'use client';

import clsx from 'clsx';
import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useRef, type ReactNode } from 'react';

export interface DialogProps {
  open: boolean;
  onOpenChange: (open: boolean) => void;
  title: ReactNode;
  description?: ReactNode;
  /** Buttons, the main one last. A submit button reaches its form by the `form` attribute. */
  footer?: ReactNode;
  children?: ReactNode;
}

const WIDTHS = { sm: 'max-w-md', md: 'max-w-lg', lg: 'max-w-3xl' };
const SIDES = { left: 'left-0 w-72', right: 'right-0 w-full max-w-xl' };

export function Dialog({
  size = 'md',
  ...props
}: DialogProps & { size?: keyof typeof WIDTHS }): ReactNode {
  return (
    <Modal
      {...props}
      className={clsx('inset-x-3 top-[10dvh] mx-auto max-h-[84dvh] rounded-xl', WIDTHS[size])}
    />
  );
}

/** A dialog along one edge of the window. */
export function Sheet({
  side = 'right',
  ...props
}: DialogProps & { side?: keyof typeof SIDES }): ReactNode {
  return <Modal {...props} className={clsx('inset-y-0 rounded-none border-y-0', SIDES[side])} />;
}

function Modal({
  open,
  onOpenChange,
  title,
  description,
  footer,
  className,
  children,
}: DialogProps & { className: string }): ReactNode {
  // Radix returns focus only to a trigger of its own, and these dialogs are opened by state.
  const opener = useRef<Element | null>(null);
  return (
    <Radix.Root open={open} onOpenChange={onOpenChange}>
      <Radix.Portal>
        <Radix.Overlay className="backdrop" />
        <Radix.Content
          className={clsx('overlay fixed flex flex-col', className)}
          {...(!description && { 'aria-describedby': undefined })}
          onOpenAutoFocus={() => {
            opener.current = document.activeElement;
          }}
          onCloseAutoFocus={() => {
            if (opener.current instanceof HTMLElement) opener.current.focus();
          }}
          onInteractOutside={(event) => {
            const isOnToast =
              event.target instanceof Element && event.target.closest('[data-sonner-toaster]');
            if (isOnToast) event.preventDefault();
          }}
        >
          <div className="space-y-1 px-5 pt-4 pr-12 pb-3 wrap-anywhere">
            <Radix.Title className="text-base font-semibold tracking-tight">{title}</Radix.Title>
            {description && (
              <Radix.Description className="text-muted">{description}</Radix.Description>
            )}
          </div>
          {children && (
            <div className="min-h-0 flex-1 overflow-y-auto px-5 pt-1 pb-5">{children}</div>
          )}
          {footer && (
            <div
              className={clsx('flex flex-wrap justify-end gap-2 px-5 py-3', children && 'border-t')}
            >
              {footer}
            </div>
          )}
          <Radix.Close
            aria-label="Close"
            className="absolute top-3.5 right-3.5 rounded-md p-1.5 text-muted hover:bg-hover hover:text-ink"
          >
            <X />
          </Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
