'use client';

import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './button';
import { formatNumber } from './format';
import { Select } from './input';

const PAGE_SIZES = [25, 50, 100, 250];

interface PaginationProps {
  /** From 1. */
  page: number;
  pageSize: number;
  total: number;
  onPageChange: (page: number) => void;
  onPageSizeChange?: (pageSize: number) => void;
}

export function Pagination({
  page,
  pageSize,
  total,
  onPageChange,
  onPageSizeChange,
}: PaginationProps): ReactNode {
  const first = Math.min((page - 1) * pageSize + 1, total);
  const last = Math.min(page * pageSize, total);
  const sizes = [...new Set([...PAGE_SIZES, pageSize])].sort((a, b) => a - b);
  return (
    <nav aria-label="Pages" className="flex w-full items-center gap-2">
      <p role="status" className="mr-auto text-muted tabular-nums">
        {formatNumber(first)}–{formatNumber(last)} of {formatNumber(total)}
      </p>
      {onPageSizeChange && total > Math.min(...sizes) && (
        <Select
          aria-label="Rows per page"
          className="max-sm:hidden"
          value={pageSize}
          onChange={(event) => onPageSizeChange(Number(event.target.value))}
        >
          {sizes.map((size) => (
            <option key={size} value={size}>
              {size} per page
            </option>
          ))}
        </Select>
      )}
      <IconButton
        label="Previous page"
        variant="secondary"
        disabledReason={page <= 1 && 'This is the first page'}
        onClick={() => onPageChange(page - 1)}
      >
        <ChevronLeft />
      </IconButton>
      <IconButton
        label="Next page"
        variant="secondary"
        disabledReason={last >= total && 'This is the last page'}
        onClick={() => onPageChange(page + 1)}
      >
        <ChevronRight />
      </IconButton>
    </nav>
  );
}
