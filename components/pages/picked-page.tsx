import { useId, type ReactNode } from 'react';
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
  const contentId = useId();
  return (
    <button
      {...useFieldControl()}
      type="button"
      aria-labelledby={contentId}
      aria-haspopup="dialog"
      disabled={disabled}
      onClick={onClick}
      className="control text-left"
    >
      <span id={contentId} className="relative flex items-center gap-2">
        <span className="sr-only">{label}:</span>
        {icon}
        <span className="truncate font-medium">{title}</span>
        <UrlText value={address} className="flex-1 basis-24 text-muted" />
        {state}
      </span>
    </button>
  );
}
