import type { Hooks } from '@/lib/changes/context/hooks';

export default {
  beforeMatch({ path }) {
    if (path === '/fails') throw new Error('A fault in the hook');
    const number = /^\/ticket\/(\d+)$/.exec(path)?.[1];
    return number ? { target: `https://example.org/köp/${number}`, status: 302 } : undefined;
  },
  async afterRedirect({ location }) {
    console.log(`Sent to ${location}`);
  },
} satisfies Hooks;
