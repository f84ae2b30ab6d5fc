import type { ReactNode } from 'react';
import { useFieldControl } from '@/components/ui/field';
import { UrlText } from '@/components/ui/url-text';

interface PickedPageProps {
  /** The name of the Field around it. */
  label: string;
  icon: ReactNode;
  title: string;
  address?: string;
  state?: ReactNode;
  disabled?: boolean;
  onClick: () => void;
}

/** A Field's control that shows a chosen page, and opens the picker. */
export function PickedPage(props: PickedPageProps): ReactNode {
  const { label, icon, title, address = '', state, disabled, onClick } = props;
  return (
    <button
      {...useFieldControl()}
      type="button"
      aria-label={`${label}: ${title} ${address}`}
      aria-haspopup="dialog"
      disabled={disabled}
      onClick={onClick}
      className="control flex items-center gap-2 text-left"
    >
      {icon}
      <span className="truncate font-medium">{title}</span>
      <UrlText value={address} className="flex-1 basis-24 text-muted" />
      {state}
    </button>
  );
}
