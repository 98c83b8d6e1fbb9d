import { expect } from '@playwright/test';
import { AppPage } from './AppPage';

export class WizardPage extends AppPage {
  readonly listing = this.field('gpg --fingerprint output');
  readonly signedMessage = this.field('Signed message');
  readonly publicKey = this.field('Public key');
  readonly consent = this.page.getByRole('checkbox', { name: /public for ever/ });
  readonly publishButton = this.button('Publish to Registry');

  async toFingerprintStep(): Promise<void> {
    await this.page.goto('/');
    await this.connectWallet();
    await this.button('Continue').click();
  }

  async toSignatureStep(fingerprint: string): Promise<void> {
    await this.toFingerprintStep();
    await this.signFingerprint(fingerprint);
  }

  async toReviewStep(fingerprint: string, source: 'keyserver' | 'paste' = 'paste'): Promise<void> {
    await this.toSignatureStep(fingerprint);
    await this.signAddress(source);
  }

  /** A whole claim. With `keyserver`, the key must already be published there. */
  async claim(fingerprint: string, source: 'keyserver' | 'paste' = 'paste'): Promise<void> {
    await this.toReviewStep(fingerprint, source);
    await this.publish();
    await this.seesSuccess();
  }

  async signFingerprint(fingerprint: string): Promise<void> {
    await this.listing.fill(await this.gpg.shell(`gpg --fingerprint ${fingerprint}`));
    await this.button('Sign with Wallet').click();
    await this.button('Continue').click();
  }

  async signAddress(source: 'keyserver' | 'paste' = 'paste'): Promise<void> {
    const printed = await this.runCommand('--clearsign');
    expect(printed.includes('PUBLIC KEY'), 'the command prints the key').toBe(source === 'paste');
    await this.signedMessage.fill(printed);
    await this.button('Continue').click();
  }

  /** What the two halves of step 3's command print, each run by itself. */
  async signThenExport(): Promise<[signature: string, key: string]> {
    const line = await this.page
      .locator('pre')
      .filter({ hasText: '--clearsign' })
      .first()
      .innerText();
    const [sign, print] = line.split(' && ');
    return [await this.gpg.shell(sign!), await this.gpg.shell(print!)];
  }

  async publish(): Promise<void> {
    await this.consent.check();
    await this.publishButton.click();
  }

  async seesSuccess(): Promise<void> {
    await expect(this.heading('The claim is published')).toBeVisible();
  }
}
