'use client';

import { useRouter } from 'next/navigation';
import { useState, type FormEvent, type ReactNode } from 'react';
import { api } from '@/components/api/client';
import { useSites } from '@/components/pages/sites/use-sites';
import { Button } from '@/components/ui/button';
import { Card, Section } from '@/components/ui/card';
import { Field } from '@/components/ui/field';
import { formatNumber } from '@/components/ui/format';
import { Input, Select } from '@/components/ui/input';
import { PageHeader } from '@/components/ui/page-header';
import { useLeaveGuard } from '@/components/ui/use-leave-guard';
import { MAX_OLD_URLS } from '@/lib/features/planner/schema';
import { filesOf, NO_URLS, UrlSourceFields } from './url-source';
import { useMatching } from './use-matching';

const FIELDS = ['old', 'new', 'oldHost', 'newHost', 'name'];

export function NewPlan(): ReactNode {
  const router = useRouter();
  const { data: sites = [] } = useSites();
  const [oldUrls, setOldUrls] = useState(NO_URLS);
  const [newUrls, setNewUrls] = useState(NO_URLS);
  const [siteId, setSiteId] = useState('');
  const { start, isBusy, errors, notice } = useMatching(FIELDS, ({ id }) =>
    router.push(`/admin/plans/${id}`),
  );
  const files = { old: filesOf(oldUrls), new: siteId ? [] : filesOf(newUrls) };
  useLeaveGuard(files.old.length + files.new.length > 0 && !isBusy);

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (isBusy) return;
    const form = new FormData(event.currentTarget);
    const typed = (name: string): string => String(form.get(name) ?? '').trim();
    const query = {
      name: typed('name'),
      oldHost: typed('oldHost'),
      newHost: typed('newHost'),
      siteId,
    };
    start({ files, send: (body, progress) => api.stream('/plans', { body, query }, progress) });
  }

  return (
    <form className="max-w-4xl" onSubmit={submit}>
      <PageHeader
        title="New plan"
        back={{ href: '/admin/plans', label: 'Planner' }}
        description="Waypost proposes a new URL for each old one. Visitors notice nothing until you apply the plan."
      />
      <div className="grid gap-5 md:grid-cols-2">
        <Section title="The old site">
          <Card className="space-y-4">
            <UrlSourceFields
              side="old"
              hint={`Sitemaps, crawls, access logs or lists. Up to ${formatNumber(MAX_OLD_URLS)} URLs.`}
              error={errors.old}
              value={oldUrls}
              onChange={setOldUrls}
            />
            <Field
              label="Old host"
              optional
              hint="For logs and paths, which name none."
              error={errors.oldHost}
            >
              <Input mono name="oldHost" placeholder="As in the URLs" />
            </Field>
          </Card>
        </Section>
        <Section title="The new site">
          <Card className="space-y-4">
            {sites.length > 0 && (
              <Field label="Take the new URLs from" error={siteId && errors.new}>
                <Select value={siteId} onChange={({ target }) => setSiteId(target.value)}>
                  <option value="">A sitemap or list</option>
                  {sites.map(({ id, name }) => (
                    <option key={id} value={id}>
                      The published pages of {name}
                    </option>
                  ))}
                </Select>
              </Field>
            )}
            <fieldset hidden={siteId !== ''} className="min-w-0 space-y-4">
              <UrlSourceFields
                side="new"
                hint="Sitemaps, a crawl or a list."
                error={errors.new}
                value={newUrls}
                onChange={setNewUrls}
              />
              <Field
                label="New host"
                optional
                hint="Where the site will be, if these URLs are from a staging site."
                error={errors.newHost}
              >
                <Input mono name="newHost" placeholder="As in the URLs" />
              </Field>
            </fieldset>
          </Card>
        </Section>
      </div>
      <div className="mt-5 mb-4 grid items-start gap-5 md:grid-cols-2">
        <Field label="Name" optional error={errors.name}>
          <Input name="name" maxLength={100} autoComplete="off" placeholder="Spring relaunch" />
        </Field>
        <Button
          type="submit"
          variant="primary"
          busy={isBusy}
          className="md:mt-6.5 md:justify-self-end"
        >
          Match the URLs
        </Button>
      </div>
      {notice}
    </form>
  );
}
