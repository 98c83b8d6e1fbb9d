import { expect } from '@playwright/test';
import { AppPage } from './AppPage';

export class VerifyPage extends AppPage {
  readonly paste = this.field('Signed text or signature');

  async check(text: string, result: string): Promise<void> {
    await this.paste.fill(text);
    await this.button('Verify').click();
    await this.sees(result);
  }

  async checkFile(file: string, signatureFile: string): Promise<void> {
    await this.paste.fill('');
    await this.page.locator('input[type=file]').first().setInputFiles(signatureFile);
    await expect(this.paste).toHaveValue(/BEGIN PGP SIGNATURE/);
    await this.page.getByLabel('Signed file').setInputFiles(file);
    await this.button('Verify').click();
  }
}
