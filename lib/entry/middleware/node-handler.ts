import { sendReply, type NodeRequest, type NodeResponse } from '@/lib/core/runtime/node-request';
import type { SiteRules } from './site-rules';

export interface SiteResponse extends NodeResponse {
  statusCode: number;
  once(event: 'finish', listener: () => void): unknown;
}

/** Says whether it has answered. If not, it watches whether the site has no such page either. */
export async function answerNode(
  rules: SiteRules,
  request: NodeRequest,
  response: SiteResponse,
): Promise<boolean> {
  const arrival = await rules.receive(request);
  if (!arrival) return false;
  const { visit, draft } = arrival;
  if (draft) {
    sendReply(response, draft.reply, visit);
    draft.confirm();
  } else {
    response.once('finish', () => {
      if (response.statusCode === 404) rules.countNotFound(visit);
    });
  }
  return draft !== null;
}
