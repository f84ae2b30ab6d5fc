import { useSettings } from '@/components/api/use-settings';
import { fieldRefusal } from '@/components/shared/field-refusal';
import { useActor } from '@/components/shell/actor';

/** Why this editor cannot redirect or answer 410. Null where they can. */
export function useRefusals(): { redirect: string | null; gone: string | null } {
  const actor = useActor();
  const isOffered = useSettings().data?.statuses.includes(410) ?? true;
  return {
    redirect: fieldRefusal(actor, 'source') ?? fieldRefusal(actor, 'target'),
    gone: isOffered
      ? (fieldRefusal(actor, 'source') ?? fieldRefusal(actor, 'status'))
      : 'The settings do not offer 410',
  };
}
