import { endpoint, noContent } from '@/lib/entry/http/endpoint';
import { sectionListSchema, sectionSwitchSchema } from '@/lib/features/planner/schema';
import { listSections, switchSection } from '@/lib/features/planner/sections';

export const GET = endpoint({
  summary: 'List the sections of a plan that moved alike',
  permission: 'read',
  response: sectionListSchema,
  handle: ({ context, id }) => listSections(context, id),
});

export const PATCH = endpoint({
  summary: "Turn a section's prefix rule off or on",
  permission: 'edit',
  body: sectionSwitchSchema,
  status: 204,
  async handle({ context, id, body }) {
    await switchSection(context, id, body);
    return noContent();
  },
});
