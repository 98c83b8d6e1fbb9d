import { expect } from '@playwright/test';
import { AppPage } from './AppPage';

export class VerifyPage extends AppPage {
  readonly paste = this.field('Signed text or signature');
  readonly signedText = this.page.getByRole('group', { name: 'Signed text' }).locator('pre');

  /** The focus must land on the result, whose label a screen reader then says. */
  async check(text: string, result: string): Promise<void> {
    await this.paste.fill(text);
    await this.button('Verify').click();
    await this.sees(result);
    await expect(this.page.getByRole('region', { name: result })).toBeFocused();
  }

  /** The field is emptied first, so that its text shows when the file has been read. */
  async choose(content: Uint8Array): Promise<void> {
    await this.paste.fill('');
    await this.chooseFile(this.paste, content);
    await expect(this.paste).not.toHaveValue('');
  }

  async checkChosen(content: Uint8Array, result: string): Promise<void> {
    await this.choose(content);
    await this.button('Verify').click();
    await expect(this.page.getByRole('region', { name: result })).toBeFocused();
  }

  async checkFile(file: string, signatureFile: string): Promise<void> {
    await this.paste.fill('');
    await this.page.locator('input[type=file]').first().setInputFiles(signatureFile);
    await expect(this.paste).toHaveValue(/BEGIN PGP SIGNATURE/);
    await this.page.getByLabel('Signed file').setInputFiles(file);
    await this.button('Verify').click();
  }
}
