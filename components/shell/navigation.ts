import {
  BrushCleaning,
  CornerUpRight,
  Files,
  FlaskConical,
  HeartPulse,
  History,
  Inbox,
  LayoutDashboard,
  Link2,
  Rocket,
  Settings,
  Upload,
  Users,
  Webhook,
  type LucideIcon,
} from 'lucide-react';
import type { Permission } from '@/lib/core/model/permissions';

export interface NavigationItem {
  label: string;
  href: string;
  icon: LucideIcon;
  permission: Permission;
}

export const NAVIGATION: { heading?: string; items: NavigationItem[] }[] = [
  {
    items: [
      { label: 'Dashboard', href: '/admin', icon: LayoutDashboard, permission: 'read' },
      { label: 'Redirects', href: '/admin/redirects', icon: CornerUpRight, permission: 'read' },
      { label: 'Not found', href: '/admin/not-found', icon: Inbox, permission: 'read' },
      { label: 'Health', href: '/admin/health', icon: HeartPulse, permission: 'read' },
      { label: 'Short links', href: '/admin/short-links', icon: Link2, permission: 'read' },
      { label: 'Test tool', href: '/admin/redirects/test', icon: FlaskConical, permission: 'read' },
      { label: 'Import', href: '/admin/redirects/import', icon: Upload, permission: 'edit' },
      { label: 'Planner', href: '/admin/plans', icon: Rocket, permission: 'read' },
      { label: 'Pages', href: '/admin/pages', icon: Files, permission: 'read' },
      { label: 'Clean-up', href: '/admin/clean-up', icon: BrushCleaning, permission: 'edit' },
      { label: 'History', href: '/admin/history', icon: History, permission: 'read' },
    ],
  },
  {
    heading: 'Administration',
    items: [
      { label: 'Access', href: '/admin/people', icon: Users, permission: 'administer' },
      { label: 'Webhooks', href: '/admin/webhooks', icon: Webhook, permission: 'administer' },
      { label: 'Settings', href: '/admin/settings', icon: Settings, permission: 'administer' },
    ],
  },
];

/** The deepest item that holds the path. The dashboard holds only itself. */
export function currentItem(pathname: string): NavigationItem | undefined {
  return NAVIGATION.flatMap((group) => group.items)
    .filter(
      ({ href }) => pathname === href || (href !== '/admin' && pathname.startsWith(`${href}/`)),
    )
    .sort((a, b) => b.href.length - a.href.length)[0];
}
