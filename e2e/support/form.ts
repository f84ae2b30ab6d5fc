import type { Locator, Page } from '@playwright/test';
import type { TestServer } from './server';
import { test as base, expect, signIn } from './test';

/** The redirect form's parts, by the names that an editor sees. */
export class FormPage {
  readonly source: Locator;
  readonly target: Locator;
  readonly host: Locator;
  readonly preview: Locator;

  constructor(readonly page: Page) {
    this.source = this.text('Source');
    this.target = this.text('Target');
    this.host = page.getByRole('combobox', { name: 'Host' });
    this.preview = page.getByRole('region', { name: 'Preview' });
  }

  async open(path = 'new'): Promise<this> {
    await this.page.goto(`/admin/redirects/${path}`);
    await expect(this.source).toBeVisible();
    return this;
  }

  text(name: string): Locator {
    return this.page.getByRole('textbox', { name, exact: true });
  }

  tab(name: string): Locator {
    return this.page.getByRole('tab', { name });
  }

  async fill(source: string, target: string): Promise<void> {
    await this.source.fill(source);
    await this.target.fill(target);
  }

  async press(name: string): Promise<void> {
    await this.page.getByRole('button', { name, exact: true }).click();
  }

  async choose(name: RegExp): Promise<void> {
    await this.page.getByRole('radio', { name }).check();
  }

  /** Saves, and waits to be back at the list. */
  async save(button = 'Save'): Promise<void> {
    await this.press(button);
    await expect(this.page).toHaveURL(/\/admin\/redirects(\?.*)?$/);
  }

  async signInAs(server: TestServer, access: object): Promise<void> {
    const account = { email: 'colleague@example.com', password: 'another password for the tests' };
    await server.api('POST', '/users', { ...account, ...access });
    await signIn(this.page, account);
  }
}

/** Adds `form`, on the administrator's page. */
export const test = base.extend<{ form: FormPage }>({
  form: ({ admin }, use) => use(new FormPage(admin)),
});
