import {
  BrushCleaning,
  Dot,
  FileText,
  Globe,
  HeartPulse,
  Layers,
  RefreshCw,
  Pencil,
  Plus,
  Settings,
  Trash2,
  Undo2,
  Upload,
  type LucideIcon,
} from 'lucide-react';

interface KindLook {
  label: string;
  icon: LucideIcon;
}

const KINDS = new Map<string, KindLook>([
  ['create', { label: 'Created', icon: Plus }],
  ['update', { label: 'Edited', icon: Pencil }],
  ['delete', { label: 'Deleted', icon: Trash2 }],
  ['page', { label: 'Page', icon: FileText }],
  ['site', { label: 'Site', icon: Globe }],
  ['sync', { label: 'Sync with a CMS', icon: RefreshCw }],
  ['bulk', { label: 'Bulk action', icon: Layers }],
  ['remedy', { label: 'Remedy', icon: HeartPulse }],
  ['check', { label: 'Health check', icon: HeartPulse }],
  ['cleanup', { label: 'Clean-up', icon: BrushCleaning }],
  ['import', { label: 'Import', icon: Upload }],
  ['settings', { label: 'Settings', icon: Settings }],
  ['revert', { label: 'Undo', icon: Undo2 }],
]);

export function kindLook(kind: string): KindLook {
  return KINDS.get(kind) ?? { label: kind.charAt(0).toUpperCase() + kind.slice(1), icon: Dot };
}
