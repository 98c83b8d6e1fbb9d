import { expect } from '@playwright/test';
import { AppPage } from './AppPage';

export class ScryPage extends AppPage {
  readonly searchBox = this.field('Address, ENS name, fingerprint or key ID');
  readonly claims = this.page.getByRole('article');
  /** Everything that is drawn as a success. */
  readonly greens = this.page.getByRole('main').locator('[data-tone="ok"]');

  proof = (service: string) =>
    this.claims
      .getByRole('listitem')
      .filter({ has: this.page.getByText(service, { exact: true }) });

  async search(query: string): Promise<void> {
    await this.page.goto('/scry');
    await this.searchBox.fill(query);
    await this.button('Look up').click();
  }

  /** Waits for the lookup to settle with this result, as a screen reader hears it. */
  async seesResult(result: string): Promise<void> {
    await expect(this.page.getByText(/^Result: /)).toHaveText(`Result: ${result}.`);
  }

  async seesProof(service: string, status: string): Promise<void> {
    await expect(this.proof(service).locator('[data-tone]')).toHaveText(status);
  }
}
