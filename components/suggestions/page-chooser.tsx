import { useQuery } from '@tanstack/react-query';
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Callout } from '@/components/ui/callout';
import { Dialog } from '@/components/ui/dialog';
import { ErrorState } from '@/components/ui/empty-state';
import { Input } from '@/components/ui/input';
import { SkeletonRows } from '@/components/ui/skeleton';
import { enterTree, moveInTree } from '@/components/ui/tree-keys';
import { UrlText } from '@/components/ui/url-text';
import { useSettled } from '@/components/ui/use-settled';
import { Confidence } from './confidence';
import type { PageChoice, PageSearch } from './page-search';

const TYPED = { url: /^https?:\/\/./i, 'path-or-url': /^(\/|https?:\/\/.)/i };

interface PageChooserProps {
  title: string;
  description?: ReactNode;
  /** Best first. They show until something is typed. */
  candidates: readonly PageChoice[];
  /** Such as `searchSitePages(siteId)`. Without it, an address can only be typed. */
  search?: PageSearch;
  /** Offers a typed path or URL as it is, as a choice with nothing but that `path`. */
  allowsTyped?: keyof typeof TYPED;
  /** Why the last choice was refused. */
  error?: string | null;
  footer?: ReactNode;
  onChoose: (choice: PageChoice) => void;
  onClose: () => void;
}

/** A dialog that offers the suggested pages, and a search for any other. */
export function PageChooser(props: PageChooserProps): ReactNode {
  const { title, description, candidates, search, allowsTyped, error, footer, onChoose } = props;
  const [input, setInput] = useState('');
  const text = input.trim();
  const q = useSettled(text);
  const isSearching = search !== undefined && (text !== '' || candidates.length === 0);
  const found = useQuery({
    queryKey: ['page-chooser', useId(), q],
    queryFn: ({ signal }) => search?.(q, signal) ?? [],
    enabled: isSearching,
    gcTime: 0,
  });
  const isAddress = allowsTyped !== undefined && TYPED[allowsTyped].test(text);
  const isLoading = isSearching && !found.isError && (!found.data || q !== text);
  const searchLabel = allowsTyped ? 'Search the pages, or type a URL' : 'Search the pages';
  const label = search ? searchLabel : 'Type a path or URL';

  const list = useRef<HTMLDivElement>(null);
  const isEnterWaiting = useRef(false);
  useEffect(() => {
    if (isLoading || !isEnterWaiting.current) return;
    isEnterWaiting.current = false;
    focusFirstChoice(list.current);
  }, [isLoading]);

  /** Enter does not choose at once: half a search could pass for a path. */
  function handleEnter(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    if (isLoading) isEnterWaiting.current = true;
    else focusFirstChoice(list.current);
  }

  function renderFound(): ReactNode {
    if (found.isError) return <ErrorState error={found.error} onRetry={found.refetch} />;
    if (!found.data || q !== text) return <SkeletonRows count={3} />;
    const pages = found.data.toSorted((a, b) => Number(b.path === text) - Number(a.path === text));
    if (pages.length > 0) return <Choices label="Pages" choices={pages} {...{ onChoose }} />;
    return !isAddress && <p className="px-2 py-3 text-muted">No published page matches.</p>;
  }

  return (
    <Dialog open size="lg" {...{ title, description, footer }} onOpenChange={props.onClose}>
      <div className="space-y-2" onKeyDown={enterTree}>
        <Input
          type="search"
          aria-label={label}
          placeholder={label}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          value={input}
          onChange={({ target }) => {
            isEnterWaiting.current = false;
            setInput(target.value);
          }}
          onKeyDown={handleEnter}
        />
        {error && <Callout tone="danger">{error}</Callout>}
        <div
          ref={list}
          className="-mx-2 h-[min(20rem,44dvh)] overflow-y-auto"
          onKeyDown={moveInTree}
        >
          {!isSearching && !isAddress && candidates.length > 0 && (
            <Choices label="Suggested" choices={candidates} onChoose={onChoose} />
          )}
          {isSearching && renderFound()}
          {isAddress && !isLoading && !found.data?.some(({ path }) => path === text) && (
            <Choices label="As typed" choices={[{ path: text }]} onChoose={onChoose} />
          )}
          {!search && !isAddress && (
            <p className="px-2 py-3 text-muted">Start with / or https://.</p>
          )}
        </div>
      </div>
    </Dialog>
  );
}

function focusFirstChoice(list: HTMLElement | null): void {
  list?.querySelector<HTMLElement>('[data-tree-stop]')?.focus();
}

interface ChoicesProps extends Pick<PageChooserProps, 'onChoose'> {
  label: string;
  choices: readonly PageChoice[];
}

function Choices({ label, choices, onChoose }: ChoicesProps): ReactNode {
  return (
    <div role="group" aria-label={label}>
      <p className="px-2 pt-2 pb-1 text-xs font-medium text-muted">{label}</p>
      {choices.map((choice) => (
        <button
          key={choice.target ?? choice.path}
          type="button"
          data-tree-stop
          className="flex w-full items-center gap-3 rounded-md px-2 py-1.5 text-left -outline-offset-2 hover:bg-subtle"
          onClick={() => onChoose(choice)}
        >
          <span className="flex min-w-0 flex-1 flex-col items-start">
            {choice.title && (
              <span className="max-w-full truncate font-medium">{choice.title}</span>
            )}
            <UrlText value={choice.path} />
            {choice.reason && <span className="text-xs text-muted">{choice.reason}</span>}
          </span>
          {choice.confidence !== undefined && <Confidence value={choice.confidence} />}
        </button>
      ))}
    </div>
  );
}
