import type { People } from './fill-people';

const ORIGIN = 'https://old.example.org';
const POSTS = ['winter-tyres', 'spring-tour', 'brake-pads', 'night-riding'];
const OTHERS = ['/contact.html', '/kept', '/legacy', '/guestbook', '/misc', '/zzz', '/logo.png'];
const OLD_PATHS = [...POSTS.map((slug) => `/blog/${slug}`), ...OTHERS];
const NEW_PATHS = [...POSTS.map((slug) => `/news/${slug}`), '/contact', '/kept', '/history'];

/** A relaunch that is decided, applied and verified. Gives the visits that show the outcome. */
export async function fillPlan({ editor }: People): Promise<string[]> {
  const form = new FormData();
  form.set('old', OLD_PATHS.map((path) => ORIGIN + path).join('\n'));
  form.set('new', NEW_PATHS.map((path) => ORIGIN + path).join('\n'));
  const plan = `/plans/${(await editor.post('/plans?name=Relaunch', form)).id}`;

  const decisions = {
    '/blog/': { action: 'accept' },
    '/legacy': { action: 'redirect', target: '/history' },
    '/guestbook': { action: 'gone' },
    '/misc': { action: 'leave' },
  };
  for (const [q, decision] of Object.entries(decisions)) {
    const { version } = await editor.get(plan);
    await editor.post(`${plan}/decisions`, { ...decision, filter: { state: 'all', q }, version });
  }
  await editor.post(`${plan}/apply`);
  await editor.post(`${plan}/verify`);
  return OLD_PATHS.map((path) => ORIGIN + path);
}
