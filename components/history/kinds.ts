import {
  BrushCleaning,
  Dot,
  EyeOff,
  FileText,
  Globe,
  HeartPulse,
  Inbox,
  Layers,
  RefreshCw,
  Pencil,
  Plus,
  Rocket,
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
  ['not-found', { label: 'Dead URL answered', icon: Inbox }],
  ['ignore', { label: 'Dead URL ignored', icon: EyeOff }],
  ['remedy', { label: 'Remedy', icon: HeartPulse }],
  ['check', { label: 'Health check', icon: HeartPulse }],
  ['cleanup', { label: 'Clean-up', icon: BrushCleaning }],
  ['import', { label: 'Import', icon: Upload }],
  ['relaunch', { label: 'Planner', icon: Rocket }],
  ['settings', { label: 'Settings', icon: Settings }],
  ['revert', { label: 'Undo', icon: Undo2 }],
]);

export function kindLook(kind: string): KindLook {
  return KINDS.get(kind) ?? { label: kind.charAt(0).toUpperCase() + kind.slice(1), icon: Dot };
}
