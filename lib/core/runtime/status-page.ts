const WORDS: Record<number, [title: string, explanation: string]> = {
  404: ['Page not found', 'There is no page at this address.'],
  410: ['Page removed', 'This page has been removed for good.'],
  451: ['Page unavailable', 'This page is unavailable for legal reasons.'],
  503: ['Page unavailable', 'This page cannot be shown just now. Try again in a moment.'],
};

export const STATUS_PAGE_TYPE = 'text/html; charset=utf-8';

/** The page that a visitor sees instead of a redirect. It holds nothing from the request. */
export function statusPage(status: number, ownExplanation?: string): string {
  const [title, usualExplanation] = WORDS[status] ?? ['Page unavailable', ''];
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
<main style="font: 16px/1.5 system-ui, sans-serif; max-width: 32rem; margin: 20vh auto; padding: 0 1.5rem">
<p>${status}</p>
<h1>${title}</h1>
<p>${ownExplanation ?? usualExplanation} <a href="/">Go to the home page</a>.</p>
</main>
</html>`;
}
