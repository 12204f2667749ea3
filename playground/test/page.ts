import type { Page } from 'playwright-core';

/** The playground as a user meets it: by its labels. */
export function userOf(page: Page) {
  const bench = page.locator('.bench:not([hidden])');
  const control = (role: Parameters<Page['getByRole']>[0], name: string) =>
    bench.getByRole(role, { name, exact: true });
  const nextFrame = () => page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
  /** Waits until what is shown belongs to what was entered. */
  async function settled() {
    await nextFrame();
    await page.waitForFunction(() => document.querySelector('.results') && !document.querySelector('[aria-busy=true]'));
    await nextFrame();
  }
  return {
    bench,
    control,
    settled,
    async type(values: Record<string, number | string>) {
      for (const [name, value] of Object.entries(values)) await control('textbox', name).fill(String(value));
      await settled();
    },
    async choose(name: string, option: string) {
      await control('combobox', name).selectOption(option);
      await settled();
    },
    async press(name: string) {
      await control('button', name).press('Enter');
      await settled();
    },
    async reading(name: string) {
      const text = await bench.locator(`dt:text-is("${name}") + dd`).innerText();
      return Number.parseFloat(text.replaceAll('−', '-'));
    },
    /** The refusal that stands with a number's field. */
    errorBeside: (name: string) =>
      control('textbox', name).locator('xpath=ancestor::div[@class="field"][1]').locator('.error').first().innerText(),
    curve: (kind = 'curve') => bench.locator(`.${kind} path`).first().getAttribute('d'),
    unlabelled: () =>
      bench.evaluate((root) =>
        [...root.querySelectorAll('input, select, textarea, progress')]
          .filter((input) => !input.ariaLabel)
          .map(({ outerHTML }) => outerHTML),
      ),
  };
}
