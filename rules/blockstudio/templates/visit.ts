import type { Analysis, ProjectRuleContext, Rule } from '#analysis';
import type { Range, SourceText } from '#syntax';
import { hasSibling } from '../project/files.ts';
import { readBlade } from './blade.ts';
import { isPhpTemplate, readPhp } from './php.ts';
import type { Template } from './template.ts';
import { readTwig } from './twig.ts';

interface TemplateContext<Data, Options> extends Analysis {
  file: SourceText;
  options: Options;
  /** Scans the template. Call it only when it is needed. */
  read(): Template;
  report(at: Range, message: string, data: Data): void;
}

/**
 * Runs one check on templates in PHP, Twig and Blade. PHP files come through the rule's `check`,
 * and the other two, which the engine does not parse, through `checkProject`.
 */
export function checkTemplates<Data, Options>(
  visit: (context: TemplateContext<Data, Options>) => void,
): Pick<Rule<Data, Options>, 'check' | 'checkProject'> {
  return {
    check: (context) => ({
      program() {
        const { file, sources } = context;
        const isTemplate =
          isPhpTemplate(file.path) &&
          hasSibling(sources, file.path, 'block.json', 'page.json', 'pattern.json');
        if (isTemplate) visit({ ...context, read: () => readPhp(file) });
      },
    }),
    checkProject(context: ProjectRuleContext<Data, Options>) {
      for (const path of context.sources.pathsMatching(/\.(?:twig|blade\.php)$/)) {
        const file = context.sources.text(path);
        if (!file) continue;
        visit({
          ...context,
          file,
          read: () => (path.endsWith('.twig') ? readTwig : readBlade)(file.text),
          report: (at, message, data) => context.report(file, at, message, data),
        });
      }
    },
  };
}
