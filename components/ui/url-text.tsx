import clsx from 'clsx';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { CopyButton } from './copy-button';

const SHORT_ADDRESS = 24;
/** The last segment, or as much of its end as a narrow column can keep. */
const TAIL = /\/?[^/]{1,19}\/?$/u;

interface UrlTextProps {
  value: string;
  /** Makes it a link: to an admin screen, or in a new tab to an http(s) address. */
  href?: string | null;
  /** Adds a copy button, shown on hover and focus. */
  copyable?: boolean;
  className?: string;
}

/** An address on one line. Where room is short its middle goes, as the end tells addresses apart. */
export function UrlText({ value, href, copyable, className }: UrlTextProps): ReactNode {
  return (
    <span
      className={clsx(
        'group/url inline-flex max-w-full min-w-0 items-center align-bottom font-mono text-xs/5',
        className,
      )}
    >
      <Address value={value} href={href} />
      {copyable && (
        <CopyButton
          value={value}
          className="-my-0.5 size-6! group-focus-within/url:opacity-100 group-hover/url:opacity-100 pointer-fine:opacity-0"
        />
      )}
    </span>
  );
}

function Address({ value, href }: UrlTextProps): ReactNode {
  const tail = (value.length > SHORT_ADDRESS && TAIL.exec(value)?.[0]) || '';
  const text = (
    <>
      <span className="overflow-hidden text-ellipsis whitespace-pre">
        {value.slice(0, value.length - tail.length)}
      </span>
      <span className="shrink-0 whitespace-pre">{tail}</span>
    </>
  );
  const box = 'flex min-w-0 overflow-hidden rounded-xs';
  // Without the label, a screen reader would read the two halves as two words.
  const link = {
    title: value,
    'aria-label': value,
    className: clsx(box, 'underline-offset-2 hover:underline'),
  };
  if (href?.startsWith('/'))
    return (
      <Link href={href} prefetch={false} {...link}>
        {text}
      </Link>
    );
  if (href && /^https?:\/\//i.test(href))
    return (
      <a href={href} target="_blank" rel="noreferrer" {...link}>
        {text}
      </a>
    );
  return (
    <span title={value} className={box}>
      {text}
    </span>
  );
}
