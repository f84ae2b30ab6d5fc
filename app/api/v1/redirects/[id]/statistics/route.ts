import { endpoint } from '@/lib/http/endpoint';
import { periodSchema } from '@/lib/traffic/period';
import { readRuleStatistics, ruleStatisticsSchema } from '@/lib/traffic/read-rule-statistics';

export const GET = endpoint({
  summary: "Read a redirect's hits by day",
  permission: 'read',
  query: periodSchema,
  response: ruleStatisticsSchema,
  handle: ({ context, id, query }) => readRuleStatistics(context, id, query),
});
