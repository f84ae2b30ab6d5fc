import { zodResolver } from '@hookform/resolvers/zod';
import { useMemo, useRef, useState, type FormEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { FormProvider, useForm, useWatch } from 'react-hook-form';
import { Callout } from '@/components/ui/callout';
import { Card } from '@/components/ui/card';
import { useLeaveGuard } from '@/components/ui/use-leave-guard';
import { useSettled } from '@/components/ui/use-settled';
import type { Redirect, RuleDraft } from '@/lib/core/model/rule-fields';
import { fieldMessages } from '@/lib/core/model/rule-schema';
import type { Settings } from '@/lib/core/model/settings';
import { FormFooter, FormHeader } from './form-frame';
import { FormTabs, tabOfFirstError, type TabName } from './form-tabs';
import { formSchema, ruleToSend, toFormValues, type FormValues } from './form-values';
import { PreviewPanel } from './preview-panel';
import { SaveNotice, describeDropped } from './save-notice';
import { ofFilledFields, refusalErrors } from './shown-errors';
import { SourceFields } from './source-fields';
import type { Start } from './starting-rule';
import { TargetField } from './target-field';
import { usePreview } from './use-preview';
import { FieldErrorsContext } from './use-rule-field';
import { useSave } from './use-save';

interface RedirectFormProps {
  /** Read once, when the form opens. */
  start: Start;
  /** The rule that is edited, kept fresh for its statistics. Null for a new one. */
  redirect: Redirect | null;
  settings: Settings;
}

export function RedirectForm({ start, redirect, settings }: RedirectFormProps): ReactNode {
  const [opened] = useState(redirect);
  const schema = useMemo(() => formSchema(settings, opened), [settings, opened]);
  const [initial] = useState(() => toFormValues(start.rule));
  const form = useForm({
    defaultValues: initial,
    resolver: zodResolver(schema),
    shouldFocusError: false,
  });
  const { stored, outcome, save } = useSave(form, redirect, settings);
  const element = useRef<HTMLFormElement>(null);
  const [tab, setTab] = useState<TabName>('Source');
  const [hasTried, setTried] = useState(false);
  const [exampleUrl, setExampleUrl] = useState<string | null>(null);

  const values = useWatch({ control: form.control }) as FormValues;
  const snapshot = JSON.stringify(values);
  const isSaved = outcome?.kind === 'saved';
  const isBusy = form.formState.isSubmitting || isSaved;
  useLeaveGuard(!isSaved && snapshot !== JSON.stringify(initial));

  // One field's error is often mended in another, so the whole rule is judged at each change.
  const checked = schema.safeParse(values);
  const problems = checked.success ? {} : fieldMessages(checked.error);
  const previewState = usePreview(
    checked.success && !isSaved
      ? { id: stored?.id, rule: ruleToSend(stored, checked.data), url: exampleUrl ?? undefined }
      : null,
  );
  const hasPaused = useSettled(snapshot) === snapshot;
  const errors = {
    ...refusalErrors(previewState.preview?.refusal),
    ...(outcome?.kind === 'refused' && outcome.values === snapshot && refusalErrors(outcome.error)),
    ...(hasTried ? problems : hasPaused && ofFilledFields(problems, values)),
  };

  function showFailure(paths: string[]): void {
    flushSync(() => {
      setTried(true);
      setTab(tabOfFirstError(paths) ?? tab);
    });
    const selector = paths.length > 0 ? '[aria-invalid=true], [role=alert]' : '[data-save-notice]';
    const first = [...(element.current?.querySelectorAll<HTMLElement>(selector) ?? [])].find(
      (each) => each.offsetParent !== null,
    );
    first?.focus({ preventScroll: true });
    first?.scrollIntoView({ block: 'center' });
  }

  async function saveDraft(draft: RuleDraft): Promise<void> {
    const result = await save(draft);
    if (result.kind === 'saved') return;
    showFailure(result.kind === 'refused' ? Object.keys(result.error.fields) : []);
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (!isBusy)
      void form.handleSubmit(saveDraft, (found) => showFailure(Object.keys(found)))(event);
  }

  return (
    <FormProvider {...form}>
      <FieldErrorsContext value={errors}>
        <form ref={element} noValidate onSubmit={submit} className="max-w-6xl **:scroll-mb-20">
          <FormHeader redirect={stored} description={values.description} />
          <SaveNotice outcome={outcome} />
          {start.dropped.length > 0 && (
            <Callout tone="warning" className="mb-5">
              {describeDropped(start.dropped)}
            </Callout>
          )}
          <div className="grid grid-cols-1 items-start gap-x-6 gap-y-5 xl:grid-cols-[minmax(0,1fr)_21rem] xl:grid-rows-[auto_1fr]">
            <Card className="space-y-4">
              <SourceFields autoFocus={redirect === null && initial.source === ''} />
              <TargetField
                autoFocus={redirect === null && initial.source !== '' && initial.target === ''}
              />
            </Card>
            <PreviewPanel
              {...previewState}
              isIncomplete={!checked.success}
              url={exampleUrl}
              onUrlChange={setExampleUrl}
              className="xl:sticky xl:top-6 xl:row-span-2"
            />
            <FormTabs
              tab={tab}
              onTabChange={setTab}
              redirect={stored && redirect}
              settings={settings}
            />
          </div>
          <FormFooter isBusy={isBusy} isRescue={redirect !== null && stored === null} />
        </form>
      </FieldErrorsContext>
    </FormProvider>
  );
}
