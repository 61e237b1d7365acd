/** What phpstan.neon tells PHPStan's extension for Pest. */
import { itemsOf } from '#formats';
import { phpStanParameter, phpStanPath, phpStanString, type Sources } from '#project';

/** PestStan has its settings under `peststan`, and its successor from Pest's makers under `pest`. */
const SECTIONS = ['pest', 'peststan'];

/** The class of `$this` in tests that no `Pest.php` binds. */
export function phpStanTestCase(sources: Sources): string | undefined {
  return SECTIONS.map((section) => phpStanString(sources, section, 'testCaseClass')).find(Boolean);
}

/** Files that do the job of `Pest.php`, under another name or in a folder that git ignores. */
export function phpStanConfigFiles(sources: Sources): string[] {
  return SECTIONS.flatMap((section) => phpStanParameter(sources, section, 'pestConfigFiles'))
    .flatMap(itemsOf)
    .flatMap((item) => phpStanPath(item, '') ?? []);
}
