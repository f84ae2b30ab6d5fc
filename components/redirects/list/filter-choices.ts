import {
  Activity,
  CircleDot,
  Globe,
  Hash,
  Lock,
  MousePointerClick,
  PenLine,
  Shapes,
  Tag,
  type LucideIcon,
} from 'lucide-react';
import {
  CREATION_LABELS,
  INTEGRITY_LABELS,
  MATCH_LABELS,
  hostName,
  statusName,
  type Wording,
} from '@/components/shared/labels';
import type { Facets } from '@/components/shared/use-facets';
import type { MenuOption } from '@/components/ui/menu';
import { STATUSES } from '@/lib/core/engine';

import type { FilterName } from './use-list-state';

export interface FilterChoice<Name extends string = FilterName> {
  name: Name;
  label: string;
  icon: LucideIcon;
  /** A filter without options is not offered, though it still shows when a link sets it. */
  options: MenuOption[];
}

function worded(wordings: Record<string, Wording>): MenuOption[] {
  return Object.entries(wordings).map(([value, { label }]) => ({ value, label }));
}

function flag(whenTrue: string, whenFalse: string): MenuOption[] {
  return [
    { value: 'true', label: whenTrue },
    { value: 'false', label: whenFalse },
  ];
}

export function filterChoices(facets: Facets | undefined, countsHits: boolean): FilterChoice[] {
  const hosts = facets?.hosts.map((host) => ({ value: host, label: hostName(host) })) ?? [];
  const tags =
    facets?.tags
      .toSorted((a, b) => a.localeCompare(b))
      .map((tag) => ({ value: tag, label: tag })) ?? [];
  const statuses = STATUSES.map((status) => ({ value: String(status), label: statusName(status) }));
  const hits = countsHits ? [{ value: 'true', label: 'Never hit' }] : [];
  return [
    { name: 'host', label: 'Host', icon: Globe, options: hosts },
    { name: 'status', label: 'Status', icon: Hash, options: statuses },
    { name: 'match', label: 'Kind', icon: Shapes, options: worded(MATCH_LABELS) },
    { name: 'enabled', label: 'State', icon: CircleDot, options: flag('Enabled', 'Disabled') },
    { name: 'integrity', label: 'Integrity', icon: Activity, options: worded(INTEGRITY_LABELS) },
    { name: 'creationType', label: 'Creation', icon: PenLine, options: worded(CREATION_LABELS) },
    {
      name: 'protected',
      label: 'Protection',
      icon: Lock,
      options: flag('Protected', 'Not protected'),
    },
    { name: 'tag', label: 'Tag', icon: Tag, options: tags },
    { name: 'neverHit', label: 'Hits', icon: MousePointerClick, options: hits },
  ];
}
