import type { ReactNode } from 'react';
import { MATCH_LABELS, describe, describeStatus, hostName } from '@/components/shared/labels';
import { conditionLine, requirementLine } from '@/components/shared/rule-wording';
import { Badge } from '@/components/ui/badge';
import { Time } from '@/components/ui/time';
import type { EditableField, RuleDraft } from '@/lib/core/model/rule-fields';

/** One field of a redirect, to be read rather than edited. */
export function FieldValue({ rule, field }: { rule: RuleDraft; field: EditableField }): ReactNode {
  switch (field) {
    case 'host':
      return hostName(rule.host);
    case 'source':
    case 'target':
      return rule[field] === null ? <None /> : <code className="text-xs">{rule[field]}</code>;
    case 'match':
      return describe(MATCH_LABELS[rule.match]);
    case 'status':
      return describeStatus(rule.status);
    case 'requirements':
      return <Lines lines={rule.requirements.map(requirementLine)} />;
    case 'conditions':
      return <Lines lines={rule.conditions.map(conditionLine)} />;
    case 'priority':
      return rule.priority;
    case 'startsAt':
      return rule.startsAt === null ? 'At once' : <Time exact value={rule.startsAt} />;
    case 'endsAt':
      return rule.endsAt === null ? 'Never' : <Time exact value={rule.endsAt} />;
    case 'description':
      return rule.description ? (
        <span className="whitespace-pre-line">{rule.description}</span>
      ) : (
        <None />
      );
    case 'tags':
      return rule.tags.length === 0 ? (
        <None />
      ) : (
        <span className="flex flex-wrap gap-1">
          {rule.tags.map((tag) => (
            <Badge key={tag} title={tag} className="max-w-full">
              <span className="truncate">{tag}</span>
            </Badge>
          ))}
        </span>
      );
    default:
      return rule[field] ? 'Yes' : 'No';
  }
}

function Lines({ lines }: { lines: string[] }): ReactNode {
  if (lines.length === 0) return <None />;
  return (
    <ul className="space-y-1">
      {lines.map((line, index) => (
        <li key={index}>{line}</li>
      ))}
    </ul>
  );
}

function None(): ReactNode {
  return <span className="text-muted">None</span>;
}
