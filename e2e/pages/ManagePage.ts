import { AppPage } from './AppPage';

export class ManagePage extends AppPage {
  /** For an account that is already connected. */
  async open(): Promise<void> {
    await this.page.getByRole('navigation').getByRole('link', { name: 'Manage' }).click();
  }

  async publishUpdate(): Promise<void> {
    await this.page.getByRole('checkbox', { name: /public for ever/ }).check();
    await this.button('Publish to Registry').click();
    await this.sees('The stored key is updated.');
  }

  /** `typed` is the text, or what goes in each of the form's fields. */
  async fillRecord(position: number, name: string, typed: string | Record<string, string>) {
    const row = this.page.getByRole('group', { name: `Record ${position}` });
    await row.getByLabel('Name', { exact: true }).fill(name);
    for (const [label, text] of Object.entries(
      typeof typed === 'string' ? { Text: typed } : typed,
    )) {
      await row.getByLabel(label, { exact: true }).fill(text);
    }
  }

  async saveRecords(): Promise<void> {
    await this.button('Review the changes').click();
    await this.button('Publish the changes').click();
    await this.sees('The records are saved.');
  }
}
