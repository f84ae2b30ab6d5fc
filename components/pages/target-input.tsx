import { FileQuestion, FileSearch, Pencil } from 'lucide-react';
import { useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Button, IconButton } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { parseTarget } from '@/lib/core/engine';
import { referenceTo } from '@/lib/core/model/page-paths';
import { PageIcon, PageState } from './page-marks';
import { PagePicker } from './page-picker';
import { PickedPage } from './picked-page';
import { usePage } from './use-pages';

interface TargetInputProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  label: string;
  hint: ReactNode;
  error?: ReactNode;
  /** The picker starts at this host's site. */
  host: string;
  value: string;
  onChange: (target: string) => void;
}

const PICKED_HINT = 'The redirect follows it, wherever it moves.';

/** A target, typed or picked. A `page:12` shows as that page's title and present address. */
export function TargetInput(props: TargetInputProps): ReactNode {
  const { label, hint, error, host, value, onChange, ...input } = props;
  const row = useRef<HTMLDivElement>(null);
  const [isPicking, setPicking] = useState(false);
  // Or the input would vanish at `page:1`, on the way to `page:12`.
  const [isTyping, setTyping] = useState(false);
  const { reference, rest } = parseTarget(value);
  const additions = reference === null ? '' : rest;
  const isPicked = reference !== null && !isTyping;

  function typeInstead(): void {
    flushSync(() => setTyping(true));
    row.current?.querySelector('input')?.focus();
    row.current?.querySelector('input')?.select();
  }

  return (
    <>
      <Field label={label} error={error} hint={isPicked && !input.disabled ? PICKED_HINT : hint}>
        <div ref={row} className="flex gap-2">
          {isPicked ? (
            <Reference
              {...{ label, reference, additions }}
              disabled={input.disabled}
              onClick={() => setPicking(true)}
            />
          ) : (
            <Input
              mono
              {...input}
              value={value}
              onBlur={() => setTyping(false)}
              onChange={({ target }) => {
                setTyping(true);
                onChange(target.value);
              }}
            />
          )}
          {!input.disabled && isPicked && (
            <IconButton label="Type an address instead" variant="secondary" onClick={typeInstead}>
              <Pencil />
            </IconButton>
          )}
          {!input.disabled && (
            <Button icon={<FileSearch />} onClick={() => setPicking(true)}>
              <span className="max-sm:sr-only">Choose a page</span>
            </Button>
          )}
        </div>
      </Field>
      {isPicking && (
        <PagePicker
          title="Choose a page or file"
          host={host}
          obstacle={({ published }) => !published && 'Visitors cannot see a draft'}
          onClose={() => setPicking(false)}
          onPick={(page) => {
            onChange(referenceTo(page) + additions);
            setPicking(false);
          }}
        />
      )}
    </>
  );
}

interface ReferenceProps {
  label: string;
  reference: string;
  /** The query and fragment. */
  additions: string;
  disabled?: boolean;
  onClick: () => void;
}

function Reference({ reference, additions, ...control }: ReferenceProps): ReactNode {
  const { data: page, isPending } = usePage(reference.slice(reference.indexOf(':') + 1));
  if (!page || referenceTo(page) !== reference) {
    return (
      <PickedPage
        {...control}
        icon={<FileQuestion className="text-muted" />}
        title={isPending ? 'Loading…' : 'Not found'}
        address={reference + additions}
      />
    );
  }
  return (
    <PickedPage
      {...control}
      icon={<PageIcon page={page} />}
      title={page.title}
      address={page.host + page.path + additions}
      state={<PageState page={page} />}
    />
  );
}
