import { expect, type Locator, type Page } from '@playwright/test';
import { answerGpg } from '@/test/answerGpg';
import type { Gpg } from '@/test/gpg';

/** What every page has: named controls, commands to run, and a wallet to connect. */
export class AppPage {
  constructor(
    readonly page: Page,
    readonly gpg: Gpg,
  ) {}

  button = (name: string | RegExp) => this.page.getByRole('button', { name, exact: true });
  field = (name: string) => this.page.getByRole('textbox', { name, exact: true });
  heading = (name: string | RegExp) => this.page.getByRole('heading', { name });
  text = (text: string | RegExp) =>
    this.page.getByRole('main').getByText(text).filter({ visible: true });

  async sees(text: string | RegExp): Promise<void> {
    await expect(this.text(text).first()).toBeVisible();
  }

  /** Runs the very command that the page shows, picked by a part of it, and gives what it prints. */
  async runCommand(part: string | RegExp, answers?: string[]): Promise<string> {
    const command = this.page.locator('pre').filter({ hasText: part, visible: true }).first();
    const line = await command.innerText();
    return answers ? answerGpg(this.gpg, line, answers) : this.gpg.shell(line);
  }

  async chooseFile(field: Locator, content: Uint8Array): Promise<void> {
    const chooser = this.page.waitForEvent('filechooser');
    await field.locator('..').getByRole('button', { name: 'Choose a file' }).click();
    await (
      await chooser
    ).setFiles({
      name: 'file',
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(content),
    });
  }

  /** Presses a button that saves a file, and gives the file's path. */
  async download(name: string): Promise<string> {
    const [download] = await Promise.all([
      this.page.waitForEvent('download'),
      this.button(name).click(),
    ]);
    return download.path();
  }

  async connectWallet(): Promise<void> {
    await this.button('Connect Wallet').click();
    await this.page.getByRole('button', { name: /Headless Wallet/ }).click();
  }
}
