import { endpoint } from '@/lib/entry/http/endpoint';
import {
  readRuleStatistics,
  ruleStatisticsSchema,
} from '@/lib/features/redirects/read-rule-statistics';
import { periodSchema } from '@/lib/features/statistics/period';

export const GET = endpoint({
  summary: "Read a redirect's hits by day",
  permission: 'read',
  query: periodSchema,
  response: ruleStatisticsSchema,
  handle: ({ context, id, query }) => readRuleStatistics(context, id, query),
});
