import { Lightbulb } from 'lucide-react';
import { useId, type ChangeEvent, type ReactNode } from 'react';
import { MATCH_LABELS, describe } from '@/components/shared/labels';
import { useFacets } from '@/components/shared/use-facets';
import { useActor } from '@/components/shell/actor';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Input, Select } from '@/components/ui/input';
import { suggestKind } from '@/lib/core/slips/suggest-kind';
import { tidySource } from '@/lib/core/model/tidy';
import { useRuleField } from './use-rule-field';
import { useSetSource } from './use-set-source';

export function SourceFields({ autoFocus }: { autoFocus: boolean }): ReactNode {
  const source = useRuleField('source');
  const host = useRuleField('host');
  const match = useRuleField('match').value;
  const setSource = useSetSource();

  function setSplittingHost(text: string): void {
    const address = tidySource(text.trim(), match);
    if (address.problem !== undefined || address.value.host === undefined) {
      return setSource({ source: text });
    }
    host.set(address.value.host);
    setSource({ source: address.value.source });
  }

  function handleChange({ target, nativeEvent }: ChangeEvent<HTMLInputElement>): void {
    // A typed address is split only once it is left: "example.co" may be about to get its "m".
    const isPaste = (nativeEvent as InputEvent).inputType === 'insertFromPaste';
    if (isPaste) setSplittingHost(target.value);
    else setSource({ source: target.value });
  }

  return (
    <div className="space-y-2">
      <div className="grid gap-x-3 gap-y-4 sm:grid-cols-[12rem_minmax(0,1fr)]">
        <HostField />
        <Field
          label={source.label}
          error={source.error}
          hint={
            source.lock ??
            (match === 'exact'
              ? 'The old address. You can paste a whole URL.'
              : `${describe(MATCH_LABELS[match])}.`)
          }
        >
          <Input
            mono
            name="source"
            autoFocus={autoFocus}
            placeholder={MATCH_LABELS[match].example}
            disabled={source.lock !== undefined}
            value={source.value}
            onChange={handleChange}
            onBlur={({ target }) => setSplittingHost(target.value)}
          />
        </Field>
      </div>
      {source.lock === undefined && <KindOffer source={source.value} />}
    </div>
  );
}

function HostField(): ReactNode {
  const { label, value, set, error, lock } = useRuleField('host');
  const { hosts: ownHosts } = useActor();
  const inUse = useFacets().data?.hosts ?? [];
  const listId = useId();
  const offered = [...new Set([...ownHosts, ...inUse])].filter((host) => host !== '*');
  const control = {
    name: 'host',
    value,
    disabled: lock !== undefined,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement>) => set(event.target.value),
  };

  // With a wildcard among their hosts, an editor may name any sub-domain, so there is no fixed list.
  if (ownHosts.length > 0 && !ownHosts.some((host) => host.startsWith('*'))) {
    return (
      <Field label={label} error={error} hint={lock ?? 'One of your hosts.'}>
        <Select {...control}>
          {[...new Set([...offered, value])].map((host) => (
            <option key={host}>{host}</option>
          ))}
        </Select>
      </Field>
    );
  }
  const isLimited = ownHosts.length > 0;
  return (
    <Field
      label={label}
      optional={!isLimited}
      error={error}
      hint={lock ?? (isLimited && `Yours: ${ownHosts.join(', ')}`)}
    >
      <Input mono list={listId} placeholder={isLimited ? undefined : 'Any host'} {...control} />
      <datalist id={listId}>
        {offered.map((host) => (
          <option key={host} value={host} />
        ))}
      </datalist>
    </Field>
  );
}

function KindOffer({ source }: { source: string }): ReactNode {
  const match = useRuleField('match');
  const setSource = useSetSource();
  const target = useRuleField('target');
  const suggestion = suggestKind({ source, target: target.value, match: match.value });
  if (suggestion === null) return null;
  const newTarget = suggestion.target ?? '';
  const lock =
    (suggestion.match !== match.value && match.lock) || (newTarget !== target.value && target.lock);
  return (
    <div className="flex flex-wrap items-center gap-x-2 gap-y-1 rounded-md bg-accent-soft py-1.5 pr-1.5 pl-2.5">
      <Lightbulb className="text-accent-ink" />
      <p className="min-w-48 flex-1">
        {suggestion.reason} As it stands, it is matched letter for letter.
      </p>
      <Button
        size="sm"
        disabledReason={lock}
        onClick={() => {
          setSource(suggestion);
          target.set(newTarget);
        }}
      >
        Make it a {MATCH_LABELS[suggestion.match].label.toLowerCase()}
      </Button>
    </div>
  );
}
