import {
  columnVisibilityFeature,
  rowSelectionFeature,
  rowSortingFeature,
  tableFeatures,
  type ReactTable,
} from '@tanstack/react-table';
import type { Redirect } from '@/lib/core/model/rule-fields';

interface ColumnLook {
  /** In the wide layout. The host's follows its content; source and target share the rest. */
  width?: number;
  /** Classes that place the cell in the narrow layout, which leaves out a column without them. */
  narrow?: string;
  numeric?: boolean;
}

export const features = tableFeatures({
  columnVisibilityFeature,
  rowSelectionFeature,
  rowSortingFeature,
  columnMeta: {} as ColumnLook,
});

export type Features = typeof features;
export type RedirectTable = ReactTable<Features, Redirect>;
