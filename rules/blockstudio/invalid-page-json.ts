import { defineRule } from '#analysis';
import { checkDocuments, phpstanIdentifiers, requireString } from './definitions/json-checks.ts';
import { documentsNamed, hasSibling } from './project/files.ts';
import { nodeAt, stringAt } from './project/json.ts';
import { listAlternatives } from './typos/suggestions.ts';

const STATUSES = ['publish', 'draft', 'pending', 'private', 'future', 'trash'];

export const invalidPageJson = defineRule({
  id: 'blockstudio/invalid-page-json',
  summary: 'The `page.json` of a file-based page is not valid for Blockstudio.',
  explanation:
    "A page needs a `title` and a `slug`, and its `postStatus` must be one of WordPress's. The rule reads each `page.json` that is below a `pages/` folder or beside an `index` template.",
  knownAs: phpstanIdentifiers('pageJson', 'title', 'slug', 'postStatus'),
  checkProject({ sources, report }) {
    const pages = documentsNamed(sources, 'page').filter(
      ({ file: { path } }) =>
        /(?:^|\/)pages\//.test(path) ||
        hasSibling(sources, path, 'index.php', 'index.twig', 'index.blade.php'),
    );
    checkDocuments(report, pages, (root, reportProblem, { file }) => {
      requireString(root, 'title', 'page', reportProblem);
      requireString(root, 'slug', 'page', reportProblem);
      const status = nodeAt(root, 'postStatus');
      if (!status || STATUSES.includes(stringAt(status) ?? '')) return;
      reportProblem(
        status,
        `"postStatus" must be ${listAlternatives(STATUSES)}, not ${file.textOf(status)}.`,
      );
    });
  },
});
