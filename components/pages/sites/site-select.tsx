import type { ReactNode } from 'react';
import { Select } from '@/components/ui/input';
import type { Site } from '@/lib/core/model/content-schema';

interface SiteSelectProps {
  sites: Site[];
  value: string | undefined;
  onChange: (siteId: string) => void;
}

export function SiteSelect({ sites, value, onChange }: SiteSelectProps): ReactNode {
  return (
    <Select
      aria-label="Site"
      className="max-sm:grow sm:w-72 sm:shrink-0"
      value={value}
      onChange={({ target }) => onChange(target.value)}
    >
      {sites.map(({ id, name, host, basePath }) => (
        <option key={id} value={id}>
          {name === host + basePath ? name : `${name} · ${host}${basePath}`}
        </option>
      ))}
    </Select>
  );
}
