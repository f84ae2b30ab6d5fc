import { Globe } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ApiError } from '@/components/api/api-error';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Switch } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import { Input, Textarea } from '@/components/ui/input';
import type { Page, Site } from '@/lib/core/model/content-schema';
import { PageIcon } from './page-marks';
import { PagePicker } from './page-picker';
import { PickedPage } from './picked-page';

export interface PageValues extends Pick<Page, 'title' | 'slug' | 'published'> {
  parent: Page | null;
  body: string;
}

interface PageFieldsProps {
  site: Site;
  /** Undefined for a new one. */
  page?: Page;
  values: PageValues;
  /** The address that these values give. */
  path: string;
  failure: Error | null;
  disabled?: boolean;
  onChange: (edits: Partial<PageValues>) => void;
}

export function PageFields(props: PageFieldsProps): ReactNode {
  const { site, page, values, path, failure, disabled, onChange } = props;
  const errors = failure instanceof ApiError ? failure.fields : {};
  const isAtField = ['title', 'slug', 'parentId', 'body'].some((name) => errors[name]);
  const isFile = page?.kind === 'file';
  const isHome = values.slug === '' && values.parent === null && !isFile;
  return (
    <fieldset disabled={disabled} className="min-w-0 space-y-4">
      {failure && !isAtField && <Callout tone="danger">{failure.message}</Callout>}
      <Field label="Title" error={errors.title}>
        <Input
          autoFocus={!page}
          autoComplete="off"
          value={values.title}
          onChange={({ target }) => onChange({ title: target.value })}
        />
      </Field>
      <div className="grid gap-4 sm:grid-cols-2">
        <ParentField {...{ site, page, onChange }} parent={values.parent} error={errors.parentId} />
        <Field
          label="Slug"
          error={errors.slug}
          hint={
            <span className="wrap-anywhere">
              <code>{site.host + path}</code>
              {isHome && ': without a slug, it is the home page'}
            </span>
          }
        >
          <Input
            mono
            value={values.slug}
            onChange={({ target }) => onChange({ slug: target.value })}
          />
        </Field>
      </div>
      {!isFile && !page?.external && (
        <Field label="Body" optional hint="Markdown. HTML shows as text." error={errors.body}>
          <Textarea
            mono
            rows={10}
            spellCheck
            value={values.body}
            onChange={({ target }) => onChange({ body: target.value })}
          />
        </Field>
      )}
      <Switch
        label="Published"
        hint="Visitors cannot see a draft, and renaming one makes no redirect."
        checked={values.published}
        onChange={({ target }) => onChange({ published: target.checked })}
      />
    </fieldset>
  );
}

interface ParentFieldProps extends Pick<PageFieldsProps, 'site' | 'page' | 'onChange'> {
  parent: Page | null;
  error?: string;
}

function ParentField({ site, page, parent, error, onChange }: ParentFieldProps): ReactNode {
  const [isPicking, setPicking] = useState(false);

  function pick(chosen: Page | null): void {
    onChange({ parent: chosen });
    setPicking(false);
  }

  function obstacle({ id, external }: Page): string | false {
    if (external) return 'A synced page cannot hold pages made here';
    return id === page?.id && 'A page cannot stand below itself';
  }

  return (
    <>
      <Field label="Parent" error={error}>
        <PickedPage
          label="Parent"
          icon={parent ? <PageIcon page={parent} /> : <Globe className="text-muted" />}
          title={parent?.title ?? 'Top level'}
          address={parent?.path}
          onClick={() => setPicking(true)}
        />
      </Field>
      {isPicking && (
        <PagePicker
          title="Choose the parent"
          siteId={site.id}
          kind="page"
          obstacle={obstacle}
          footer={<Button onClick={() => pick(null)}>Put it at the top level</Button>}
          onPick={pick}
          onClose={() => setPicking(false)}
        />
      )}
    </>
  );
}
